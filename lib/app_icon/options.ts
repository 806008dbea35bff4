// Apart from the drawing, so that the command's help loads none of it.
import { OptionError } from "../base/errors.ts";
import { type OptionTable, pathType, SET_OPTION, switchType, textType } from "../base/options.ts";
import { readColor } from "../effects/parameters.ts";

/** The tile under a stock icon. */
export const STOCK_BACKGROUND = "#1c71d8";

/** What hides a file, or what some system forbids in its name. */
export const NOT_IN_A_NAME = /^\.|[/\\:*?"<>|\p{Cc}]/u;

const nameType = textType("NAME", (name) => {
  if (name !== "" && !NOT_IN_A_NAME.test(name)) return name;
  throw new OptionError(
    `${JSON.stringify(name)} cannot be a file's name; give folders as the output`,
  );
});

function colorType(...words: string[]) {
  return textType("COLOR", (given) => {
    const text = given.trim().toLowerCase();
    if (words.includes(text) || readColor(text)) return text;
    const choices = ["an opaque colour such as #3584e4", ...words].join(" or ");
    throw new OptionError(`expected ${choices}, but found ${JSON.stringify(given)}`);
  });
}

/** The options that decide the files. */
export const ICON_STYLE_OPTIONS = {
  name: {
    type: nameType,
    help: "The name of the files, without an extension",
    shownDefault: "the name of the source",
  },
  color: {
    type: colorType(),
    help: "The colour of a one-colour icon, or of the parts of an SVG that use currentColor",
    shownDefault: "white or black, if there is a background",
  },
  background: {
    type: colorType("none"),
    help: "The colour of a rounded square behind the picture, or none",
    shownDefault: `${STOCK_BACKGROUND} for a stock icon`,
  },
} as const satisfies OptionTable;

/** The options of `createAppIcon`, but for the source, which the command takes as its argument. */
export const APP_ICON_OPTIONS = {
  output: {
    type: pathType("DIR", "folder"),
    short: "o",
    help: "The folder to write into",
    default: "app_icon",
  },
  ...ICON_STYLE_OPTIONS,
  set: SET_OPTION,
  force: {
    type: switchType,
    help: "Replace files that this command did not write, or that were edited",
    default: false,
  },
} as const satisfies OptionTable;
