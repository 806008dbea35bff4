// What `init` finds in a project that has a Python program.
import { posix } from "node:path";
import { asideIn, type Program } from "../project/program.ts";
import { ToolkitFinder } from "../project/toolkits.ts";
import { collect } from "../qt/collect.ts";
import { extensionOf } from "../resources/file_kinds.ts";
import { childPath } from "../runtime/paths.ts";
import { runtime } from "../runtime/runtime.ts";
import { mainFramework } from "../targets/python/icon_types.ts";
import type { Framework } from "../targets/target.ts";
import {
  type AssetFolder,
  assetFolders,
  commonFolder,
  isBelow,
  isData,
  isMedia,
} from "./asset_folders.ts";
import { scanProject } from "./discover.ts";
import { rccNameFor } from "./load.ts";
import { namedFolders } from "./named_folders.ts";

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
  /** All of its own files. */
  files: string[];
  folders: AssetFolder[];
  qrcs: QtResources[];
  framework?: Framework;
  namesStockIcons: boolean;
}

/** Finds a program's files, and tells the folders that belong to it from the rest. */
export async function survey(project: string, program: Program): Promise<Survey> {
  const { files: images, passedOver } = await scanProject(project);
  const files = [...images, ...passedOver].map(({ relativePath }) => relativePath);
  const folders = assetFolders(files, program);
  const { named, namesStockIcons } = await namedFolders(project, program, folders);

  const listedIn = new Map<string, string>();
  const qrcs = passedOver.filter(({ path }) => extensionOf(path) === "qrc").map(
    ({ relativePath: qrc, path }): QtResources => {
      const { sources, problems } = collect({ qrc: [path] });
      const [problem] = problems;
      const leftOut = asideIn(qrc)
        ? "it does not seem to be part of the program"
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
      each.leftOut ??= "another entry has the same output";
    }
  }

  const qrcOf = (files: string[]): string | undefined => {
    const found = listedIn.size > 0
      ? files.flatMap((file) => listedIn.get(runtime.realPath(childPath(project, file))) ?? [])
      : [];
    return found.length * 2 > files.length ? found[0] : undefined;
  };
  for (const folder of folders) {
    const qrc = qrcOf(folder.files);
    if (qrc) folder.leftOut = `listed in ${qrc}`;
  }
  // JSON by itself is as often a setting or a translation, unless it lies beside other assets.
  const parents = [...named].filter(({ files }) => !files.every(isData)).map(({ path }) =>
    posix.dirname(path)
  );
  for (const folder of named) {
    if (folder.files.every(isData) && !parents.includes(posix.dirname(folder.path))) {
      named.delete(folder);
    }
  }
  // A folder beside the named ones may be reached by a computed path. Code that names none may be about to.
  const namedPaths = [...named].filter(({ leftOut }) => !leftOut).map(({ path }) => path);
  const around = namedPaths.length > 0
    ? commonFolder(namedPaths)
    : listedIn.size > 0
    ? undefined
    : ".";
  for (const folder of folders.filter((each) => !named.has(each))) {
    const { path, hasCode, files } = folder;
    const isNear = around !== undefined && isBelow(path, around) && !hasCode && files.some(isMedia);
    if (asideIn(path)) folder.leftOut ??= "it does not seem to be part of the program";
    else if (!isNear) folder.leftOut ??= "not named in the code";
  }

  const toolkits = new ToolkitFinder();
  for (const { text } of program.python()) toolkits.read(text);
  return {
    files,
    folders: folders.filter(({ files, leftOut }) => !leftOut || !files.every(isData)),
    qrcs,
    framework: mainFramework(toolkits.found().imports),
    namesStockIcons,
  };
}
