import svgpath from "npm:svgpath@2.7.0";
import type { Size } from "../image.ts";
import { fontSizeOf, outerSize, pageOf, readLength, viewBoxOf } from "./css/numbers.ts";
import { IDENTITY, type Matrix, multiply, parseMatrix, translation } from "./matrix.ts";
import { type Axis, type Box, outline, roundedBox } from "./outlines.ts";
import { childrenOf, type Element, inherited, textOf } from "./tree.ts";

type Point = [x: number, y: number];

/** How many straight pieces stand for a curve when it is measured. */
const CURVE_STEPS = 32;
export const CONTAINERS = /^(svg|g|a|use|symbol|switch)$/;

/** An attribute that is a length, in user units; 0 if it is missing. */
export function lengthOf(element: Element, name: string, axis: Axis): number {
  return readLength(element.attributes.get(name) ?? "0", element, axis) ?? 0;
}

/** The path data of a shape, or undefined for any other element. */
export function outlineOf(element: Element): string | undefined {
  return outline(element.name, element.attributes, (name, axis) => lengthOf(element, name, axis));
}

export function transformPath(data: string, matrix: Matrix): string {
  return svgpath(data).matrix([...matrix]).toString();
}

/** Each subpath as a line through points. */
function flatten(data: string): Point[][] {
  const lines: Point[][] = [];
  svgpath(data).abs().unarc().unshort().iterate(([command, ...numbers], _, x, y) => {
    if (command === "M") lines.push([]);
    const line = lines.at(-1)!;
    if (command === "Z" || command === "z") line.push(line[0]);
    else if (command === "H") line.push([numbers[0]!, y]);
    else if (command === "V") line.push([x, numbers[0]!]);
    else {
      const controls = [x, y, ...numbers];
      const steps = controls.length > 4 ? CURVE_STEPS : 1;
      for (let i = 1; i <= steps; i++) line.push(pointOnCurve(controls, i / steps));
    }
  });
  return lines;
}

function pointOnCurve(controls: number[], t: number): Point {
  while (controls.length > 2) {
    controls = controls.slice(2).map((next, i) => controls[i] * (1 - t) + next * t);
  }
  return controls as Point;
}

export function pathLength(data: string): number {
  return flatten(data).flatMap((line) =>
    line.slice(1).map(([x, y], i) => Math.hypot(x - line[i][0], y - line[i][1]))
  ).reduce((sum, piece) => sum + piece, 0);
}

/** The box around an element's shapes in its own units, without strokes. That of text is a guess. */
export function boundsOf(element: Element): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  const add = (each: Element, matrix: Matrix) => {
    for (const [x, y] of flatten(transformPath(extentOf(each), matrix)).flat()) {
      [left, right] = [Math.min(left, x), Math.max(right, x)];
      [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
    }
    if (!CONTAINERS.test(each.name)) return;
    for (const child of childrenOf(each)) {
      const isUnused = child.name === "symbol" && each.name !== "use";
      if (isUnused || child.attributes.get("display") === "none") continue;
      add(child, multiply(matrix, innerMatrix(each), ownMatrix(child)));
    }
  };
  add(element, IDENTITY);
  if (left > right) return { x: 0, y: 0, width: 0, height: 0 };
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function extentOf(element: Element): string {
  if (element.name === "image") return outlineOf({ ...element, name: "rect" })!;
  if (element.name !== "text") return outlineOf(element) ?? "";
  const size = fontSizeOf(element);
  const width = 0.56 * size * textOf(element).trim().length;
  const shift = ["start", "middle", "end"].indexOf(inherited(element, "text-anchor") ?? "start");
  const x = lengthOf(element, "x", "width") - shift * width / 2;
  const y = lengthOf(element, "y", "height") - 0.905 * size;
  return roundedBox({ x, y, width, height: 1.117 * size }, 0, 0);
}

export function ownMatrix({ attributes }: Element): Matrix {
  return parseMatrix(attributes.get("transform"));
}

/** From the units of an element's children to its own. */
export function innerMatrix(element: Element): Matrix {
  if (!/^(svg|symbol|use)$/.test(element.name)) return IDENTITY;
  if (!element.parent) return viewMatrix(element, pageOf(element));
  const shift = translation(lengthOf(element, "x", "width"), lengthOf(element, "y", "height"));
  return element.name === "use" ? shift : multiply(shift, viewMatrix(element, outerSize(element)));
}

/** From the units of an element's `viewBox` to a viewport of this size. */
export function viewMatrix(element: Element, size: Size): Matrix {
  const box = viewBoxOf(element);
  if (!box) return IDENTITY;
  const [x, y, width, height] = box;
  const fit = element.attributes.get("preserveAspectRatio") ?? "";
  let [across, down] = [size.width / width, size.height / height];
  if (!fit.includes("none")) {
    across = down = (fit.includes("slice") ? Math.max : Math.min)(across, down);
  }
  const share = (axis: string) =>
    fit.includes(`${axis}Min`) ? 0 : fit.includes(`${axis}Max`) ? 1 : 0.5;
  const left = (size.width - width * across) * share("x") - x * across;
  return [across, 0, 0, down, left, (size.height - height * down) * share("Y") - y * down];
}

/** From an element's own units to those within an ancestor, or else to the picture's pixels. */
export function matrixOf(element: Element, ancestor?: Element): Matrix {
  const { parent } = element;
  if (!parent || element === ancestor) return IDENTITY;
  return multiply(matrixOf(parent, ancestor), innerMatrix(parent), ownMatrix(element));
}

export function strokeWidthOf(element: Element): number {
  return readLength(inherited(element, "stroke-width") ?? "1", element) ?? 1;
}

/** The upright box around a transformed one. */
export function transformBox({ x, y, width, height }: Box, [a, b, c, d, e, f]: Matrix): Box {
  return {
    x: a * x + c * y + e + Math.min(0, a * width) + Math.min(0, c * height),
    y: b * x + d * y + f + Math.min(0, b * width) + Math.min(0, d * height),
    width: Math.abs(a * width) + Math.abs(c * height),
    height: Math.abs(b * width) + Math.abs(d * height),
  };
}
