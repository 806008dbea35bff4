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
    help: "As Qt's rcc takes it; python is the only one",
  }),
  noZstd: flag.switch({ aliases: ["-no-zstd"], help: "As Qt's rcc takes it; zstd is never used" }),
  name: flag.text({
    value: "NAME",
    aliases: ["-name"],
    help: "As Qt's rcc takes it; there too, no Python module uses it",
  }),
  formatVersion: flag.of(integerType(1, 3), {
    aliases: ["-format-version"],
    help: "As Qt's rcc takes it; each binding gets version 1, which all read",
  }),
  binary: flag.switch({ aliases: ["-binary"], help: "Not offered: use Qt's rcc for a .rcc file" }),
  list: flag.switch({ aliases: ["-list"], help: "Only print the files that would go in" }),
  check: flag.switch({ help: "Write nothing; exit 1 if the module is out of date" }),
  watch: flag.switch({ help: "Write it again whenever a .qrc file or its files change" }),
  verbose: { ...COMMON_FLAGS.verbose, aliases: ["-verbose"] },
};

export const command: Command<typeof FLAGS> = {
  name: "rcc",
  summary: "Turn Qt's .qrc files into one module for PyQt and PySide",
  description: "It takes the place of pyrcc5 and pyside6-rcc. Importing the module lets PyQt5, " +
    "PyQt6, PySide2 or PySide6 find paths such as :/icons/save.png.",
  argument: { name: "QRC", help: qrc.help, required: true, repeats: true, completes: "file" },
  flags: FLAGS,
  examples: [
    ["resources.qrc -o resources_rc.py", "Make the module that Designer's forms import"],
    ["icons.qrc fonts.qrc -o app_rc.py --watch", "Keep one module of two files up to date"],
    ["resources.qrc -o resources_rc.py --check", "In CI: fail if the module is out of date"],
  ],
};
