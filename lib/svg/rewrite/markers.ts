import { viewBoxOf } from "../css/numbers.ts";
import type { Document } from "../document.ts";
import { lengthOf } from "../geometry.ts";
import { append, closest, create, type Element, inherited, walk } from "../tree.ts";

const PLACES = ["marker-start", "marker-mid", "marker-end"];
const PAINTS = ["fill", "stroke"];
const MARKER_SIDE = "3";

/** Resolves `context-fill`, `context-stroke` and `auto-start-reverse`, which the renderer lacks. */
export function resolveContexts(drawn: Element[], document: Document): void {
  for (const element of drawn) {
    const host = closest(element.parent, ({ name }) => name === "use" || name === "marker");
    if (host?.name !== "marker" && element.name !== "marker") takePaints(element, host);
  }
  // The renderer would put markers on these shapes too.
  for (const shape of drawn.filter(({ name }) => /^(rect|circle|ellipse)$/.test(name))) {
    for (const place of PLACES) if (inherited(shape, place)) shape.attributes.set(place, "none");
  }
  const variants = new Map<string, string>();
  for (const shape of drawn.filter(({ name }) => /^(path|line|polyline|polygon)$/.test(name))) {
    for (const place of PLACES) {
      const link = inherited(shape, place);
      const marker = document.find(link);
      if (!marker) continue;
      // The renderer skips a path with no fill and no stroke, and its markers with it.
      if (PAINTS.every((name) => inherited(shape, name) === "none")) {
        shape.attributes.set("fill", "transparent");
      }
      const key = [link, place, ...PAINTS.map((name) => paintOf(shape, name))].join();
      if (!variants.has(key)) variants.set(key, variantOf(marker, shape, place, document) ?? link!);
      shape.attributes.set(place, variants.get(key)!);
    }
  }
}

function paintOf(element: Element, name: string): string {
  const paint = inherited(element, name)!;
  return paint === "currentColor" ? inherited(element, "color")! : paint;
}

function needsContext(element: Element, name: string): boolean {
  return inherited(element, name)?.startsWith("context-") ?? false;
}

function takePaints(element: Element, host: Element | undefined): void {
  for (const name of PAINTS.filter((name) => needsContext(element, name))) {
    const wanted = inherited(element, name)!.slice("context-".length);
    element.attributes.set(name, host ? paintOf(host, wanted) : "none");
  }
}

/** A link to a copy of the marker that suits this place on this shape, if it needs one. */
function variantOf(
  marker: Element,
  shape: Element,
  place: string,
  document: Document,
): string | undefined {
  const reverses = marker.attributes.get("orient") === "auto-start-reverse";
  const hasContext = walk(marker).some((each) => PAINTS.some((name) => needsContext(each, name)));
  if (!reverses && !hasContext) return undefined;
  const variant = document.copy(marker);
  append(marker.parent!, variant);
  for (const element of walk(variant)) takePaints(element, shape);
  if (reverses) variant.attributes.set("orient", "auto");
  if (reverses && place === "marker-start") turnAround(variant);
  return `url(#${document.idOf(variant)})`;
}

/** Turns a marker's content and its window about its reference point. */
function turnAround(marker: Element): void {
  const { attributes } = marker;
  const [x, y] = [lengthOf(marker, "refX", "width"), lengthOf(marker, "refY", "height")];
  const sides = ["markerWidth", "markerHeight"]
    .map((name) => parseFloat(attributes.get(name) ?? MARKER_SIDE));
  const [left, top, width, height] = viewBoxOf(marker) ?? [0, 0, ...sides];
  attributes.set("viewBox", `${2 * x - left - width} ${2 * y - top - height} ${width} ${height}`);
  const turned = create("g", { transform: `rotate(180 ${x} ${y})` }, marker.children);
  marker.children = [];
  append(marker, turned);
}
