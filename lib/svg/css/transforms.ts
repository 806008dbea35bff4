import type { Size } from "../../image.ts";
import { IDENTITY, type Matrix, multiply, translation } from "../matrix.ts";
import type { Element } from "../tree.ts";
import { readDegrees, readLength, readNumber } from "./numbers.ts";
import { asFunction, commaList, words } from "./syntax.ts";

const POSITIONS = new Map(
  Object.entries({ left: "0%", top: "0%", center: "50%", right: "100%", bottom: "100%" }),
);

/**
 * The matrix of `transform`, `translate`, `rotate` or `scale` as CSS writes them, or undefined if
 * the value is invalid. Depth is dropped. Percentages are of `box`.
 */
export function readTransform(
  property: string,
  value: string,
  element: Element,
  box: Size,
): Matrix | undefined {
  const parts = words(value.toLowerCase());
  if (parts.join() === "none") return IDENTITY;
  let calls: [string, string[]][];
  if (property === "transform") {
    calls = parts.map(asFunction).map(([name, inner]) => [name, commaList(inner)]);
  } else if (property !== "rotate" || parts.length === 1) calls = [[property, parts.slice(0, 2)]];
  else calls = [parts.length === 2 ? [`rotate${parts[0]}`, [parts[1]]] : ["rotate3d", parts]];
  const matrix = multiply(...calls.map(([name, items]) => matrixOf(name, items, element, box)));
  return parts.length > 0 && matrix.every(Number.isFinite) ? matrix : undefined;
}

/** What is invalid comes out as NaN. */
function matrixOf(name: string, items: string[], element: Element, box: Size): Matrix {
  // Unlike an attribute, CSS wants a unit on all but 0.
  const item = (i: number) => Number(items[i]) ? "" : items[i] ?? "0";
  const radians = (i: number) => (readDegrees(item(i)) ?? NaN) * Math.PI / 180;
  const x = (i: number) => readLength(item(i), element, box.width) ?? NaN;
  const y = (i: number) => readLength(item(i), element, box.height) ?? NaN;
  const numbers = items.map((each) => readNumber(each) ?? NaN);
  switch (name) {
    case "matrix":
      return numbers.length === 6 ? numbers : [NaN];
    case "matrix3d":
      return [0, 1, 4, 5, 12, 13].map((i) => numbers[i]);
    case "translate":
    case "translate3d":
      return translation(x(0), y(1));
    case "translatex":
      return translation(x(0), 0);
    case "translatey":
      return translation(0, y(0));
    case "scale":
    case "scale3d":
      return [numbers[0], 0, 0, numbers[1] ?? numbers[0], 0, 0];
    case "scalex":
      return [numbers[0], 0, 0, 1, 0, 0];
    case "scaley":
      return [1, 0, 0, numbers[0], 0, 0];
    case "skew":
    case "skewx":
      return [1, Math.tan(radians(1)), Math.tan(radians(0)), 1, 0, 0];
    case "skewy":
      return [1, Math.tan(radians(0)), 0, 1, 0, 0];
    case "rotate":
    case "rotatez":
      return items.length === 1 ? rotation([0, 0, 1], radians(0)) : [NaN];
    case "rotatex":
      return rotation([1, 0, 0], radians(0));
    case "rotatey":
      return rotation([0, 1, 0], radians(0));
    case "rotate3d":
      return rotation(numbers.slice(0, 3), radians(3));
    default:
      return /^(translatez|scalez|perspective)$/.test(name) ? IDENTITY : [NaN];
  }
}

/** A turn about an axis in space, seen from the front. */
function rotation(axis: number[], radians: number): Matrix {
  const [x, y, z] = axis.map((each) => each / Math.hypot(...axis));
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  const shear = x * y * (1 - cos);
  return [cos + x * x * (1 - cos), shear + z * sin, shear - z * sin, cos + y * y * (1 - cos), 0, 0];
}

/** A position such as `top left` or `50% 4px`, from the corner of a box. */
export function readOrigin(value: string, element: Element, box: Size): number[] | undefined {
  const [first = "", second = "center"] = words(value.toLowerCase());
  const isSwapped = /^(top|bottom)$/.test(first) || /^(left|right)$/.test(second);
  const [x, y] = (isSwapped ? [second, first] : [first, second]).map((part, i) =>
    readLength(POSITIONS.get(part) ?? part, element, i === 0 ? box.width : box.height)
  );
  return x === undefined || y === undefined ? undefined : [x, y];
}
