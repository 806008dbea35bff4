import { readLength, sideOf } from "../css/numbers.ts";
import { asFunction, commaList, unquote, words } from "../css/syntax.ts";
import { readOrigin } from "../css/transforms.ts";
import type { Document } from "../document.ts";
import { type Box, ellipse, roundedBox } from "../outlines.ts";
import { create, type Element } from "../tree.ts";
import { referenceBox } from "./transforms.ts";

/** Turns a `clip-path` that is a CSS shape, such as `circle()`, into a `<clipPath>`. */
export function clipToShape(element: Element, document: Document): void {
  const value = element.attributes.get("clip-path") ?? "none";
  if (/^(none$|url\()/.test(value)) return;
  const parts = words(value);
  const box = referenceBox(element, parts.find((part) => part.endsWith("-box")) ?? "stroke-box");
  const [name, inner] = asFunction(parts.find((part) => part.endsWith(")")) ?? "inset(0)");
  const items = commaList(inner);
  const rule = /^(evenodd|nonzero)$/.test(items[0]) ? items.shift()! : "nonzero";
  const d = shapeOutline(name, items, element, box);
  if (d === undefined) {
    document.warnings.add(`its clip-path ${name}() is left out; use a <clipPath>`);
    element.attributes.delete("clip-path");
    return;
  }
  const path = create("path", { d, "clip-rule": rule, transform: `translate(${box.x} ${box.y})` });
  element.attributes.set("clip-path", document.define(create("clipPath", {}, [path])));
}

/** Path data that counts from the corner of the box. */
function shapeOutline(
  name: string,
  items: string[],
  element: Element,
  box: Box,
): string | undefined {
  const length = (value: string, whole: number) => readLength(value, element, whole) ?? 0;
  const [main, rest] = items[0].split(/(?:^|\s)(?:at|round)\s/).map(words);
  const { width, height } = box;
  switch (name) {
    case "path":
      return unquote(items[0]);
    case "polygon":
      return `M${items.flatMap((point) => readOrigin(point, element, box) ?? []).join(" ")}Z`;
    case "circle":
    case "ellipse": {
      const [x, y] = readOrigin(rest?.join(" ") ?? "center", element, box) ?? [0, 0];
      const radius = (value = "closest-side", whole: number, ...sides: number[]) =>
        value.endsWith("-side")
          ? (value.startsWith("closest") ? Math.min : Math.max)(...sides.map(Math.abs))
          : length(value, whole);
      if (name === "ellipse") {
        return ellipse(
          x,
          y,
          radius(main[0], width, x, width - x),
          radius(main[1], height, y, height - y),
        );
      }
      const r = radius(main[0], sideOf(box, "diagonal"), x, width - x, y, height - y);
      return ellipse(x, y, r, r);
    }
    case "inset":
    case "rect":
    case "xywh": {
      const [first, second = first, third = first, fourth = second] = main;
      const sides = name === "xywh" ? [width, height] : [height, width];
      const [a, b, c, d] = [first, second, third, fourth].map((each = "", i) =>
        length(each, sides[i % 2])
      );
      const [x, y, across, down] = {
        inset: [d, a, width - b - d, height - a - c],
        rect: [d, a, b - d, c - a],
        xywh: [a, b, c, d],
      }[name];
      const [rx, ry] = [width, height].map((whole) => length(rest?.[0] ?? "0", whole));
      const fit = Math.min(1, across / 2 / rx, down / 2 / ry) || 0;
      return roundedBox({ x, y, width: across, height: down }, rx * fit, ry * fit);
    }
  }
}
