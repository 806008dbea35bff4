import { readLength } from "../css/numbers.ts";
import { matrixOf, outlineOf, pathLength, strokeWidthOf, transformPath } from "../geometry.ts";
import { invert, printMatrix } from "../matrix.ts";
import { append, create, type Element, inherited, tooIntricate } from "../tree.ts";

const GEOMETRY = [
  "d",
  "points",
  "x",
  "y",
  "width",
  "height",
  "cx",
  "cy",
  "r",
  "rx",
  "ry",
  "x1",
  "y1",
  "x2",
  "y2",
];

/** The renderer makes a shape of each dash, and gives up in silence at a million. */
const MOST_DASHES = 100_000;

/** Refuses a stroke with too many dashes. */
export function checkDashes(element: Element): void {
  const lengths = lengthsOf(element, "stroke-dasharray");
  const outline = lengths && inherited(element, "stroke") !== "none" && outlineOf(element);
  if (!outline) return;
  const pair = 2 * lengths.reduce((sum, each) => sum + each) / lengths.length;
  if (pair > 0 && pathLength(outline) / pair > MOST_DASHES) throw tooIntricate();
}

/** Gives a stroke what `pathLength` and `vector-effect` ask for, which the renderer ignores. */
export function adjustStroke(element: Element): void {
  const { attributes } = element;
  const stated = Number(attributes.get("pathLength"));
  const isNonScaling = attributes.get("vector-effect") === "non-scaling-stroke";
  if (!(stated > 0 || isNonScaling) || inherited(element, "stroke") === "none") return;
  const outline = outlineOf(element);
  if (outline && stated > 0) scaleDashes(element, pathLength(outline) / stated);
  if (!isNonScaling) return;

  const matrix = matrixOf(element);
  const [a, b, c, d] = matrix;
  const scale = Math.sqrt(Math.abs(a * d - b * c));
  if (!(scale > 0)) return;
  const isEven = Math.abs(Math.hypot(a, b) * Math.hypot(c, d) / scale ** 2 - 1) < 1e-4 &&
    Math.abs(Math.hypot(a, b) / scale - 1) < 1e-4;
  if (isEven || !outline || element.parent!.name === "clipPath") {
    attributes.set("stroke-width", String(strokeWidthOf(element) / scale));
    scaleDashes(element, 1 / scale);
    return;
  }
  // No one width suits a stretched shape, so the stroke becomes a path in the picture's own pixels.
  const fill = create(element.name, { stroke: "none" });
  for (const name of GEOMETRY.filter((name) => attributes.has(name))) {
    fill.attributes.set(name, attributes.get(name)!);
  }
  const stroke = create("path", {
    "d": transformPath(outline, matrix),
    "transform": printMatrix(invert(matrix)),
    "fill": "none",
    "marker-start": "none",
    "marker-mid": "none",
    "marker-end": "none",
  });
  element.name = "g";
  const isStrokeFirst = inherited(element, "paint-order")?.startsWith("stroke");
  for (const part of isStrokeFirst ? [stroke, fill] : [fill, stroke]) append(element, part);
}

function scaleDashes(element: Element, factor: number): void {
  for (const name of ["stroke-dasharray", "stroke-dashoffset"]) {
    const lengths = lengthsOf(element, name);
    if (lengths) element.attributes.set(name, lengths.map((each) => each * factor).join(" "));
  }
}

function lengthsOf(element: Element, name: string): number[] | undefined {
  const value = inherited(element, name) ?? "none";
  return value === "none" ? undefined : value.split(" ").map((each) => readLength(each, element)!);
}
