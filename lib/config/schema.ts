import { OptionError } from "../base/errors.ts";
import { pathType, switchType, textType } from "../base/options.ts";
import { parseInteger } from "../base/values.ts";
import { GENERATE_OPTIONS } from "../generate/options.ts";
import { RCC_OPTIONS } from "../qt/options.ts";
import { SAMPLE_OPTIONS } from "../samples/options.ts";
import { byKey, field, listOf, optionsRecord, record } from "./fields.ts";

/** The version of the build file's format. A file that gives none has version 1. */
export const BUILD_FILE_VERSION = 1;

function parseVersion(text: string): number {
  if (parseInteger(text.replace(/\.0$/, ""), 1) === BUILD_FILE_VERSION) return BUILD_FILE_VERSION;
  throw new OptionError(`version ${text} needs a newer GUI Image Studio`);
}

const folderType = pathType("DIR", "folder");

const resource = optionsRecord(
  "One module, made from a folder or from the stock icons that code names.",
  {
    ...GENERATE_OPTIONS,
    // In a file the output is always a path, never a stream.
    output: { ...GENERATE_OPTIONS.output, type: pathType("FILE", "file") },
  },
  ["folder", "used_in", "icons_in"],
);

const qtResource = optionsRecord("One module, made from Qt's .qrc files.", {
  ...RCC_OPTIONS,
  output: { ...RCC_OPTIONS.output, type: pathType("FILE", "file"), required: false },
});

const samples = optionsRecord("Sample images to make.", {
  enabled: { type: switchType, help: "Whether build makes them. By default it does" },
  ...SAMPLE_OPTIONS,
});

/** The one definition of a build file. */
export const BUILD_FILE = record("A build file of GUI Image Studio.", {
  $schema: field("The JSON Schema, for editors.", textType("URL", String)),
  version: field(
    "The version of this file's format.",
    textType("N", parseVersion, { schema: { const: BUILD_FILE_VERSION } }),
  ),
  assets_dir: field("Where the image folders are, relative to this file.", folderType),
  output_dir: field("Where the modules go, relative to this file.", folderType),
  runtime: field(
    "The .py file, under output_dir, that gets the code of all Python modules of images.",
    pathType("FILE", "file"),
  ),
  resources: listOf("The modules to generate.", byKey("qrc", qtResource, resource)),
  samples,
});

/** What a build file says, as it says it. */
export type BuildFileValues = NonNullable<ReturnType<typeof BUILD_FILE.read>>;

/** The JSON Schema of a build file, as the text of a file. */
export function jsonSchema(): string {
  const head = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "GUI Image Studio build file",
  };
  return `${JSON.stringify({ ...head, ...BUILD_FILE.schema }, null, 2)}\n`;
}
