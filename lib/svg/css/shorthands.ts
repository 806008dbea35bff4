import { readColor } from "./color.ts";
import { commaList, words } from "./syntax.ts";

/** Gives the values of the longhands in their order, or nothing if the shorthand is invalid. */
type Split = (value: string) => (string | undefined)[] | undefined;

const BORDER_STYLE = /^(none|hidden|solid|dotted|dashed|double|groove|ridge|inset|outset)$/i;
const FONT_SIZE = /^([\d.]+[a-z%]+|\w+\(.*|(x+-)?(small|large)|medium|smaller|larger)$/is;
const IMAGE = /^(url|[\w-]*gradient|image-set)\(/i;

const same: Split = (value) => [value, value, value];
const find = (parts: string[], pattern: RegExp) => parts.find((part) => pattern.test(part));

/** The top and the left of a list of up to four sides. */
const topAndLeft: Split = (value) => {
  const [top, right, , left] = words(value);
  return [top, left ?? right ?? top];
};

/** Each shorthand, and each other name of a property. A longhand that is left out is reset. */
export const SHORTHANDS = new Map(Object.entries<[longhands: string[], split: Split]>({
  "marker": [["marker-start", "marker-mid", "marker-end"], same],
  "margin": [["margin-top", "margin-left"], topAndLeft],
  "padding": [["padding-top", "padding-left"], topAndLeft],
  "mask-image": [["mask"], same],
  "-webkit-mask": [["mask"], same],
  "-webkit-mask-image": [["mask"], same],
  "-webkit-clip-path": [["clip-path"], same],
  "-webkit-filter": [["filter"], same],
  "-webkit-transform": [["transform"], same],
  "-webkit-transform-origin": [["transform-origin"], same],
  "text-decoration-line": [["text-decoration"], same],
  "animation-name": [["animation"], same],
  "background": [["background-color", "background-image"], (value) => [
    words(commaList(value).at(-1)!).find((part) => readColor(part)),
    find(words(value), IMAGE),
  ]],
  "border": [["border-style", "border-color", "border-width"], (value) => {
    const parts = words(value);
    return [
      find(parts, BORDER_STYLE),
      parts.find((part) => readColor(part)),
      find(parts, /^([\d.]|calc\(|thin$|thick$)/i),
    ];
  }],
  "font": [["font-style", "font-weight", "font-variant", "font-size", "font-family"], (value) => {
    const parts = words(value);
    const at = parts.findIndex((part) => FONT_SIZE.test(part));
    const family = parts.slice(at + (parts[at + 1] === "/" ? 3 : 1)).join(" ");
    if (at < 0 || !family) return undefined;
    const before = parts.slice(0, at);
    return [
      find(before, /^(italic|oblique)$/i),
      find(before, /^(bold|bolder|lighter|\d+)$/i),
      find(before, /^small-caps$/i),
      parts[at],
      family,
    ];
  }],
}));
