// Most icons, as sets publish them and as Inkscape saves them, use so little of SVG and CSS that they
// need neither the cascade nor any rewriting, and so none of the libraries for those.
import { INK } from "./ink.ts";
import { type Element, isElement } from "./tree.ts";

const ELEMENTS = new Set(
  ("g path rect circle ellipse line polyline polygon defs clipPath " +
    "linearGradient radialGradient stop").split(" "),
);
/** Elements that draw nothing. One of another language has a name that starts with a brace. */
const NOTES = /^(title$|desc$|metadata$|\{(?!.*xhtml))/;

const NUMBER = /^-?[\d.]+(e[+-]?\d+)?(px|%)?$/;
const SIZE = /^[\d.]+(e[+-]?\d+)?(px|%)?$/;
const COLOR = /^(#([\da-fA-F]{3}){1,2}|black|white)$/;
const PAINT = /^(none|currentColor|#([\da-fA-F]{3}){1,2}|black|white|url\(#[\w.:-]+\))$/;
const ANY = /^/;

function each(names: string, pattern: RegExp): [string, RegExp][] {
  return names.split(" ").map((name) => [name, pattern]);
}

/** The simple values of the properties, which may be attributes or stand in `style`. */
const PROPERTIES = new Map<string, RegExp>([
  ...each("opacity fill-opacity stroke-opacity stop-opacity stroke-miterlimit", /^[\d.]+$/),
  ...each("fill stroke", PAINT),
  ...each("color stop-color", COLOR),
  ...each("fill-rule clip-rule", /^(nonzero|evenodd)$/),
  ["clip-path", /^url\(#[\w.:-]+\)$/],
  ["display", /^(none|inline|block)$/],
  ["paint-order", /^(normal|(fill|stroke|markers)( (fill|stroke|markers))*)$/],
  ["stroke-dasharray", /^(none|[\d., ]+)$/],
  ["stroke-dashoffset", NUMBER],
  ["stroke-linecap", /^(butt|round|square)$/],
  ["stroke-linejoin", /^(miter|round|bevel)$/],
  ["stroke-width", SIZE],
]);

/** The same for what is only an attribute. */
const ATTRIBUTES = new Map<string, RegExp>([
  ...each("d points id viewBox preserveAspectRatio", ANY),
  ...each("transform gradientTransform gradientUnits spreadMethod clipPathUnits", ANY),
  ...each("x y x1 y1 x2 y2 cx cy fx fy offset", NUMBER),
  ...each("width height r rx ry", SIZE),
  ["href", /^#[\w.:-]+$/],
]);

/** What has no bearing on these elements, whatever its value: most of it is about text. */
const IDLE = new RegExp(
  "^(class$|version$|role$|focusable$|baseProfile$|xml:|data-|aria-|-inkscape|enable-background$|" +
    "font|text-|letter-|word-|line-height$|white-space$|writing-mode$|direction$|inline-size$|" +
    "block-progression$|baseline-|dominant-|shape-(padding|margin)$|solid-|overflow$|" +
    "(color|image)-rendering$|color-interpolation-filters$)",
);

/** What editors spell out although it is so anyway. */
const DEFAULTS = new Set(
  ("opacity:1 visibility:visible isolation:auto mix-blend-mode:normal vector-effect:none " +
    "marker:none marker-start:none marker-mid:none marker-end:none filter:none mask:none " +
    "clip-path:none color-interpolation:sRGB shape-rendering:auto " +
    "shape-rendering:geometricPrecision").split(" "),
);

/** On the root, these work on its box as a whole. */
const BOX_EFFECTS = ["transform", "opacity", "clip-path", "display"];

/**
 * A copy of a simple SVG that has its styles as attributes, its ink marked, and nothing that is not
 * drawn. Undefined for any other.
 */
export function simplify(root: Element): Element | undefined {
  const ids = new Set<string>();
  const links: string[] = [];
  let [usesColor, hasInnerColor] = [false, false];

  function visit(from: Element, parent?: Element, isInLayer = false): Element | undefined {
    const attributes = attributesOf(from);
    if (!attributes) return undefined;
    const element: Element = { name: from.name, attributes, children: [], parent };
    // The renderer can lose a layer within a layer.
    const isLayer = attributes.has("opacity") || attributes.has("clip-path");
    if (isLayer && (isInLayer || from.name === "clipPath") || ids.has(attributes.get("id")!)) {
      return undefined;
    }
    for (const [name, value] of attributes) {
      if (name === "id") ids.add(value);
      else if (name === "href") links.push(value.slice(1));
      else if (value.startsWith("url(#")) links.push(value.slice("url(#".length, -1));
      else if (value === "currentColor") usesColor = true;
    }
    if (parent && attributes.delete("color")) hasInnerColor = true;

    for (const child of from.children) {
      if (!isElement(child) || NOTES.test(child.name)) continue;
      const simple = ELEMENTS.has(child.name) &&
        visit(child, element, isLayer || isInLayer || from.name === "clipPath");
      if (!simple) return undefined;
      element.children.push(simple);
    }
    return element;
  }

  const simple = visit(root);
  if (!simple || BOX_EFFECTS.some((name) => simple.attributes.has(name))) return undefined;
  if (usesColor && hasInnerColor || links.some((id) => !ids.has(id))) return undefined;
  for (const name of ["color", "fill"]) {
    if (!simple.attributes.has(name)) simple.attributes.set(name, INK);
  }
  return simple;
}

/** An element's attributes and style that count, or undefined if one is not simple. */
function attributesOf({ attributes }: Element): Map<string, string> | undefined {
  const simple = new Map<string, string>();
  const take = (name: string, value: string, pattern: RegExp | undefined): boolean => {
    if (pattern?.test(value) && !(name === "opacity" && value === "1")) simple.set(name, value);
    else if (DEFAULTS.has(`${name}:${value}`)) simple.delete(name);
    else return IDLE.test(name);
    return true;
  };
  const declared = declarationsOf(attributes.get("style"));
  if (!declared) return undefined;
  for (const [name, value] of attributes) {
    if (name === "style" || declared.has(name) && PROPERTIES.has(name)) continue;
    if (!take(name, value, PROPERTIES.get(name) ?? ATTRIBUTES.get(name))) return undefined;
  }
  for (const [name, value] of declared) {
    if (!take(name, value, PROPERTIES.get(name))) return undefined;
  }
  return simple;
}

const NO_STYLE: ReadonlyMap<string, string> = new Map();

/** Undefined if it takes a parser: in a comment, a string or brackets, a semicolon may end nothing. */
function declarationsOf(style: string | undefined): ReadonlyMap<string, string> | undefined {
  if (!style) return NO_STYLE;
  if (/\/\*|[\\{[!"']|\([^;)]*(;|$)/.test(style.replace(/'[^';]*'/g, ""))) return undefined;
  const declared = new Map<string, string>();
  for (const declaration of style.split(";")) {
    const colon = declaration.indexOf(":");
    if (colon > 0) {
      declared.set(declaration.slice(0, colon).trim(), declaration.slice(colon + 1).trim());
    }
  }
  return declared;
}
