import { FORMAT_NAMES, type FormatName, FORMATS, WRITABLE_FORMATS } from "../codecs/formats.ts";
import { OptionError } from "../base/errors.ts";
import { MOST_JOBS, parseFormat, parseTheme } from "../generate/options.ts";
import { CONVERT_FORMATS } from "../resources/packed.ts";
import { MOST_SAMPLES, MOST_SEED, SAMPLE_THEMES, SAMPLE_TYPES } from "../samples/options.ts";
import { FRAMEWORKS, USAGES } from "../targets/target.ts";
import { parseInteger } from "../base/values.ts";
import {
  choice,
  type Field,
  flag,
  integer,
  listOf,
  path,
  record,
  scalar,
  size,
  text,
  words,
} from "./fields.ts";

/** The version of the build file's format. A file that gives none has version 1. */
export const BUILD_FILE_VERSION = 1;

const format = <Name extends FormatName>(
  description: string,
  names: readonly Name[],
): Field<Name> =>
  choice(description, names, parseFormat, names.flatMap((name) => FORMATS[name].extensions));

const resource = record("One module, made from one folder.", {
  folder: path("The image folder, under assets_dir."),
  output: path(
    "The module, under output_dir: .py, .ts, .js or .mjs. By default the folder's name with .py.",
  ),
  quality: integer("For JPEG and lossy WebP. By default 85.", 1, 100),
  recursive: flag("Take subfolders too."),
  formats: words(format("Take only files of these formats.", FORMAT_NAMES)),
  exclude: words(text("Leave out files and folders whose name or relative path matches a glob.")),
  prefix: text("Put before every image's name."),
  module_name: text("The name in the module's docstring. Without output, the file is NAME.py."),
  framework: choice("What get_image returns by default.", FRAMEWORKS),
  themes: words(scalar({
    description:
      'The prefixes and folders that are themes; "any" takes every alphabetic prefix. By default dark and light.',
    type: "string",
  }, parseTheme)),
  optimize: flag("Recompress PNGs as hard as is lossless."),
  convert: format("Store stills in this format.", CONVERT_FORMATS),
  max_size: size("Shrink larger images to fit this, as in 512x512."),
  skip_invalid: flag("Warn about unreadable images and go on."),
  jobs: integer("The most workers. By default one per core.", 1, MOST_JOBS),
  usage: choice("What the docstring's example shows.", USAGES),
  no_examples: flag("Leave the example out of the docstring."),
}, ["folder"]);

const samples = record("Sample images to make.", {
  enabled: flag("Whether build makes them. By default it does."),
  output: path("Their folder, relative to this file. By default sample_images."),
  count: integer("How many. By default 10.", 1, MOST_SAMPLES),
  size: size("Their size. By default 64x64."),
  formats: words(format("The formats to take in turn.", WRITABLE_FORMATS)),
  types: words(choice("The kinds of picture.", SAMPLE_TYPES)),
  animated: flag("Make some of them animated GIFs."),
  prefix: text("Put before each file's name. By default sample_."),
  themes: words(choice("Also write a twin of each in these themes.", SAMPLE_THEMES)),
  seed: integer("Another number gives other pictures.", 0, MOST_SEED),
});

/** The one definition of a build file. */
export const BUILD_FILE = record("A build file of GUI Image Studio.", {
  $schema: text("The JSON Schema, for editors."),
  version: scalar(
    { description: "The version of this file's format.", const: BUILD_FILE_VERSION },
    (value) => {
      if (
        parseInteger(value.replace(/\.0$/, ""), 1) === BUILD_FILE_VERSION
      ) return BUILD_FILE_VERSION;
      throw new OptionError(`version ${value} needs a newer GUI Image Studio`);
    },
  ),
  assets_dir: path("Where the image folders are, relative to this file."),
  output_dir: path("Where the modules go, relative to this file."),
  resources: listOf("The modules to generate.", resource),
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
