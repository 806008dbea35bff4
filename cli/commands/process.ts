import { OptionError } from "../../lib/base/errors.ts";
import { parseNumber, parseSize } from "../../lib/base/values.ts";
import type { Size } from "../../lib/image.ts";
import { PROCESS_OPTIONS } from "../../lib/process/options.ts";
import { type Command, type Flag, flag, flagsFor } from "../command.ts";

/** Its range is that of the effect's parameter, and is checked with the effects table. */
function number(value: string, help: string): Flag<number> {
  return { value, help, read: ([word]) => parseNumber(word) };
}

function readSize(words: string[]): Size {
  if (words.length > 2) {
    throw new OptionError(`"${words.join(" ")}" is more than a width and a height`);
  }
  return parseSize(words.join("x"));
}

/** The flags that become the list of effects. */
const EFFECT_FLAGS = {
  grayscale: flag.switch({ aliases: ["greyscale"], help: "Turn colours into greys" }),
  rotate: number("DEGREES", "Turn clockwise by this angle"),
  transparency: number("0-1", "The opacity: 0 is invisible, 1 changes nothing"),
  resize: {
    value: "WxH",
    manyWords: true,
    help: "Scale to this size. You can also give the width and the height as two numbers",
    read: readSize,
  },
  preserveAspect: flag.switch({
    help: "With --resize: keep the proportions, and fit inside the size",
  }),
  contrast: number("FACTOR", "The contrast: 0 is flat grey, 1 changes nothing"),
  saturation: number("FACTOR", "The strength of the colours: 0 is grey, 1 changes nothing"),
  brightness: number("FACTOR", "The brightness: 0 is black, 1 changes nothing"),
  blur: number("RADIUS", "Blur by this many pixels"),
  tintColor: {
    value: "COLOR",
    manyWords: true,
    help: 'Blend in a colour: "#rrggbb", or R G B',
    read: (words: string[]): string => words.join(" "),
  },
  tintIntensity: {
    ...number("0-1", "How much of the tint colour to blend in"),
    shownDefault: "0.5",
  },
  effect: {
    short: "e",
    value: "NAME[:KEY=VALUE,...]",
    repeats: true,
    help: "Apply an effect from --list-effects. You can repeat this flag",
    read: (words: string[]): string[] => words,
  },
};

const { input, output, ...others } = flagsFor(PROCESS_OPTIONS);

export const FLAGS = {
  // --list-effects needs neither, so the action asks for them.
  input: { ...input, required: false },
  output: { ...output, required: false },
  ...EFFECT_FLAGS,
  listEffects: flag.switch({ help: "Show the effects and their parameters" }),
  ...others,
};

export const command: Command<typeof FLAGS> = {
  name: "process",
  summary: "Resize, recolour or convert an image, an animation or a folder",
  description:
    "It needs --input and --output. The changes are made in the order of the flags below, " +
    "and each --effect in the order given.",
  flags: FLAGS,
  examples: [
    ["-i logo.png -o small.png --resize 64x64 --preserve-aspect", "Fit an image into 64x64"],
    ["-i logo.svg -o app.ico", "Make an icon that holds several sizes"],
    [
      "-i icons -o disabled --grayscale --transparency 0.4",
      "Make a disabled look for a whole folder",
    ],
    ["-i a.png -o b.png -e pad:8 -e drop-shadow:blur=3", "Apply one effect after another"],
  ],
};
