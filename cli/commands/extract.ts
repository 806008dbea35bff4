import { type Command, flag } from "../command.ts";

export const FLAGS = {
  output: flag.text({
    short: "o",
    value: "DIR",
    required: true,
    completes: "folder",
    help: "The folder for the files",
  }),
  force: flag.switch({ help: "Replace files that exist" }),
};

export const command: Command<typeof FLAGS> = {
  name: "extract",
  summary: "Get the image files back out of a module",
  description:
    "It never runs the module. It also reads modules from the older Python tool, pyrcc, " +
    "Qt's rcc and wxPython's img2py.",
  argument: {
    name: "MODULE",
    help: "A generated .py, .ts, .js or .mjs file",
    required: true,
    completes: "file",
  },
  flags: FLAGS,
  examples: [["embedded_images.py -o icons", "Recover the images of a module"]],
};
