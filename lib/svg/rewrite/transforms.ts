import { pageOf, viewportOf } from "../css/numbers.ts";
import { readOrigin, readTransform } from "../css/transforms.ts";
import { boundsOf, strokeWidthOf } from "../geometry.ts";
import { IDENTITY, multiply, parseMatrix, printMatrix, translation } from "../matrix.ts";
import type { Box } from "../outlines.ts";
import { type Element, inherited, walk } from "../tree.ts";

const PROPERTIES = ["translate", "rotate", "scale", "transform"];

/** Turns the transforms of CSS, with their origin, into one `transform` attribute. */
export function flattenTransforms(root: Element): void {
  // An element's box depends on the transforms within it, so those come first.
  for (const element of walk(root).reverse()) {
    const { attributes, name, parent } = element;
    const key = name === "pattern"
      ? "patternTransform"
      : name.endsWith("Gradient")
      ? "gradientTransform"
      : "transform";
    const values = PROPERTIES.map((property) => attributes.get(`css:${property}`));
    const origin = attributes.get("transform-origin") ?? (parent ? undefined : "center");
    const kind = attributes.get("transform-box") ?? "view-box";
    if (!values.some(Boolean) && !(attributes.has(key) && (origin || kind !== "view-box"))) {
      continue;
    }

    const box = referenceBox(element, kind);
    const [dx, dy] = readOrigin(origin ?? "0 0", element, box)!;
    const steps = PROPERTIES.map((property, i) => {
      if (values[i]) return readTransform(property, values[i], element, box) ?? IDENTITY;
      return property === "transform" ? parseMatrix(attributes.get(key)) : IDENTITY;
    });
    const [x, y] = [box.x + dx, box.y + dy];
    attributes.set(key, printMatrix(multiply(translation(x, y), ...steps, translation(-x, -y))));
  }
}

/** The box that a keyword such as `fill-box` names. */
export function referenceBox(element: Element, kind: string): Box {
  if (!element.parent) return { x: 0, y: 0, ...pageOf(element) };
  if (kind === "view-box") return { x: 0, y: 0, ...viewportOf(element) };
  const box = boundsOf(element);
  if (/^(fill|content|padding)-box$/.test(kind) || inherited(element, "stroke") === "none") {
    return box;
  }
  const stroke = strokeWidthOf(element);
  const [x, y] = [box.x - stroke / 2, box.y - stroke / 2];
  return { x, y, width: box.width + stroke, height: box.height + stroke };
}
