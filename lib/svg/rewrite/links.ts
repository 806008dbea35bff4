import { words } from "../css/syntax.ts";
import { type Document, drawnElements } from "../document.ts";
import { append, type Element, walk } from "../tree.ts";

/** What each property may refer to. */
const TARGETS = Object.entries({
  "fill": /Gradient$|^pattern$/,
  "stroke": /Gradient$|^pattern$/,
  "clip-path": /^clipPath$/,
  "mask": /^mask$/,
  "filter": /^filter$/,
  "marker-start": /^marker$/,
  "marker-mid": /^marker$/,
  "marker-end": /^marker$/,
});

/** Gives each reference one simple form, and drops those that lead nowhere, as a browser does. */
export function resolveLinks(document: Document): void {
  const drawn = new Set(drawnElements(document.root));
  for (const element of walk(document.root)) {
    const { attributes } = element;
    for (const [property, kind] of TARGETS) {
      const value = attributes.get(property);
      if (!value?.includes("url(")) continue;
      const resolved = value.replace(/url\((.*?)\)(?= |$)/gs, (_, address: string) => {
        const target = document.find(address);
        if (target && kind.test(target.name)) return `url(#${document.idOf(target)})`;
        if (/^[^#]/.test(address) && drawn.has(element)) document.warnOfLink(address);
        return "";
      }).trim();
      const isPaint = property === "fill" || property === "stroke";
      attributes.set(property, (isPaint ? words(resolved)[0] : resolved) || "none");
    }
    const target = element.name !== "use" && document.find(attributes.get("href"));
    if (target) attributes.set("href", `#${document.idOf(target)}`);
    if (drawn.has(element)) applyMaskMode(element, document);
  }
}

function applyMaskMode({ attributes }: Element, document: Document): void {
  const [value = "none", mode = "match-source"] = [
    attributes.get("mask"),
    attributes.get("mask-mode"),
  ];
  const mask = document.find(value);
  if (!mask && value !== "none") document.warnings.add("its CSS mask is left out; use a <mask>");
  if (!mask || mode === "match-source") return;
  const variant = document.copy(mask);
  variant.attributes.set("mask-type", mode);
  append(mask.parent!, variant);
  attributes.set("mask", `url(#${document.idOf(variant)})`);
}
