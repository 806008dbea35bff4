// The commonest kind of icon: filled and stroked shapes in one colour. It is drawn without the
// renderer, whose start alone takes longer than hundreds of these.
import { INK } from "../ink.ts";
import { IDENTITY, type Matrix, multiply, parseMatrix } from "../matrix.ts";
import { outline } from "../outlines.ts";
import { parseViewBox } from "../size.ts";
import { childrenOf, type Element } from "../tree.ts";
import type { Pen } from "./stroke.ts";

export interface Shape {
  data: string;
  matrix: Matrix;
  fill?: { isEvenOdd: boolean; opacity: number };
  stroke?: Pen & { opacity: number };
}

/** An icon that is of that kind if its paints come to one colour. */
export interface Silhouette {
  viewBox: number[];
  shapes: Shape[];
  paints: Set<string>;
  isAllInk: boolean;
}

/** The attributes that are inherited, and what they start as. */
const INITIAL = {
  "color": INK,
  "fill": INK,
  "fill-opacity": "1",
  "fill-rule": "nonzero",
  "stroke": "none",
  "stroke-dasharray": "none",
  "stroke-linecap": "butt",
  "stroke-linejoin": "miter",
  "stroke-miterlimit": "4",
  "stroke-opacity": "1",
  "stroke-width": "1",
};
type Style = typeof INITIAL;

/** Beyond this many characters of path data, the renderer is the better choice. */
const MAX_DATA = { shape: 50_000, all: 200_000 };
/** These draw nothing unless something refers to them. */
const DEFINITIONS = /^(defs|clipPath|\w+Gradient)$/;
/** A list of transforms in the usual spelling. */
const TRANSFORMS =
  /^(\s*((translate|scale)\((N|NSN)\)|rotate\((N|NSNSN)\)|matrix\(NSNSNSNSNSN\)),?)*\s*$/;

/** Reads a tree that `simplify` has made. Undefined if it needs the renderer. */
export function readSilhouette(root: Element): Silhouette | undefined {
  const viewBox = parseViewBox(root.attributes.get("viewBox"));
  const fit = root.attributes.get("preserveAspectRatio") ?? "xMidYMid";
  if (!viewBox || !/^xMidYMid( meet)?$/.test(fit)) return undefined;
  const shapes: Shape[] = [];
  const paints = new Set<string>();
  let dataLength = 0;

  function visit(element: Element, outer: Style, outerMatrix: Matrix): boolean {
    const { name, attributes } = element;
    if (DEFINITIONS.test(name) || attributes.get("display") === "none") return true;
    const style = { ...outer };
    for (const [key, value] of attributes) {
      if (key === "clip-path" || value.endsWith("%") && element !== root) return false;
      if (key in style) style[key as keyof Style] = value;
    }
    const transform = attributes.get("transform");
    const own = transform === undefined ? IDENTITY : matrixOf(transform);
    if (!own) return false;
    const matrix = own === IDENTITY ? outerMatrix : multiply(outerMatrix, own);
    if (name === "svg" || name === "g") {
      return !attributes.has("opacity") &&
        childrenOf(element).every((child) => visit(child, style, matrix));
    }

    const shape = shapeOf(element, style, matrix);
    if (!shape || shape.data.length > MAX_DATA.shape) return false;
    for (const key of ["fill", "stroke"] as const) {
      if (shape[key]) paints.add(style[key] === "currentColor" ? style.color : style[key]);
    }
    shapes.push(shape);
    return (dataLength += shape.data.length) <= MAX_DATA.all;
  }

  if (!visit(root, INITIAL, IDENTITY)) return undefined;
  return { viewBox, shapes, paints, isAllInk: [...paints].every((paint) => paint === INK) };
}

function shapeOf({ name, attributes }: Element, style: Style, matrix: Matrix): Shape | undefined {
  const data = outline(name, attributes, (key) => parseFloat(attributes.get(key) ?? "0"));
  const shareOf = (text: string): number => Math.min(1, Number(text));
  const opacity = shareOf(attributes.get("opacity") ?? "1");
  const width = style.stroke === "none" ? 0 : Number(style["stroke-width"].replace("px", ""));
  const isFilled = style.fill !== "none";
  // Where fill and stroke overlap, the opacity of the whole counts once.
  const needsLayer = opacity < 1 && isFilled && width > 0;
  const isDashed = width > 0 && style["stroke-dasharray"] !== "none";
  const [fillOpacity, strokeOpacity] = [style["fill-opacity"], style["stroke-opacity"]].map(
    shareOf,
  );
  const miterLimit = Number(style["stroke-miterlimit"]);
  const isSound = opacity + width + fillOpacity + strokeOpacity >= 0 && miterLimit >= 1;
  if (data === undefined || needsLayer || isDashed || !isSound) return undefined;

  const shape: Shape = { data, matrix };
  if (isFilled) {
    shape.fill = { isEvenOdd: style["fill-rule"] === "evenodd", opacity: opacity * fillOpacity };
  }
  if (width > 0) {
    const [cap, join] = [style["stroke-linecap"], style["stroke-linejoin"]];
    shape.stroke = { radius: width / 2, cap, join, miterLimit, opacity: opacity * strokeOpacity };
  }
  return shape;
}

/** The transform before, which the shapes of a file often share. */
let last: { text: string; matrix?: Matrix } = { text: "", matrix: IDENTITY };

function matrixOf(text: string): Matrix | undefined {
  if (text !== last.text) {
    const form = text.replace(/\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?\s*/g, "N")
      .replace(/N,?(?=N)/g, "NS");
    last = { text, matrix: TRANSFORMS.test(form) ? parseMatrix(text) : undefined };
  }
  return last.matrix;
}
