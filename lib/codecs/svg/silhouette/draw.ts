// Draws the commonest kind of icon without the renderer, whose start alone takes longer than
// hundreds of these: shapes in the ink only, filled, or stroked with round caps and joins.
import { type Bitmap, createBitmap, type Rgba, type Size } from "../../../image.ts";
import { attributesFrom } from "../../xml.ts";
import { outline } from "../outlines.ts";
import { parseViewBox } from "../size.ts";
import { fill, stroke } from "./coverage.ts";
import { flatten } from "./flatten.ts";

interface Shape {
  data: string;
  fill?: "nonzero" | "evenodd";
  /** 0 for no stroke. */
  strokeWidth: number;
}

/** An icon of that kind. */
export interface Silhouette {
  viewBox: number[];
  shapes: Shape[];
}

/** The attributes that are inherited, and what they start as. */
const INITIAL = {
  "fill": "currentColor",
  "fill-rule": "nonzero",
  "stroke": "none",
  "stroke-width": "1",
  "stroke-linecap": "butt",
  "stroke-linejoin": "miter",
};
type Style = typeof INITIAL;

/** Beyond these, the renderer is the better choice. */
const MAX_TEXT = 50_000;
const MAX_PIXELS = 1 << 22;
const MIN_STROKE_PIXELS = 1.5;
const MAX_COORDINATE = 1e5;
/** How far a curve may be off, in pixels. */
const TOLERANCE = 0.04;

/** What has no bearing on the picture, then the start of a tag, or else the end of the file. */
const NEXT_TAG =
  /(?:\s|^<\?xml[^>]*>|<!--(?:-?[^-])*-->|<(title|desc)>[^<&]*<\/\1>)*(?:<(\/?)(\w+)|$)/y;
const TAG_END = /\s*(\/?)>/y;
const UNSUPPORTED = /opacity|transform|dash|^clip-path$|^preserveAspectRatio$|^(?!xmlns:|xml:).*:/;

/** Reads a plain SVG that has only ink. Undefined if it has anything else, or any error. */
export function readSilhouette(text: string): Silhouette | undefined {
  if (text.length > MAX_TEXT) return undefined;
  const open: { name: string; style: Style }[] = [];
  const shapes: Shape[] = [];
  let viewBox: number[] | undefined;
  for (let at = 0;; at = TAG_END.lastIndex) {
    NEXT_TAG.lastIndex = at;
    const [found, , closes, name] = NEXT_TAG.exec(text) ?? [];
    if (!name) {
      return found !== undefined && !open.length && viewBox ? { viewBox, shapes } : undefined;
    }

    const attributes = new Map<string, string>();
    const style = { ...open.at(-1)?.style ?? INITIAL };
    const attribute = attributesFrom(at = NEXT_TAG.lastIndex);
    for (let pair; (pair = attribute.exec(text)); at = attribute.lastIndex) {
      const key = pair[1], value = pair[2] ?? pair[3];
      if (UNSUPPORTED.test(key) || attributes.has(key) || /[&<%]/.test(value)) return undefined;
      if (key === "xmlns" && value !== "http://www.w3.org/2000/svg") return undefined;
      if (key in style) style[key as keyof Style] = value;
      attributes.set(key, value);
    }
    TAG_END.lastIndex = at;
    const isEmpty = TAG_END.exec(text)?.[1];
    if (isEmpty === undefined) return undefined;

    const parent = open.at(-1)?.name;
    if (closes) {
      if (open.pop()?.name !== name) return undefined;
      continue;
    }
    if (name === "svg") viewBox = parseViewBox(attributes.get("viewBox"));
    else if (parent !== "svg" && parent !== "g") return undefined;
    else if (name !== "g") {
      const shape = shapeOf(name, attributes, style);
      if (!shape) return undefined;
      shapes.push(shape);
    }
    if (!isEmpty) open.push({ name, style });
  }
}

function shapeOf(name: string, attributes: Map<string, string>, style: Style): Shape | undefined {
  const data = outline(name, attributes, (key) => parseFloat(attributes.get(key) ?? "0"));
  const strokeWidth = style.stroke === "none" ? 0 : parseFloat(style["stroke-width"]);
  const isRound = style["stroke-linecap"] === "round" && style["stroke-linejoin"] === "round";
  if (data === undefined || strokeWidth !== 0 && !isRound) return undefined;
  const rule = style["fill-rule"] as Shape["fill"];
  return { data, strokeWidth, fill: style.fill === "none" ? undefined : rule };
}

/** Undefined if the renderer must draw it at this size, or in this ink. */
export function drawSilhouette(icon: Silhouette, size: Size, ink: Rgba): Bitmap | undefined {
  if (size.width * size.height > MAX_PIXELS || ink[3] < 255) return undefined;
  const [left, top, width, height] = icon.viewBox;
  const scale = Math.min(size.width / width, size.height / height);
  const dx = (size.width - width * scale) / 2 - left * scale;
  const dy = (size.height - height * scale) / 2 - top * scale;

  const bitmap = createBitmap(size.width, size.height);
  for (const shape of icon.shapes) {
    const pixels = shape.strokeWidth * scale;
    const lines = flatten(shape.data, TOLERANCE / scale);
    if (!lines || pixels !== 0 && !(pixels >= MIN_STROKE_PIXELS && pixels < MAX_COORDINATE)) return;
    for (const line of lines) {
      for (let i = 0; i < line.length; i++) {
        line[i] = line[i] * scale + (i & 1 ? dy : dx);
        if (!(Math.abs(line[i]) < MAX_COORDINATE)) return undefined;
      }
    }
    if (shape.fill) fill(bitmap, lines, shape.fill === "evenodd");
    if (pixels > 0) stroke(bitmap, lines, pixels / 2);
  }
  if (ink[0] + ink[1] + ink[2] > 0) paint(bitmap, ink);
  return bitmap;
}

function paint({ data }: Bitmap, ink: Rgba): void {
  for (let i = 0; i < data.length; i += 4) {
    if (data[i + 3] > 0) {
      for (let channel = 0; channel < 3; channel++) data[i + channel] = ink[channel];
    }
  }
}
