import { FORMAT_NAMES } from "../../lib/codecs/formats.ts";
import {
  DEFAULT_MODULE_NAME,
  DEFAULT_QUALITY,
  MOST_JOBS,
  parseFormat,
  parseTheme,
} from "../../lib/generate/options.ts";
import { DEFAULT_THEMES } from "../../lib/resources/names.ts";
import { CONVERT_FORMATS } from "../../lib/resources/packed.ts";
import { FRAMEWORKS, USAGES } from "../../lib/targets/target.ts";
import { type Command, flag } from "../command.ts";

export const FLAGS = {
  folder: flag.text({
    short: "f",
    value: "PATH",
    required: true,
    completes: "folder",
    help: "The image folder, or one image",
  }),
  output: flag.text({
    short: "o",
    value: "FILE",
    completes: "file",
    help: "The module: .py, .ts, .js or .mjs; - is Python on stdout",
    shownDefault: `${DEFAULT_MODULE_NAME}.py`,
  }),
  quality: flag.integer(1, 100, {
    short: "q",
    value: "1-100",
    help: "For JPEG and lossy WebP",
    shownDefault: `${DEFAULT_QUALITY}`,
  }),
  recursive: flag.switch({ short: "r", help: "Take subfolders too" }),
  formats: flag.list(parseFormat, {
    completes: FORMAT_NAMES,
    help: `Take only some of ${FORMAT_NAMES.join(", ")}`,
  }),
  exclude: flag.list(String, {
    value: "PATTERNS",
    help: 'Leave out files and folders that match, as in "drafts,*_backup.*"',
  }),
  prefix: flag.text({ value: "TEXT", help: "Put before every image's name" }),
  moduleName: flag.text({
    value: "NAME",
    help: "The name in the docstring; without --output, the file is NAME.py",
  }),
  framework: flag.choice(FRAMEWORKS, {
    help: `What get_image returns by default: ${FRAMEWORKS.join(", ")}`,
    shownDefault: FRAMEWORKS[0],
  }),
  themes: flag.list(parseTheme, {
    help: 'The prefixes and folders that are themes; "any" takes every alphabetic prefix',
    shownDefault: DEFAULT_THEMES.join(),
  }),
  optimize: flag.switch({ help: "Recompress PNGs as hard as is lossless" }),
  convert: {
    value: "FORMAT",
    completes: CONVERT_FORMATS,
    help: `Store stills as one of ${CONVERT_FORMATS.join(", ")}`,
    read: ([word]: string[]): typeof CONVERT_FORMATS[number] => parseFormat(word, CONVERT_FORMATS),
  },
  maxSize: flag.size({ help: "Shrink larger images to fit" }),
  skipInvalid: flag.switch({ help: "Warn about unreadable images and go on" }),
  check: flag.switch({ help: "Write nothing; exit 1 if the module is out of date" }),
  watch: flag.switch({ help: "Generate again whenever the images change" }),
  jobs: flag.integer(1, MOST_JOBS, { short: "j", help: "The most workers", shownDefault: "cores" }),
  usage: flag.choice(USAGES, {
    help: `The docstring's example: ${USAGES.join(", ")}`,
    shownDefault: USAGES[0],
  }),
  noExamples: flag.switch({ help: "Leave the example out of the docstring" }),
};

export const command: Command<typeof FLAGS> = {
  name: "generate",
  summary: "Turn a folder of images into one importable module",
  description: 'dark_save.png becomes save.png in the theme "dark", and save@2x.png a sharper ' +
    "variant of save.png.",
  flags: FLAGS,
  examples: [
    ["--folder icons --output app/icons.py", "Embed a folder of icons in a Python module"],
    ["-f assets --recursive --framework qt", "Take subfolders too, for a Qt program"],
    ["-f photos --max-size 1280x720 --quality 75", "Keep photos small"],
    ["-f icons -o app/icons.py --check", "In CI: fail if the module is out of date"],
  ],
  load: () => import("./generate_action.ts"),
};
