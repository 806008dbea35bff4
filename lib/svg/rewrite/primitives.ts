// Filter primitives that the renderer gets wrong, or is too slow with.
import { readNumber } from "../css/numbers.ts";
import { append, childrenOf, create, type Element } from "../tree.ts";

/** Chromium's limit. A further one changes no level. */
const MOST_OCTAVES = 9;

/** Rewrites the primitives of a filter. */
export function mendPrimitives(filter: Element): void {
  const primitives = childrenOf(filter);
  filter.children = [];
  primitives.forEach((primitive, i) => {
    const { name, attributes } = primitive;
    if (Number(attributes.get("numOctaves")) > MOST_OCTAVES) {
      attributes.set("numOctaves", `${MOST_OCTAVES}`);
    }
    for (const step of name === "feDisplacementMap" ? withOpaqueMap(primitive, i) : [primitive]) {
      append(filter, step);
    }
  });
}

/** The renderer reads a map's colours times its alpha, so the two channels are copied into an opaque one. */
function withOpaqueMap(primitive: Element, i: number): Element[] {
  const { attributes } = primitive;
  const [before, map] = [`before map ${i}`, `map ${i}`];
  const rows = ["xChannelSelector", "yChannelSelector"].map((name) =>
    [..."RGBA0"].map((channel) => Number(channel === (attributes.get(name) ?? "A"))).join(" ")
  );
  const space = attributes.get("color-interpolation-filters");
  const copy = create("feColorMatrix", {
    in: attributes.get("in2") ?? before,
    values: `${rows.join(" ")} 0 0 0 0 0 0 0 0 0 1`,
    result: map,
    ...space && { "color-interpolation-filters": space },
  });
  attributes.set("in", attributes.get("in") ?? before).set("in2", map).set("xChannelSelector", "R")
    .set("yChannelSelector", "G");
  return [create("feOffset", { result: before }), copy, primitive];
}

/** The one or two numbers of an attribute such as `stdDeviation`, as x and y. */
export function pairOf({ attributes }: Element, name: string): number[] {
  const [x = 0, y = x] = (attributes.get(name) ?? "0").trim().split(/[\s,]+/).map((each) =>
    readNumber(each) ?? 0
  );
  return [x, y];
}

/** How far, in the filter's units, its primitives can move a pixel. */
export function reachOf(primitives: readonly Element[]): number {
  const most = (each: Element, name: string): number =>
    Math.max(...pairOf(each, name).map(Math.abs));
  return primitives.reduce(
    (sum, each) =>
      sum + 3 * most(each, "stdDeviation") + most(each, "radius") + most(each, "dx") +
      most(each, "dy"),
    0,
  );
}

/** Whether what a filter does has a direction, or shows the shape of its region. */
export function hasDirection(primitives: readonly Element[], isSlanted: boolean): boolean {
  const isMasked = primitives.some(({ name }) => name === "feComposite");
  return primitives.some((each) => {
    const { name, attributes } = each;
    if (/^fe(Turbulence|ConvolveMatrix|DisplacementMap|Image|Tile|\w+Lighting)$/.test(name)) {
      return true;
    }
    if (!isSlanted) return false;
    const [x, y] = pairOf(each, name === "feMorphology" ? "radius" : "stdDeviation");
    return x !== y ||
      name === "feFlood" && !isMasked && Number(attributes.get("flood-opacity") ?? 1) > 0;
  });
}
