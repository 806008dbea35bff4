// The build file for a project that has a Python program, and what its author has to do.
import { posix } from "node:path";
import { decodeFileText } from "../base/text.ts";
import { counted } from "../base/wording.ts";
import { DEFAULT_MODULE_NAME } from "../generate/options.ts";
import type { Program } from "../project/program.ts";
import { extensionOf, kindOf } from "../resources/file_kinds.ts";
import { childPath } from "../runtime/paths.ts";
import { readStart, statIfAny } from "../runtime/read_file.ts";
import { type AssetFolder, commonFolder, isBelow, isData, isMedia } from "./asset_folders.ts";
import type { Draft } from "./init.ts";
import { type Embedded, linesToChange } from "./lines_to_change.ts";
import type { Survey } from "./survey.ts";
import { item, list, note, scalar } from "./yaml_text.ts";

/** Python reads all of a module at each import, so files of more bytes get a package. */
const PACKAGE_BYTES = 3_000_000;
/** A project may have hundreds of folders of screenshots. */
const MOST_COMMENTS = 20;
/** What no program loads from a folder of assets. The first three may turn up in any. */
const NO_ASSETS = [
  "*.py",
  "*.ora",
  "Thumbs.db",
  "desktop.ini",
  "*.pyw",
  "*.psd",
  "*.xcf",
  "*.kra",
  "*.ai",
  "*.blend",
  "*.ase",
  "*.aseprite",
];
/** So much of a data file is searched for paths. */
const SEARCHED_BYTES = 100_000;
/** Among code, these are taken whether or not there is such a file yet. */
const USUAL_IMAGES = ["gif", "ico", "jpg", "png", "svg"];

/** One module with the whole folders that a program loads from, and one for each .qrc. */
export function draftForProgram(project: string, program: Program, found: Survey): Draft {
  const { folders, qrcs, framework, namesStockIcons } = found;
  const taken = folders.filter(({ leftOut }) => !leftOut);
  const built = qrcs.filter(({ leftOut }) => !leftOut);
  const hasModule = taken.length > 0 || namesStockIcons || built.length === 0;

  const held = found.files.filter((file) =>
    taken.some(({ path, hasCode, files }) => hasCode ? files.includes(file) : isBelow(file, path))
  );
  const matching = NO_ASSETS.map((glob) =>
    held.filter((path) => path.toLowerCase().endsWith(glob.replace("*", "").toLowerCase()))
  );
  const excluded = new Set(matching.flat());
  const kept = held.filter((path) => !excluded.has(path));
  const bytes = kept
    .reduce((sum, path) => sum + (statIfAny(childPath(project, path))?.size ?? 0), 0);
  const output = posix.join(program.home(), DEFAULT_MODULE_NAME) +
    (bytes > PACKAGE_BYTES ? "/" : ".py");
  const root = taken.length > 0 ? commonFolder(taken.map(({ path }) => path)) : undefined;

  const entry = [
    `output: ${scalar(output)}`,
    ...framework ? [`framework: ${framework}`] : [],
    ...root === undefined ? [] : [
      ...folderLines(
        root,
        taken.map((each) =>
          each.hasCode ? each : { ...each, files: kept.filter((file) => isBelow(file, each.path)) }
        ),
      ),
      `files: ["*"] # also every file that is not an image, such as a sound, a form or a map`,
      `exclude: ${list(NO_ASSETS.filter((_, i) => i < 3 || matching[i].length > 0))}`,
      "originals: true # so that get_folder() gives an SVG or an ICO as it is",
    ],
    "icons_in: [.] # add the stock icons, such as lucide:save, that this code names",
    ...root === undefined ? [] : [
      "# used_in: [.] # leave out the images that this code neither names nor gets by get_folder()",
    ],
  ];
  const skipped = folders.filter(({ leftOut }) => leftOut);
  const resources = [
    ...qrcs.flatMap(({ qrc, output, leftOut }) =>
      item([`qrc: ${scalar(qrc)}${note(leftOut)}`, `output: ${scalar(output)}`], !leftOut)
    ),
    ...item(entry, hasModule),
    ...skipped.slice(0, MOST_COMMENTS).map((folder) =>
      ` ${note(`Left out ${describe(folder)}: ${folder.leftOut}`)}`
    ),
  ];

  const alias = program.freeName(["images", "assets", "embedded"]);
  const embedded = root === undefined
    ? undefined
    : { root, folders: taken, files: held, module: alias ?? DEFAULT_MODULE_NAME };
  return {
    assets: ".",
    outputs: ".",
    resources,
    folders: taken.flatMap(({ path, hasCode, files }) => hasCode ? files : path),
    qrc: built.map(({ qrc }) => qrc),
    imports: [
      ...hasModule ? [program.importLine(output, alias)] : [],
      ...built.filter(({ isImported }) => !isImported).map(({ output }) =>
        program.importLine(output)
      ),
    ],
    leftOut: [
      ...skipped.map((folder) => ({ path: describe(folder), message: folder.leftOut! })),
      ...[...excluded].filter((path) => !path.endsWith("__init__.py"))
        .map((path) => ({ path, message: "it is code, or the file of a drawing program" })),
    ],
    notes: [
      ...notesFor(program, found, hasModule ? output : undefined),
      ...embedded ? relativePathNotes(project, embedded) : [],
    ],
    changes: embedded ? linesToChange(program, embedded) : [],
  };
}

function folderLines(root: string, folders: readonly AssetFolder[]): string[] {
  const [first] = folders;
  if (folders.length === 1 && !first.hasCode) {
    return [`folder: ${scalar(root)}${note(contentsOf(first))}`, "recursive: true"];
  }
  const pathOf = ({ path, hasCode, files }: AssetFolder): string => {
    const extensions = [...new Set([...USUAL_IMAGES, ...files.map(extensionOf)])].sort();
    return posix.join(posix.relative(root, path), hasCode ? `*.{${extensions}}` : "");
  };
  return [
    `folder: ${scalar(root)}`,
    "include:",
    ...folders.map((folder) => `  - ${scalar(pathOf(folder))}${note(contentsOf(folder))}`),
  ];
}

function contentsOf({ files }: AssetFolder): string {
  const kinds = files.map((file) => kindOf(file) ?? (isMedia(file) ? "image" : "other file"));
  return [...new Set(kinds)].sort().map((kind) =>
    counted(kinds.filter((each) => each === kind).length, kind)
  ).join(", ");
}

function describe({ path, hasCode, files }: AssetFolder): string {
  return !hasCode
    ? path
    : files.length === 1
    ? files[0]
    : `${files[0]} and ${files.length - 1} more`;
}

/** What else the author should know. */
function notesFor(program: Program, { qrcs }: Survey, output: string | undefined): string[] {
  const notes: string[] = [];
  const isPackage = output?.endsWith("/");
  const key = isPackage ? /\bpackages\s*=\s*[[(\n]/ : /\bpy[-_]modules\b/;
  if (output && key.test(program.packaging) && (isPackage || /^(?:src\/)?[^/]+$/.test(output))) {
    const name = program.importLine(output).replace(
      /^(?:from (\S+) )?import /,
      (_, from) => from ? `${from}.` : "",
    );
    notes.push(
      `add "${name}" to ${
        isPackage ? "packages" : "py-modules"
      } in your packaging settings, or pip will not install it`,
    );
  }
  const users = program.python().filter((source) =>
    program.importsOf(source).some(({ path }) => path.split(".")[0] === "qtawesome")
  );
  if (users.length > 0) {
    notes.push(
      `${
        users[0].path
      } uses qtawesome; get_icon() can take its place, and build then tells our name for each icon`,
    );
  }
  for (const path of program.qtModules) {
    const qrc = qrcs.find((each) => !each.leftOut && each.output === path)?.qrc;
    notes.push(
      qrc
        ? `${path} was made by pyrcc or rcc; build makes it again from ${qrc}`
        : `${path} was made by pyrcc or rcc; "gui-image-studio extract" gives its files and a .qrc file`,
    );
  }
  return notes;
}

/** A note on a data file that has paths from the working folder, which no changed line of code reaches. */
function relativePathNotes(project: string, { root, folders, files, module }: Embedded): string[] {
  const starts = folders.filter(({ hasCode }) => !hasCode).flatMap((
    { path },
  ) => [`"${path}/`, `"./${path}/`]);
  const data = files.filter(isData).find((file) => {
    const text = decodeFileText(readStart(childPath(project, file), SEARCHED_BYTES));
    return starts.some((start) => text.includes(start));
  });
  if (data === undefined) return [];
  const call = `os.chdir(${module}.get_folder()${root === "." ? "" : ".parent"})`;
  const way = root.includes("/")
    ? "join them to get_folder() where you read them"
    : `instead of the changes below, call ${call} at the start, and give an absolute path to each file that the program writes`;
  return [`${data} has paths that are relative to the working folder; ${way}`];
}
