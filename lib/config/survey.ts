// What `init` finds in a project that has a Python program.
import { posix } from "node:path";
import { Catalogue } from "../icons/catalogue.ts";
import { ImageSelector } from "../project/image_selector.ts";
import { mentionsIn } from "../project/code/mentions.ts";
import { FileFinder, type Findable } from "../project/file_finder.ts";
import { asideIn, type Program } from "../project/program.ts";
import { ToolkitFinder } from "../project/toolkits.ts";
import { collect } from "../qt/collect.ts";
import { DEFAULT_MODULE_NAME } from "../generate/options.ts";
import { extensionOf, kindOf } from "../resources/file_kinds.ts";
import { DEFAULT_THEMES, isThemeFolder, keyOf } from "../resources/names.ts";
import type { ListedFile } from "../resources/scan.ts";
import { childPath } from "../runtime/paths.ts";
import { runtime } from "../runtime/runtime.ts";
import { mainFramework } from "../targets/python/icon_types.ts";
import type { Framework } from "../targets/target.ts";
import { scanProject } from "./discover.ts";
import { rccNameFor } from "./load.ts";

/** A folder of images, sounds or fonts, or one such file among the code. */
export interface AssetFolder {
  path: string;
  /** The paths of its files. */
  files: string[];
  /** Why it is only a comment. */
  leftOut?: string;
}

/** A .qrc file, and the module for it. */
export interface QtResources {
  qrc: string;
  output: string;
  /** Whether the code imports that module already. */
  isImported: boolean;
  leftOut?: string;
}

/** What a project holds. Its paths are below the project, with `/`. */
export interface Survey {
  places: AssetFolder[];
  qrcs: QtResources[];
  framework?: Framework;
  /** Whether the code names any image or stock icon. */
  namesImages: boolean;
  namesStockIcons: boolean;
}

const NAMING = { themes: DEFAULT_THEMES, prefix: "" };

/** Finds a program's files, and tells those that its code refers to from the rest. */
export async function survey(project: string, program: Program): Promise<Survey> {
  const { files: images, passedOver } = await scanProject(project);
  const assets = [...images, ...passedOver.filter(({ relativePath }) => kindOf(relativePath))];
  const { named, icons } = await namedBy(program, assets);

  const listedIn = new Map<string, string>();
  const qrcs = passedOver.filter(({ path }) => extensionOf(path) === "qrc").map(
    ({ relativePath: qrc, path }): QtResources => {
      const { sources, problems } = collect({ qrc: [path] });
      const [problem] = problems;
      const leftOut = asideIn(qrc)
        ? "it seems no part of the program"
        : problem && `${problem.path}: ${problem.message}`;
      for (const { onDisk } of leftOut ? [] : sources) listedIn.set(runtime.realPath(onDisk), qrc);
      const stem = posix.basename(qrc).slice(0, -".qrc".length);
      const expected = program.expectedModule([
        `${stem}_rc`,
        `rc_${stem}`,
        `qrc_${stem}`,
        `${stem}_qrc`,
        stem,
      ]);
      return {
        qrc,
        output: expected ?? posix.join(program.home(), rccNameFor(qrc)),
        isImported: !!expected,
        leftOut,
      };
    },
  );
  for (const [i, each] of qrcs.entries()) {
    if (qrcs.slice(0, i).some(({ output, leftOut }) => !leftOut && output === each.output)) {
      each.leftOut ??= "another has this output";
    }
  }

  const qrcOf = (files: string[]): string | undefined => {
    const found = listedIn.size > 0
      ? files.flatMap((file) => listedIn.get(runtime.realPath(childPath(project, file))) ?? [])
      : [];
    return found.length * 2 > files.length ? found[0] : undefined;
  };
  const places = [...placesOf(assets, program)].map(([path, files]) => ({
    path,
    files,
    qrc: qrcOf(files),
    isNamed: files.some((file) => named.has(file)),
  }));
  // Code that names none may be about to.
  const takesAll = listedIn.size === 0 && !places.some(({ isNamed }) => isNamed);
  const toolkits = new ToolkitFinder();
  for (const { text } of program.python()) toolkits.read(text);
  return {
    places: places.map(({ path, files, qrc, isNamed }) => {
      if (qrc) return { path, files, leftOut: `listed in ${qrc}` };
      return isNamed || takesAll && !asideIn(path)
        ? { path, files }
        : { path, files, leftOut: "not named in the code" };
    }),
    qrcs,
    framework: mainFramework(toolkits.found().imports),
    namesImages: places.some(({ files, qrc }) =>
      !qrc && files.some((file) => named.has(file) && !kindOf(file))
    ),
    namesStockIcons: icons,
  };
}

/** The files that the code names. Of docs and the like, those count whose folder it spells out. */
async function namedBy(
  program: Program,
  assets: readonly ListedFile[],
): Promise<{ named: Set<string>; icons: boolean }> {
  const keyed = assets.map(({ relativePath }) => ({
    relativePath,
    key: keyOf(relativePath, NAMING),
  }));
  const choiceOf = (files: Findable[]): ImageSelector<Findable> =>
    new ImageSelector({ images: new FileFinder(files, NAMING, "") }, new Catalogue());
  const [all, own, aside] = [
    keyed,
    keyed.filter((file) => !asideIn(file.relativePath)),
    keyed.filter((file) => asideIn(file.relativePath)),
  ].map(choiceOf);
  for (const { path, text } of program.sources) {
    for (const mention of await mentionsIn(path, text, DEFAULT_MODULE_NAME, all)) {
      const isAside = mention.text.includes(".") && asideIn(mention.text.replaceAll("\\", "/"));
      await own.take(mention);
      if (isAside) await aside.take(mention);
    }
  }
  return {
    named: new Set([...own.files, ...aside.files].map(({ relativePath }) => relativePath)),
    icons: own.icons.size > 0,
  };
}

/** The files by the outermost folder that has any of them and no code; or else each by itself. */
function placesOf(assets: readonly ListedFile[], program: Program): Map<string, string[]> {
  const above = (path: string): string[] =>
    path.split("/").map((_, i, all) => all.slice(0, i).join("/"));
  // A folder of data may have a nearly empty `__init__.py`, to be installed.
  const code = program.python().filter(({ path, text }) =>
    !path.endsWith("__init__.py") || text.length > 200
  );
  const withCode = new Set([""].concat(code.flatMap(({ path }) => above(path))));
  const homeOf = (path: string): string => {
    const theme = path.split("/").findIndex((name, i) =>
      i > 0 && isThemeFolder(name, DEFAULT_THEMES)
    );
    return above(path).at(theme)!;
  };
  const paths = assets.map(({ relativePath }) => relativePath).sort();
  const homes = new Set(paths.map(homeOf));
  const places = new Map<string, string[]>();
  for (const path of paths) {
    const folders = above(path).filter((folder) => !withCode.has(folder));
    const place = folders.find((folder) => homes.has(folder) || asideIn(folder)) ??
      folders.at(-1) ?? path;
    if (!places.get(place)?.push(path)) places.set(place, [path]);
  }
  return places;
}
