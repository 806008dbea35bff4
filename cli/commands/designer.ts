import { THEMES } from "../../designer/protocol/messages.ts";
import { choiceType, integerType, sizeType } from "../../lib/base/options.ts";
import { type Command, flag } from "../command.ts";

export const DEFAULT_SIZE = { width: 1280, height: 800 };

export const FLAGS = {
  file: {
    value: "PATH",
    repeats: true,
    completes: "file" as const,
    help: "An image or project to open; the same as FILE",
    read: (words: string[]): string[] => words,
  },
  new: flag.switch({ help: "Start with a new image" }),
  folder: flag.text({
    short: "f",
    value: "DIR",
    completes: "folder",
    help: "Show a folder of images beside the canvas",
  }),
  theme: flag.of(choiceType(THEMES), {
    help: THEMES.join(", "),
    shownDefault: "the last one chosen",
  }),
  size: flag.of(sizeType, {
    help: "The window's size",
    shownDefault: `${DEFAULT_SIZE.width}x${DEFAULT_SIZE.height}`,
  }),
  fullscreen: flag.switch({ help: "Start in full screen. F11 turns it on and off" }),
  browser: flag.switch({ help: "Use the default browser instead of a window" }),
  noOpen: flag.switch({ help: "Open no window, and print the address for a browser" }),
  port: flag.of(integerType(0, 65535), {
    help: "The port to use on this computer",
    shownDefault: "any free one",
  }),
};

export const command: Command<typeof FLAGS> = {
  name: "designer",
  summary: "Draw and edit images, and see them as a GUI would show them",
  argument: {
    name: "FILE",
    repeats: true,
    completes: "file",
    help: "Images or OpenRaster projects to open",
  },
  flags: FLAGS,
  noJson: true,
  examples: [
    ["icons/save.png", "Edit an image"],
    ["--folder icons", "Browse a folder, make dark twins and generate its module"],
    ["--new --theme dark --size 1400x900", "Start on a new image"],
    ["--no-open --port 8642", "Run on a remote computer, after ssh -L 8642:127.0.0.1:8642"],
  ],
};
