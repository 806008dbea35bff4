// The renderer's own drop shadow has the wrong colour in sRGB, and as a CSS function is cut short.
// So shadows are spelled out in the older filter primitives.
import { asFunction, words } from "../css/syntax.ts";
import type { Document } from "../document.ts";
import { append, childrenOf, create, type Element } from "../tree.ts";
import { referenceBox } from "./transforms.ts";

/** How many standard deviations a blur reaches. */
const BLUR_REACH = 3;
/** Room for strokes and markers around a shape, as a share of its longer side. */
const MARGIN = 0.25;

/** Turns `drop-shadow()` and `blur()` in an element's `filter` into `<filter>` elements. */
export function defineFilterFunctions(element: Element, document: Document): void {
  const list = element.attributes.get("filter");
  if (!list || !/\b(drop-shadow|blur)\(/.test(list)) return;
  const box = referenceBox(element, "stroke-box");
  let reach = MARGIN * Math.max(box.width, box.height);
  const filters = words(list).map((word) => {
    const [name, inner] = asFunction(word);
    if (name !== "blur" && name !== "drop-shadow") return word;
    const [blur, dx = "0", dy = "0", ...color] = inner.split(" ");
    reach += BLUR_REACH * Number(blur) + Math.max(Math.abs(Number(dx)), Math.abs(Number(dy)));
    const primitive = name === "blur"
      ? create("feGaussianBlur", { stdDeviation: blur })
      : create("feDropShadow", { "stdDeviation": blur, dx, dy, "flood-color": color.join(" ") });
    const filter = create("filter", {
      "filterUnits": "userSpaceOnUse",
      "x": box.x - reach,
      "y": box.y - reach,
      "width": box.width + 2 * reach,
      "height": box.height + 2 * reach,
      "color-interpolation-filters": "sRGB",
    }, [primitive]);
    expandDropShadows(filter);
    return document.define(filter);
  });
  element.attributes.set("filter", filters.join(" "));
}

/** Replaces each `<feDropShadow>` of a filter. */
export function expandDropShadows(filter: Element): void {
  const primitives = childrenOf(filter).filter(({ name }) => name.startsWith("fe"));
  filter.children = [];
  primitives.forEach((primitive, i) => {
    if (primitive.name !== "feDropShadow") return append(filter, primitive);
    const { in: input, result, ...own } = Object.fromEntries(primitive.attributes);
    const [source, shape] = [`shadow source ${i}`, `shadow shape ${i}`];
    const steps = [
      create("feOffset", { ...input && { in: input }, result: source }),
      create("feGaussianBlur", { stdDeviation: 2, ...own }),
      create("feOffset", { dx: 2, dy: 2, ...own, result: shape }),
      create("feFlood", own),
      create("feComposite", { ...own, in2: shape, operator: "in", result: shape }),
      create("feComposite", { ...own, in: source, in2: shape, ...result && { result } }),
    ];
    for (const step of steps) append(filter, step);
  });
}
