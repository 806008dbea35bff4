import { type Command, flag } from "../command.ts";
import { FLAGS as GENERATE } from "./generate.ts";

export const FLAGS = {
  html: flag.text({
    value: "FILE",
    completes: "file",
    help: "Write a web page that shows the images, instead of the table",
  }),
  force: flag.switch({
    help: "With --html: replace the file even if this program did not write it",
  }),
  recursive: GENERATE.recursive,
  formats: GENERATE.formats,
  exclude: GENERATE.exclude,
  include: GENERATE.include,
  files: { ...GENERATE.files, help: "Also list the folder's other files that match" },
  themes: GENERATE.themes,
  ink: GENERATE.ink,
  noInk: GENERATE.noInk,
};

export const command: Command<typeof FLAGS> = {
  name: "inspect",
  summary: "List the images of a file, a folder or a module, with advice",
  description: "It exits with 1 if an image cannot be read.",
  argument: {
    name: "PATH",
    help: "An image, a folder, or a module made by this program, pyrcc, Qt's rcc or img2py",
    required: true,
    completes: "file",
  },
  flags: FLAGS,
  examples: [
    ["icons --recursive", "See what generate would embed"],
    ["embedded_images.py --html gallery.html", "Look at a module's images in a browser"],
  ],
};
