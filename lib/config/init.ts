import { join, posix } from "node:path";
import { FileError } from "../base/errors.ts";
import { inBatch } from "../output/batch.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { counted } from "../base/wording.ts";
import { discoverFolders, type Discovery } from "./discover.ts";
import { BUILD_FILE_NAMES, findBuildFile } from "./load.ts";
import { BUILD_FILE_VERSION, jsonSchema } from "./schema.ts";

const SCHEMA_NAME = "gui-image-studio.schema.json";

/** What {@link initBuildFile} wrote. */
export interface InitResult {
  path: string;
  schema: string;
  /** The image folders that it lists. If none was found, it has an example instead. */
  folders: string[];
}

/** Writes a commented build file for the image folders of a project, and its JSON Schema. */
export async function initBuildFile(project: string, force: boolean): Promise<InitResult> {
  const existing = findBuildFile(project);
  if (existing && !force) throw new FileError(existing, "it exists already; --force starts afresh");
  const found = await discoverFolders(project);
  const path = join(project, BUILD_FILE_NAMES[0]);
  const schema = join(project, SCHEMA_NAME);
  const hasSrc = statIfAny(join(project, "src"))?.kind === "folder";
  await inBatch(force, (batch) => {
    batch.add(path, buildFileText(found, hasSrc ? "src/resources" : "resources"));
    batch.add(schema, jsonSchema());
    batch.commit();
  });
  return { path, schema, folders: found.map(({ folder }) => folder) };
}

function buildFileText(found: Discovery[], outputFolder: string): string {
  const example = { folder: "assets/icons", output: "icons.py", recursive: false, images: 0 };
  const entries = found.length > 0 ? found : [example];
  let assets = posix.dirname(entries[0].folder);
  while (assets !== "." && !entries.every(({ folder }) => folder.startsWith(`${assets}/`))) {
    assets = posix.dirname(assets);
  }

  const resources = entries.flatMap(({ folder, output, recursive, images }) => [
    `  - folder: ${scalar(assets === "." ? folder : folder.slice(assets.length + 1))} ` +
    `# ${images > 0 ? counted(images, "image") : "put your images here"}`,
    `    output: ${scalar(output)}`,
    ...recursive ? ["    recursive: true"] : [],
  ]);
  return `# yaml-language-server: $schema=${SCHEMA_NAME}
# "gui-image-studio build" generates every module that is listed here.
version: ${BUILD_FILE_VERSION}

# Both are relative to this file.
assets_dir: ${scalar(assets)}
output_dir: ${outputFolder}

# One module per entry: "folder" is under assets_dir, and "output" under output_dir.
resources:
${resources.join("\n")}
    # An entry takes every option of "gui-image-studio generate", in snake_case:
    # framework: qt
    # exclude: ["*_backup.*", drafts]
    # max_size: 512x512
  # For Qt, an entry may name a .qrc file in place of a folder, with the options of "rcc":
  # - qrc: resources.qrc
    # optimize: true

# Placeholder images, made by "gui-image-studio build --samples" or, once enabled, by every build.
samples:
  enabled: false
  output: sample_images
  count: 10
  size: 64x64
`;
}

/** A folder's name stays text, whatever YAML would make of it bare. */
function scalar(text: string): string {
  const isPlain = /^[a-z_][\w./-]*$/i.test(text) &&
    !/^(null|true|false|yes|no|on|off)$/i.test(text);
  return isPlain || text === "." ? text : JSON.stringify(text);
}
