import { join, posix } from "node:path";
import { FileError, type Problem } from "../base/errors.ts";
import { counted } from "../base/wording.ts";
import { inBatch } from "../output/batch.ts";
import { asideIn, Program } from "../project/program.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { darkModeNotes } from "./dark_mode_notes.ts";
import { discoverFolders } from "./discover.ts";
import type { Change } from "./lines_to_change.ts";
import { BUILD_FILE_NAMES, findBuildFile } from "./load.ts";
import { draftForProgram } from "./program_draft.ts";
import { BUILD_FILE_VERSION, jsonSchema } from "./schema.ts";
import { survey } from "./survey.ts";
import { item, scalar } from "./yaml_text.ts";

const SCHEMA_NAME = "gui-image-studio.schema.json";
const RUNTIME_NAME = "images_runtime.py";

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
  /** The folders and files that are not embedded, each with the reason. */
  leftOut: Problem[];
  /** What else the program's author should know, in words for people. */
  notes: string[];
  /** The lines of the program that lead to the embedded folders. */
  changes: Change[];
}

/** The part of a build file that depends on the project. */
export interface Draft extends Omit<InitResult, "path" | "schema"> {
  assets: string;
  outputs: string;
  runtime?: string;
  resources: string[];
}

/** Writes a commented build file for a project, and its JSON Schema. */
export async function initBuildFile(project: string, force: boolean): Promise<InitResult> {
  const existing = findBuildFile(project);
  if (existing && !force) throw new FileError(existing, "it already exists; --force replaces it");
  const program = await Program.read(project);
  const found = program.python().length > 0 ? await survey(project, program) : undefined;
  const { assets, outputs, runtime, resources, ...result } = found
    ? draftForProgram(project, program, found)
    : await draftForFolders(project);
  result.notes.push(...await darkModeNotes(project, result));
  const path = join(project, BUILD_FILE_NAMES[0]);
  const schema = join(project, SCHEMA_NAME);
  await inBatch(force, (batch) => {
    batch.add(path, buildFileText({ assets, outputs, runtime, resources }));
    batch.add(schema, jsonSchema());
    batch.commit();
  });
  return { path, schema, ...result };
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
    runtime: listed.length > 1 ? RUNTIME_NAME : undefined,
    leftOut: found.filter((each) => !listed.includes(each)).map(({ folder }) => ({
      path: folder,
      message: "it does not seem to be part of the program",
    })),
    notes: [],
    changes: [],
    resources: found.length > 0 ? resources : item(["folder: icons", "output: icons.py"], false),
    folders: listed.map(({ folder }) => folder),
    qrc: [],
    imports: listed.map(({ output }) => `from resources import ${posix.basename(output, ".py")}`),
  };
}

function buildFileText(
  { assets, outputs, runtime, resources }: Pick<
    Draft,
    "assets" | "outputs" | "runtime" | "resources"
  >,
): string {
  return `# yaml-language-server: $schema=${SCHEMA_NAME}
# "gui-image-studio build" generates every module that is listed here.
version: ${BUILD_FILE_VERSION}

# Both are relative to this file.
assets_dir: ${scalar(assets)}
output_dir: ${outputs}
${
    runtime
      ? `\n# The modules share their code, which goes into this file under output_dir.\nruntime: ${runtime}\n`
      : ""
  }
# One module per entry: "folder" and "qrc" are under assets_dir, and "output" under output_dir.
# An entry takes every option of "generate" or "rcc" in snake_case, such as max_size: 512x512.
resources:
${resources.join("\n")}
`;
}
