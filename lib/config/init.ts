import { join, posix } from "node:path";
import { FileError } from "../base/errors.ts";
import { counted } from "../base/wording.ts";
import { DEFAULT_MODULE_NAME } from "../generate/options.ts";
import { inBatch } from "../output/batch.ts";
import { asideIn, Program } from "../project/program.ts";
import { globsFor, kindOf } from "../resources/file_kinds.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { discoverFolders } from "./discover.ts";
import { BUILD_FILE_NAMES, findBuildFile } from "./load.ts";
import { BUILD_FILE_VERSION, jsonSchema } from "./schema.ts";
import { type AssetFolder, type Survey, survey } from "./survey.ts";

const SCHEMA_NAME = "gui-image-studio.schema.json";
/** A project may have hundreds of folders of screenshots. */
const MOST_COMMENTS = 20;

/** What {@link initBuildFile} wrote. */
export interface InitResult {
  path: string;
  schema: string;
  /** The folders that it lists, and files that lie among the code. */
  folders: string[];
  /** The .qrc files that it lists. */
  qrc: string[];
  /** The Python statements that the program lacks for its modules. */
  imports: string[];
}

/** The part of a build file that depends on the project. */
interface Draft extends Omit<InitResult, "path" | "schema"> {
  assets: string;
  outputs: string;
  resources: string[];
}

/** Writes a commented build file for a project, and its JSON Schema. */
export async function initBuildFile(project: string, force: boolean): Promise<InitResult> {
  const existing = findBuildFile(project);
  if (existing && !force) throw new FileError(existing, "it exists already; --force starts afresh");
  const program = await Program.read(project);
  const found = program.python().length > 0 ? await survey(project, program) : undefined;
  const { folders, qrc, imports, ...draft } = found
    ? draftForProgram(program, found)
    : await draftForFolders(project);
  const path = join(project, BUILD_FILE_NAMES[0]);
  const schema = join(project, SCHEMA_NAME);
  await inBatch(force, (batch) => {
    batch.add(path, buildFileText(draft));
    batch.add(schema, jsonSchema());
    batch.commit();
  });
  return { path, schema, folders, qrc, imports };
}

/** One module with all that a program loads, under the paths that it has now, and one for each .qrc. */
function draftForProgram(program: Program, found: Survey): Draft {
  const { places, qrcs, framework, namesImages, namesStockIcons } = found;
  const listed = places.filter(({ leftOut }) => !leftOut);
  const built = qrcs.filter(({ leftOut }) => !leftOut);
  const output = posix.join(program.home(), `${DEFAULT_MODULE_NAME}.py`);
  const globs = globsFor(listed.flatMap(({ files }) => files.filter(kindOf)));
  const hasModule = listed.length > 0 || namesStockIcons || built.length === 0;
  const usedIn = `used_in: ${
    list(program.usedIn())
  } # only the images and stock icons that this code names`;
  const lines = [...listed, ...places.filter(({ leftOut }) => leftOut).slice(0, MOST_COMMENTS)].map(
    placeLine,
  );
  const include = ["folder: .", "include:", ...lines.map((line) => `  ${line}`)];
  const entry = [
    `output: ${scalar(output)}`,
    ...framework ? [`framework: ${framework}`] : [],
    namesImages || namesStockIcons || listed.length === 0 ? usedIn : `# ${usedIn}`,
    ...lines.length === 0 ? [] : listed.length > 0 || !hasModule ? include : include.map(commented),
    ...globs.length > 0 ? [`files: ${list(globs)} # byte for byte`] : [],
  ];
  const resources = [
    ...qrcs.flatMap(({ qrc, output, leftOut }) =>
      item([`qrc: ${scalar(qrc)}${note(leftOut)}`, `output: ${scalar(output)}`], !leftOut)
    ),
    ...item(entry, hasModule),
  ];
  const imports = [
    ...hasModule ? [program.importLine(output, ["images", "assets", "embedded"])] : [],
    ...built.filter(({ isImported }) => !isImported).map(({ output }) =>
      program.importLine(output)
    ),
  ];
  return {
    assets: ".",
    outputs: ".",
    resources,
    folders: listed.map(({ path }) => path),
    qrc: built.map(({ qrc }) => qrc),
    imports,
  };
}

/** With no program to read: a module for each image folder. */
async function draftForFolders(project: string): Promise<Draft> {
  const found = await discoverFolders(project);
  const listed = found.filter(({ folder }) => !asideIn(folder));
  let assets = posix.dirname(listed[0]?.folder ?? ".");
  while (assets !== "." && !listed.every(({ folder }) => folder.startsWith(`${assets}/`))) {
    assets = posix.dirname(assets);
  }
  const resources = found.flatMap(({ folder, output, recursive, images }) =>
    item([
      `folder: ${scalar(posix.relative(assets, folder) || ".")} # ${counted(images, "image")}`,
      `output: ${scalar(output)}`,
      ...recursive ? ["recursive: true"] : [],
    ], !asideIn(folder))
  );
  const hasSrc = statIfAny(join(project, "src"))?.kind === "folder";
  return {
    assets,
    outputs: hasSrc ? "src/resources" : "resources",
    resources: found.length > 0 ? resources : item(["folder: icons", "output: icons.py"], false),
    folders: listed.map(({ folder }) => folder),
    qrc: [],
    imports: listed.map(({ output }) => `from resources import ${posix.basename(output, ".py")}`),
  };
}

function buildFileText(
  { assets, outputs, resources }: Pick<Draft, "assets" | "outputs" | "resources">,
): string {
  return `# yaml-language-server: $schema=${SCHEMA_NAME}
# "gui-image-studio build" generates every module that is listed here.
version: ${BUILD_FILE_VERSION}

# Both are relative to this file.
assets_dir: ${scalar(assets)}
output_dir: ${outputs}

# One module per entry: "folder" and "qrc" are under assets_dir, and "output" under output_dir.
# An entry takes every option of "generate" or "rcc" in snake_case, such as max_size: 512x512.
resources:
${resources.join("\n")}

# Placeholder images, made by "gui-image-studio build --samples" or, once enabled, by every build.
samples:
  enabled: false
  output: sample_images
  count: 10
  size: 64x64
`;
}

function placeLine({ path, files, leftOut }: AssetFolder): string {
  const kinds = files.map((file) => kindOf(file) ?? "image");
  const counts = [...new Set(kinds)].sort().map((kind) =>
    counted(kinds.filter((each) => each === kind).length, kind)
  );
  const line = `- ${scalar(path)}${
    note([...files[0] === path ? [] : counts, leftOut].filter(Boolean).join(", "))
  }`;
  return leftOut ? commented(line) : line;
}

/** The lines of an entry of `resources`, or the same as a comment. */
function item(lines: readonly string[], isListed: boolean): string[] {
  return lines.map((line, i) => `  ${isListed ? "" : "# "}${i === 0 ? "-" : " "} ${line}`);
}

function commented(line: string): string {
  return `# ${line}`;
}

/** A comment for the end of a line. No name can end it. */
function note(text?: string): string {
  return text ? ` # ${text.replace(/[\p{Cc}\u2028\u2029]/gu, " ")}` : "";
}

function list(texts: readonly string[]): string {
  return `[${texts.map(scalar).join(", ")}]`;
}

/** A folder's name stays text, whatever YAML would make of it bare. */
function scalar(text: string): string {
  const needsNoQuotes = /^[a-z_][\w./-]*$/i.test(text) &&
    !/^(null|true|false|yes|no|on|off)$/i.test(text);
  return needsNoQuotes || text === "." ? text : JSON.stringify(text);
}
