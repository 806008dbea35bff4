import { calc } from "npm:@csstools/css-calc@3.4.4";
import type { Size } from "../../image.ts";
import type { Axis } from "../outlines.ts";
import { parseViewBox, PIXELS_PER_UNIT } from "../size.ts";
import { closest, type Element, inherited } from "../tree.ts";

export const FONT_SIZE = 16;
/** What the renderer takes for the page of an SVG that states no size. */
const UNSTATED_SIDE = 100;
const QUANTITY = /(?<![\w.#])([+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)([a-z]+|%)?/gi;
const DEGREES_PER_UNIT = new Map(
  Object.entries({ "": 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }),
);

/** The value of a number or a calculation, given the worth of each unit. */
function evaluate(value: string, worth: (unit: string) => number | undefined): number | undefined {
  const unitless = value.trim().replace(
    QUANTITY,
    (_, number, unit = "") => String(number * (worth(unit.toLowerCase()) ?? NaN)),
  );
  if (!unitless || unitless.includes("NaN")) return undefined;
  const result = unitless.includes("(") ? calculated(unitless) : Number(unitless);
  return Number.isFinite(result) ? result : undefined;
}

function calculated(expression: string): number {
  try {
    return Number(calc(expression));
  } catch {
    // It throws on a bracket that is never closed.
    return NaN;
  }
}

/** A number, where 100% is 1. */
export function readNumber(value: string): number | undefined {
  return evaluate(value, (unit) => unit === "" ? 1 : unit === "%" ? 0.01 : undefined);
}

export function readDegrees(value: string): number | undefined {
  return evaluate(value, (unit) => DEGREES_PER_UNIT.get(unit));
}

/** A length in user units. `whole` is what 100% is: a number, or a side of the viewport. */
export function readLength(
  value: string,
  element: Element,
  whole: Axis | number = "diagonal",
): number | undefined {
  return evaluate(value, (unit) => {
    if (unit === "%") {
      return (typeof whole === "number" ? whole : sideOf(viewportOf(element), whole)) / 100;
    }
    if (unit === "em") return fontSizeOf(element);
    if (unit === "ex" || unit === "ch") return fontSizeOf(element) / 2;
    if (!/^v(w|h|min|max)$/.test(unit)) return PIXELS_PER_UNIT.get(unit);
    const { width, height } = pageOf(element);
    const sides = { w: width, h: height, min: Math.min(width, height) };
    return (sides[unit.slice(1) as keyof typeof sides] ?? Math.max(width, height)) / 100;
  });
}

export function fontSizeOf(element: Element | undefined): number {
  return Number(inherited(element, "font-size") ?? FONT_SIZE);
}

/** The size of the whole picture, in pixels. */
export function pageOf(element: Element): Size {
  const { attributes } = closest(element, ({ parent }) => !parent)!;
  const side = (name: string) => Number(attributes.get(name)) || UNSTATED_SIDE;
  return { width: side("width"), height: side("height") };
}

export function viewBoxOf({ attributes }: Element): number[] | undefined {
  return parseViewBox(attributes.get("viewBox"));
}

/** The size, in user units, that the element's percentages refer to. */
export function viewportOf(element: Element): Size {
  const viewport = closest(
    element.parent,
    (each) =>
      each.name === "svg" ||
      each.name === "symbol" && (each.attributes.has("viewBox") || each.parent?.name === "use"),
  );
  const box = viewBoxOf(viewport ?? element);
  if (box) return { width: box[2], height: box[3] };
  return viewport?.parent ? outerSize(viewport) : pageOf(element);
}

/** The size that a nested `<svg>` or a used `<symbol>` takes up. */
export function outerSize(element: Element): Size {
  const use = element.parent?.name === "use" ? element.parent : undefined;
  const whole = viewportOf(element);
  const side = (name: "width" | "height") => {
    const value = use?.attributes.get(name) ?? element.attributes.get(name) ?? "";
    return readLength(value, element, whole[name]) ?? whole[name];
  };
  return { width: side("width"), height: side("height") };
}

export function sideOf(size: Size, axis: Axis): number {
  return axis === "diagonal" ? Math.hypot(size.width, size.height) / Math.SQRT2 : size[axis];
}
