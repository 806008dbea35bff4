import { GENERATE_OPTIONS } from "../../lib/generate/options.ts";
import { type Command, flag, flagsFor, NO_CACHE_FLAG } from "../command.ts";

export const FLAGS = {
  ...flagsFor(GENERATE_OPTIONS),
  noCache: NO_CACHE_FLAG,
  check: flag.switch({ help: "Write nothing; exit 1 if the module is out of date" }),
  watch: flag.switch({ help: "Generate again whenever the images change" }),
};

export const command: Command<typeof FLAGS> = {
  name: "generate",
  summary: "Turn a folder of images into one importable module",
  description: 'A file such as dark_save.png is used for save.png in the theme "dark". ' +
    "A file such as save@2x.png is used for it on high-DPI screens.",
  flags: FLAGS,
  examples: [
    ["--folder icons --output app/icons.py", "Embed a folder of icons in a Python module"],
    [
      "--used-in src -o src/icons.py",
      'Embed the stock icons, such as "lucide:save", that the code in src names',
    ],
    ["-f assets --recursive --framework qt", "Include subfolders, for a Qt program"],
    ["-f theme -r -o app/theme/", "Write a package, whose images load when they are asked for"],
    ["-f photos --max-size 1280x720 --quality 75", "Keep photos small"],
    ["-f icons -o app/icons.py --check", "In CI: fail if the module is out of date"],
  ],
};
