import { INK } from "../ink.ts";
import type { Axis } from "../outlines.ts";
import { schemeOf } from "../scheme.ts";
import { create, type Element, inherited } from "../tree.ts";
import { readColor } from "./color.ts";
import { FONT_SIZE, fontSizeOf, readLength, readNumber } from "./numbers.ts";
import { asFunction, commaList, type Declaration, unquote, words } from "./syntax.ts";
import { readOrigin, readTransform } from "./transforms.ts";

/** Gives a value in the form that the renderer or a later step knows, or nothing if it is invalid. */
type Reader = (value: string, element: Element) => string | undefined;

export interface Property {
  read: Reader;
  /** What `initial` stands for. Only an inherited property has it; others are just left out. */
  initial?: string;
  /** Whether an attribute of this name has no effect in a browser. */
  isCssOnly?: boolean;
  /** Whether an attribute of this name has a syntax of its own. */
  hasOwnSyntax?: boolean;
}

const FONT_SIZES = new Map(Object.entries({
  "xx-small": 9,
  "x-small": 10,
  "small": 13,
  "medium": FONT_SIZE,
  "large": 18,
  "x-large": 24,
  "xx-large": 32,
  "xxx-large": 48,
}));

const anything: Reader = (value) => value || undefined;
const lowerCase: Reader = (value) => value.toLowerCase() || undefined;

function oneOf(choices: string): Reader {
  const known = new Map(choices.split(" ").map((choice) => [choice.toLowerCase(), choice]));
  return (value) => known.get(value.toLowerCase());
}

function either(...readers: Reader[]): Reader {
  return (value, element) =>
    readers.reduce<string | undefined>((found, read) => found ?? read(value, element), undefined);
}

function length(axis: Axis, min = -Infinity): Reader {
  return (value, element) => {
    const units = readLength(value, element, axis);
    return units === undefined || units < min ? undefined : String(units);
  };
}

function number(min: number, max: number): Reader {
  return (value) => {
    const amount = readNumber(value);
    return amount === undefined ? undefined : String(Math.min(Math.max(amount, min), max));
  };
}

const color: Reader = (value, element) => {
  const offered = inherited(element, "color-scheme") ?? "";
  const [hasDark, hasLight] = [/\bdark\b/.test(offered), /\blight\b/.test(offered)];
  const isDark = hasDark === hasLight ? schemeOf(element) === "dark" : hasDark;
  return readColor(value, inherited(element, "color") ?? INK, isDark);
};

/** A colour with `currentColor` worked out here and now. */
const fixedColor: Reader = (value, element) =>
  color(value, element)?.replace(/^currentColor$/, () => inherited(element, "color") ?? INK);

const link: Reader = (value) => {
  const [name, address] = asFunction(value);
  return name === "url" && words(value).length === 1 ? `url(${unquote(address)})` : undefined;
};

const paint: Reader = (value, element) => {
  const solid = either(oneOf("none context-fill context-stroke"), color);
  if (!/^url\(/i.test(value)) return solid(value, element);
  const [address, ...rest] = words(value);
  const [server, fallback] = [link(address, element), solid(rest.join(" ") || "none", element)];
  return server && fallback && `${server} ${fallback}`;
};

const dashes: Reader = (value, element) => {
  const lengths = words(value).filter((part) => part !== ",")
    .map((part) => readLength(part, element) ?? -1);
  return lengths.length > 0 && lengths.every((each) => each >= 0) ? lengths.join(" ") : undefined;
};

/** A shadow comes out as its blur, its offsets and its colour, in that order. */
const filters: Reader = (value, element) => {
  const list = words(value).map((word) => {
    const [name, inner] = asFunction(word);
    if (name === "url") return link(word, element);
    if (name === "hue-rotate") return `${name}(${inner})`;
    if (name === "blur") return `blur(${readLength(inner, element) ?? 0})`;
    if (/^(brightness|contrast|grayscale|invert|opacity|saturate|sepia)$/.test(name)) {
      return `${name}(${readNumber(inner) ?? 1})`;
    }
    if (name !== "drop-shadow") return undefined;
    const parts = words(inner);
    const shade = parts.map((part) => fixedColor(part, element)).find(Boolean) ??
      fixedColor("currentColor", element)!;
    const [x, y, blur = 0] = parts.flatMap((part) => readLength(part, element) ?? []);
    return y === undefined ? undefined : `drop-shadow(${blur} ${x} ${y} ${shade})`;
  });
  return list.length > 0 && list.every(Boolean) ? list.join(" ") : undefined;
};

const fontSize: Reader = (value, element) => {
  const outer = fontSizeOf(element.parent);
  const relative = new Map([["smaller", outer / 1.2], ["larger", outer * 1.2]]);
  const size = FONT_SIZES.get(value.toLowerCase()) ?? relative.get(value.toLowerCase()) ??
    readLength(value, element, outer);
  return size === undefined || size < 0 ? undefined : String(size);
};

/** Our font has two weights, and the renderer knows only whole hundreds. */
const fontWeight: Reader = (value) => {
  if (/^(bold|bolder)$/i.test(value) || Number(value) >= 600) return "bold";
  return /^(normal|lighter)$/i.test(value) || Number(value) >= 1 ? "normal" : undefined;
};

const pathData: Reader = (value) => {
  const [name, data] = asFunction(value);
  return name === "path" ? unquote(data) : /^none$/i.test(value) ? "" : undefined;
};

const clipShape: Reader = (value) =>
  words(value).every((word) => /^(?!url\()[\w-]+\(|^[a-z]+-box$/i.test(word)) && value || undefined;

/** The first layer of a mask: its link or its image. */
const maskLayer: Reader = (value, element) => {
  const image = words(commaList(value)[0]).find((word) => word.includes("("));
  return image && (link(image, element) ?? image);
};

function transform(kind: string): Reader {
  return (value, element) =>
    readTransform(kind, value, element, { width: 1, height: 1 }) ? value : undefined;
}

const none = oneOf("none");
const opacity = number(0, 1);
const fillRule = oneOf("nonzero evenodd");
const colorSpace = oneOf("auto sRGB linearRGB");
const marker = { read: either(none, link), initial: "none" };
const spacing = { read: either(oneOf("normal"), length("width")), initial: "normal" };
const cssOnly = (read: Reader, initial?: string): Property => ({ read, initial, isCssOnly: true });
const geometry = (axis: Axis, min?: number): Property => ({
  read: either(length(axis, min), oneOf("auto")),
  hasOwnSyntax: true,
});

/** The properties that bear on a picture. Those that others depend on come first. */
export const PROPERTIES = new Map(Object.entries<Property>({
  "color-scheme": cssOnly(lowerCase, "normal"),
  "color": { read: fixedColor, initial: INK },
  "font-size": { read: fontSize, initial: String(FONT_SIZE) },

  "fill": { read: paint, initial: INK },
  "fill-opacity": { read: opacity, initial: "1" },
  "fill-rule": { read: fillRule, initial: "nonzero" },
  "stroke": { read: paint, initial: "none" },
  "stroke-dasharray": { read: either(none, dashes), initial: "none" },
  "stroke-dashoffset": { read: length("diagonal"), initial: "0" },
  "stroke-linecap": { read: oneOf("butt round square"), initial: "butt" },
  "stroke-linejoin": { read: oneOf("miter round bevel"), initial: "miter" },
  "stroke-miterlimit": { read: number(1, Infinity), initial: "4" },
  "stroke-opacity": { read: opacity, initial: "1" },
  "stroke-width": { read: length("diagonal", 0), initial: "1" },
  "paint-order": { read: lowerCase, initial: "normal" },
  "vector-effect": { read: oneOf("none non-scaling-stroke") },
  "marker-start": marker,
  "marker-mid": marker,
  "marker-end": marker,
  "stop-color": { read: fixedColor },
  "stop-opacity": { read: opacity },
  "flood-color": { read: fixedColor },
  "flood-opacity": { read: opacity },
  "lighting-color": { read: fixedColor },

  "display": { read: lowerCase },
  "visibility": { read: oneOf("visible hidden collapse"), initial: "visible" },
  "overflow": { read: oneOf("visible hidden scroll auto clip") },
  "opacity": { read: opacity },
  "clip-path": { read: either(none, link, clipShape) },
  "clip-rule": { read: fillRule, initial: "nonzero" },
  "mask": { read: either(none, maskLayer) },
  "mask-type": { read: oneOf("alpha luminance") },
  "mask-mode": cssOnly(oneOf("alpha luminance match-source")),
  "filter": { read: either(none, filters) },
  "mix-blend-mode": cssOnly(lowerCase),
  "isolation": cssOnly(oneOf("auto isolate")),
  "color-interpolation": { read: colorSpace, initial: "sRGB" },
  "color-interpolation-filters": { read: colorSpace, initial: "linearRGB" },
  "shape-rendering": {
    read: oneOf("auto optimizeSpeed crispEdges geometricPrecision"),
    initial: "auto",
  },
  "image-rendering": {
    read: (value) => /^(pixelated|crisp-edges)$/i.test(value) ? "optimizeSpeed" : "auto",
    initial: "auto",
  },

  "transform": { read: transform("transform"), hasOwnSyntax: true },
  "translate": cssOnly(transform("translate")),
  "rotate": { read: transform("rotate"), hasOwnSyntax: true },
  "scale": { read: transform("scale"), hasOwnSyntax: true },
  "transform-origin": {
    read: (value, element) => readOrigin(value, element, { width: 1, height: 1 }) && value,
  },
  "transform-box": cssOnly(oneOf("view-box fill-box stroke-box content-box border-box")),

  "x": geometry("width"),
  "y": geometry("height"),
  "width": geometry("width", 0),
  "height": geometry("height", 0),
  "cx": geometry("width"),
  "cy": geometry("height"),
  "r": geometry("diagonal", 0),
  "rx": geometry("width", 0),
  "ry": geometry("height", 0),
  "d": { read: pathData, hasOwnSyntax: true },

  "font-family": { read: anything, initial: "serif" },
  "font-style": {
    read: (value) => /^(italic|oblique)/i.test(value) ? "italic" : "normal",
    initial: "normal",
  },
  "font-variant": { read: lowerCase, initial: "normal" },
  "font-weight": { read: fontWeight, initial: "normal" },
  "font-kerning": cssOnly(oneOf("auto normal none"), "auto"),
  "letter-spacing": spacing,
  "word-spacing": spacing,
  "text-anchor": { read: oneOf("start middle end"), initial: "start" },
  "text-decoration": { read: lowerCase },
  "text-transform": cssOnly(oneOf("none uppercase lowercase capitalize"), "none"),
  "white-space": cssOnly(lowerCase, "normal"),
  "writing-mode": { read: lowerCase, initial: "horizontal-tb" },
  "direction": { read: oneOf("ltr rtl"), initial: "ltr" },
  "dominant-baseline": { read: lowerCase, initial: "auto" },
  "alignment-baseline": { read: lowerCase },
  "baseline-shift": { read: lowerCase },

  "background-color": cssOnly(fixedColor),
  "background-image": cssOnly(anything),
  "border-color": cssOnly(fixedColor),
  "border-radius": cssOnly(anything),
  "border-style": cssOnly(lowerCase),
  "border-width": cssOnly(lowerCase),
  "border-left": cssOnly(lowerCase),
  "border-top": cssOnly(lowerCase),
  "box-shadow": cssOnly(lowerCase),
  "outline": cssOnly(lowerCase),
  "margin-left": cssOnly(anything),
  "margin-top": cssOnly(anything),
  "padding-left": cssOnly(anything),
  "padding-top": cssOnly(anything),
  "animation": cssOnly(lowerCase),
  "offset-path": cssOnly(lowerCase),
}));

/** The answer to `@supports`. A property that has no bearing on a picture counts as known. */
export function isSupported({ name, value }: Declaration): boolean {
  const property = PROPERTIES.get(name);
  if (!property) return !/^-(moz|ms|o)-/.test(name);
  return value.includes("var(") || property.read(value, create("svg")) !== undefined;
}
