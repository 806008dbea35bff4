// The renderer draws a pattern, a mask, a clip or a marker anew wherever it is used, so those that use
// one another multiply.
import type { Document } from "../document.ts";
import { childrenOf, type Element, inherited, tooIntricate, walk } from "../tree.ts";

const OWN = ["clip-path", "mask", "filter"];
const INHERITED = ["fill", "stroke", "marker-start", "marker-mid", "marker-end"];
const SHAPES = /^(path|rect|circle|ellipse|line|polyline|polygon|text)$/;
const DEFINITIONS = /^(defs|clipPath|filter|marker|mask|pattern|\w+Gradient)$/;

/** Real files nest less deeply. The deadline sees to those that are merely large. */
const DEPTH_THAT_COUNTS = 3;
const MOST_DRAWN = { any: 10_000, forEachElement: 20 };

interface Cost {
  /** How many elements are drawn. */
  count: number;
  /** How many references lie within one another. */
  depth: number;
}

/** Refuses a file whose references would be drawn without end. */
export function checkReferences(document: Document): void {
  const costs = new Map<Element, Cost>();
  const costOf = (element: Element): Cost => {
    if (costs.has(element)) return costs.get(element)!;
    // The renderer drops a reference that leads back to itself.
    costs.set(element, { count: 0, depth: 0 });
    const cost = { count: 1, depth: 0 };
    const add = (other: Element, times: number, steps: number): void => {
      const { count, depth } = costOf(other);
      cost.count += times * count;
      cost.depth = Math.max(cost.depth, depth + steps);
    };
    for (const child of childrenOf(element)) if (!DEFINITIONS.test(child.name)) add(child, 1, 0);
    const { name, attributes } = element;
    for (const property of SHAPES.test(name) ? [...OWN, ...INHERITED] : OWN) {
      const value = OWN.includes(property)
        ? attributes.get(property)
        : inherited(element, property);
      const times = property === "marker-mid"
        ? (attributes.get("d") ?? attributes.get("points") ?? "").length / 4
        : 1;
      for (const link of value?.match(/url\([^)]*\)/g) ?? []) {
        const target = document.find(link);
        if (target && !target.name.endsWith("Gradient")) add(target, times, 1);
      }
    }
    const linked = /^(pattern|filter|feImage)$/.test(name) && document.find(attributes.get("href"));
    if (linked) add(linked, 1, name === "feImage" ? 1 : 0);
    costs.set(element, cost);
    return cost;
  };
  const { count, depth } = costOf(document.root);
  const most = MOST_DRAWN.any + MOST_DRAWN.forEachElement * walk(document.root).length;
  if (depth >= DEPTH_THAT_COUNTS && count > most) throw tooIntricate();
}
