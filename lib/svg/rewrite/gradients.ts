import { readLength, readNumber } from "../css/numbers.ts";
import type { Document } from "../document.ts";
import { append, childrenOf, type Element } from "../tree.ts";

/**
 * The renderer ignores a radial gradient's `fr`. The same circles come from a focus at the tip of
 * their cone, with the stops moved outwards.
 */
export function removeFocalRadii(elements: Element[], document: Document): void {
  const changes = elements.filter(({ name }) => name === "radialGradient")
    .map((gradient) => changeFor(gradient, document));
  // One gradient may take its values from another, so all are read before any is changed.
  for (const change of changes) change?.();
}

function changeFor(gradient: Element, document: Document): (() => void) | undefined {
  const chain = new Set([gradient]);
  for (const each of chain) chain.add(document.find(each.attributes.get("href")) ?? each);
  const attribute = (name: string) =>
    [...chain].find(({ attributes }) => attributes.has(name))?.attributes.get(name);
  const isAbsolute = attribute("gradientUnits") === "userSpaceOnUse";
  const length = (name: string, unset: string) => {
    const axis = name.endsWith("x") ? "width" : name.endsWith("y") ? "height" : "diagonal";
    return readLength(attribute(name) ?? unset, gradient, isAbsolute ? axis : 1) ?? 0;
  };
  const share = length("fr", "0") / length("r", "50%");
  if (!(share > 0 && share < 1)) return undefined;

  const focus = ["x", "y"].map((axis) => {
    const centre = length(`c${axis}`, "50%");
    return centre + (length(`f${axis}`, String(centre)) - centre) / (1 - share);
  });
  const stops = ([...chain].map(childrenOf).find((children) => children.length > 0) ?? [])
    .map((stop) => document.copy(stop));
  return () => {
    gradient.attributes.set("fx", String(focus[0])).set("fy", String(focus[1]));
    gradient.children = [];
    for (const stop of stops) {
      const offset = readNumber(stop.attributes.get("offset") ?? "0") ?? 0;
      stop.attributes.set("offset", String(share + Math.max(0, offset) * (1 - share)));
      append(gradient, stop);
    }
  };
}
