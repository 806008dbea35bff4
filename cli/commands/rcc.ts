import { choiceType, integerType } from "../../lib/base/options.ts";
import { RCC_OPTIONS } from "../../lib/qt/options.ts";
import { type Command, COMMON_FLAGS, flag, flagsFor } from "../command.ts";

const { qrc, output, ...options } = RCC_OPTIONS;

export const FLAGS = {
  output: flag.text({
    short: output.short,
    value: "FILE",
    completes: "file",
    help: output.help,
    shownDefault: "standard output",
  }),
  ...flagsFor(options),
  generator: flag.of(choiceType(["python"]), {
    short: "g",
    help: "Accepted because Qt's rcc has it. The only value is python",
  }),
  noZstd: flag.switch({
    aliases: ["-no-zstd"],
    help: "Accepted because Qt's rcc has it. zstd is never used",
  }),
  name: flag.text({
    value: "NAME",
    aliases: ["-name"],
    help: "Accepted because Qt's rcc has it. It has no effect on a Python module",
  }),
  formatVersion: flag.of(integerType(1, 3), {
    aliases: ["-format-version"],
    help:
      "Accepted because Qt's rcc has it. The module always uses version 1, which every Qt can read",
  }),
  binary: flag.switch({
    aliases: ["-binary"],
    help: "Not supported. Use Qt's rcc to make a .rcc file",
  }),
  list: flag.switch({ aliases: ["-list"], help: "Only list the files that would be embedded" }),
  check: flag.switch({ help: "Write nothing; exit 1 if the module is out of date" }),
  watch: flag.switch({ help: "Write it again whenever a .qrc file or its files change" }),
  verbose: { ...COMMON_FLAGS.verbose, aliases: ["-verbose"] },
};

export const command: Command<typeof FLAGS> = {
  name: "rcc",
  summary: "Turn Qt's .qrc files into one module for PyQt and PySide",
  description: "It replaces pyrcc5 and pyside6-rcc. Importing the module lets PyQt5, " +
    "PyQt6, PySide2 or PySide6 find paths such as :/icons/save.png.",
  argument: { name: "QRC", help: qrc.help, required: true, repeats: true, completes: "file" },
  flags: FLAGS,
  examples: [
    ["resources.qrc -o resources_rc.py", "Make the module that Designer's forms import"],
    [
      "icons.qrc fonts.qrc -o app_rc.py --watch",
      "Make one module from two files, and keep it up to date",
    ],
    ["resources.qrc -o resources_rc.py --check", "In CI: fail if the module is out of date"],
  ],
};
