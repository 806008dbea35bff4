// Most icons use so little of SVG that the renderer draws them right as they are. This tells them
// from the rest without parsing them, so that they need none of the libraries.
import { attributesFrom, rootElement } from "../xml.ts";
import type { Prepared } from "./drawing.ts";

const ELEMENTS = new Set(
  ("svg g path rect circle ellipse line polyline polygon title desc defs clipPath " +
    "linearGradient radialGradient stop").split(" "),
);
const NUMBER = /^-?[\d.]+(e-?\d+)?(px|%)?$/;
const SIZE = /^[\d.]+(e-?\d+)?(px|%)?$/;
const COLOR = /^(#([\da-fA-F]{3}){1,2}|black|white)$/;
const PAINT = /^(none|currentColor|#([\da-fA-F]{3}){1,2}|black|white|url\(#[\w.:-]+\))$/;
/** In a plain file, any colour but the ink. */
const OWN_COLOR = /\s(fill|stroke|color)\s*=\s*["'](?!none|currentColor)/;
const RULE = /^(nonzero|evenodd)$/;
const ANY = /^/;

/** The plain values of each plain attribute. */
const ATTRIBUTES = new Map<string, RegExp>([
  ...each("d points id class viewBox version role focusable preserveAspectRatio xml:space", ANY),
  ...each("transform gradientTransform gradientUnits spreadMethod clipPathUnits", ANY),
  ...each("x y x1 y1 x2 y2 cx cy offset stroke-dashoffset", NUMBER),
  ...each("width height r rx ry stroke-width stroke-miterlimit", SIZE),
  ...each("opacity fill-opacity stroke-opacity stop-opacity", /^[\d.]+$/),
  ...each("fill stroke", PAINT),
  ...each("color stop-color", COLOR),
  ...each("fill-rule clip-rule", RULE),
  ["clip-path", /^url\(#[\w.:-]+\)$/],
  ["stroke-dasharray", /^[\d., ]+$/],
  ["stroke-linecap", /^(butt|round|square)$/],
  ["stroke-linejoin", /^(miter|round|bevel)$/],
]);
/** On the root, these work on its box as a whole. */
const BOX_EFFECTS = ["transform", "opacity", "clip-path"];

function each(names: string, pattern: RegExp): [string, RegExp][] {
  return names.split(" ").map((name) => [name, pattern]);
}

/** The SVG for the renderer if it is plain, or else undefined. */
export function asPlain(text: string): Prepared | undefined {
  const { start, end, attributes } = rootElement(text)!;
  if (BOX_EFFECTS.some((name) => attributes.has(name)) || !isPlain(text, start)) return undefined;
  const unset = ["color", "fill"].filter((name) => !attributes.has(name));
  return {
    text: ({ ink }) =>
      text.slice(0, end) + unset.map((name) => ` ${name}="${ink}"`).join("") + text.slice(end),
    warnings: [],
    hasOnlyInk: !OWN_COLOR.test(text),
  };
}

function isPlain(text: string, rootStart: number): boolean {
  if (/<!ENTITY|<\?xml-stylesheet/.test(text)) return false;
  const ids = new Set<string>();
  const links: string[] = [];
  let hasLayeredGroup = false;
  const tag = /<([^\s/>!?]+)/g;
  for (let found; (found = tag.exec(text));) {
    if (!ELEMENTS.has(found[1]) || found[1] === "svg" && tag.lastIndex !== rootStart) return false;
    const attribute = attributesFrom(tag.lastIndex);
    for (let pair; (pair = attribute.exec(text));) {
      const [, name, , value = pair[2]] = pair;
      if (!ATTRIBUTES.get(name)?.test(value) && !/^(xmlns|data-|aria-)/.test(name)) return false;
      if (name === "id" && ids.has(value) || name === "color" && found[1] !== "svg") return false;
      if (name === "id") ids.add(value);
      if (name === "opacity" || name === "clip-path") {
        // The renderer can lose a layer within a layer.
        if (hasLayeredGroup) return false;
        hasLayeredGroup = found[1] === "g";
      }
      if (value.startsWith("url(#")) links.push(value.slice("url(#".length, -1));
    }
  }
  return links.every((id) => ids.has(id));
}
