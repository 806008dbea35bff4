// An icon that draws itself starts blank, so it is shown as its animation leaves it.
import type { Document } from "../document.ts";
import { type Element, walk } from "../tree.ts";

const CLOCK = /^([+-]?[\d.]+)(ms|s|min)?$/;
const SECONDS: Record<string, number> = { ms: 0.001, s: 1, min: 60 };
/** What CSS spells otherwise than the attribute. */
const ATTRIBUTE_ONLY = /^(d|points|href|class|viewBox|\w*[tT]ransform)$/;
const MOST_LINKS = 100;

/** Gives each element the values at which its `<animate>`, `<set>` and `<animateTransform>` stay. */
export function freezeAnimations(document: Document): void {
  const frozen = walk(document.root)
    .filter(({ name }) => /^(animate|animateTransform|set)$/.test(name))
    .map((animation) => ({ animation, begin: beginOf(animation, document) }))
    .filter(({ animation, begin }) => begin < Infinity && stays(animation));
  // Of two for one attribute, the one that begins later wins.
  for (const { animation } of frozen.sort((a, b) => a.begin - b.begin)) {
    const { name, attributes, parent } = animation;
    const target = attributes.has("href") ? document.find(attributes.get("href")) : parent;
    const key = attributes.get("attributeName")?.replace(/^xlink:/, "") ?? "";
    let value = attributes.get("values")?.split(";").findLast((each) => each.trim()) ??
      attributes.get("to");
    if (!target || value === undefined || !/^[a-zA-Z][\w-]*$/.test(key)) continue;
    if (name === "animateTransform") {
      const earlier = attributes.get("additive") === "sum" ? target.attributes.get(key) ?? "" : "";
      value = `${earlier} ${attributes.get("type") ?? "translate"}(${value})`;
    }
    target.attributes.set(key, value.trim());
    if (ATTRIBUTE_ONLY.test(key)) continue;
    target.attributes.set("style", `${target.attributes.get("style") ?? ""};${key}:${value}`);
  }
}

function stays({ name, attributes }: Element): boolean {
  if (name === "set" && !attributes.has("end") && !CLOCK.test(attributes.get("dur") ?? "")) {
    return true;
  }
  return attributes.get("fill") === "freeze" &&
    ![attributes.get("repeatCount"), attributes.get("repeatDur")].includes("indefinite");
}

function secondsOf(text = ""): number {
  const [, number, unit = "s"] = CLOCK.exec(text.replace(/\s/g, "")) ?? [];
  return Number(number) * SECONDS[unit];
}

/** When it first begins. One that waits for a click, or for itself, never does. */
function beginOf(animation: Element, document: Document, links = 0): number {
  const [first] = (animation.attributes.get("begin") ?? "0").split(";");
  const [, id, event, offset = "0"] = /^\s*([\w-]+)\.(begin|end)\s*([+-].*)?$/s.exec(first) ?? [];
  const other = id && links < MOST_LINKS && document.find(`#${id}`);
  const time = other
    ? beginOf(other, document, links + 1) +
      (event === "end" ? secondsOf(other.attributes.get("dur")) : 0) + secondsOf(offset)
    : secondsOf(first);
  return Number.isNaN(time) ? Infinity : time;
}
