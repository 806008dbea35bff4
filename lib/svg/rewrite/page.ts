import { pageOf, readLength } from "../css/numbers.ts";
import { words } from "../css/syntax.ts";
import type { Document } from "../document.ts";
import { ownMatrix, transformBox } from "../geometry.ts";
import { roundedBox } from "../outlines.ts";
import { create, type Element } from "../tree.ts";

/** What works on the root's box as a whole, in pixels rather than in the units of its `viewBox`. */
const BOX_EFFECTS = ["transform", "opacity", "filter", "clip-path", "mask"];

const LEAST_IN_VIEW = 0.6;

const BORDER_WIDTHS = new Map([["thin", 1], ["medium", 3], ["thick", 5]]);

/** A browser moves the root in pixels and about its middle, where Qt and its author meant its own units. */
export function warnOfRootTransform({ root, warnings }: Document): void {
  const { width, height } = pageOf(root);
  const moved = transformBox({ x: 0, y: 0, width, height }, ownMatrix(root));
  const across = Math.min(width, moved.x + moved.width) - Math.max(0, moved.x);
  const down = Math.min(height, moved.y + moved.height) - Math.max(0, moved.y);
  const shown = Math.max(0, across) * Math.max(0, down);
  if (shown >= LEAST_IN_VIEW * Math.min(width * height, moved.width * moved.height)) return;
  warnings.add(
    "the transform of its <svg> element moves much of it out of view, as in a browser; put that on a <g>",
  );
}

/** The element to write: the root, or a page around it if it has a background or other CSS box. */
export function pageAround(document: Document): Element {
  const { root } = document;
  const { attributes } = root;
  const { width, height } = pageOf(root);
  const length = (name: string, whole = width) =>
    readLength(words(attributes.get(name) ?? "")[0] ?? "", root, whole) ?? 0;

  const border = /^(none|hidden)$/.test(attributes.get("border-style") ?? "none")
    ? 0
    : BORDER_WIDTHS.get(attributes.get("border-width") ?? "medium") ?? length("border-width");
  const [left, top] = [length("margin-left"), length("margin-top")];
  const [x, y] = [left + border + length("padding-left"), top + border + length("padding-top")];
  const [rx, ry] = [length("border-radius"), length("border-radius", height)];
  const background = attributes.get("background-color");
  const effects = BOX_EFFECTS.filter((name) => (attributes.get(name) ?? "none") !== "none");
  attributes.delete("x");
  attributes.delete("y");
  if (!(background || x || y || rx || effects.length > 0) || !attributes.has("width")) return root;

  let content = create("g", { transform: `translate(${x} ${y})` }, [root]);
  const fit = Math.min(1, width / 2 / rx, height / 2 / ry);
  if (rx) {
    const d = roundedBox({ x: 0, y: 0, width, height }, rx * fit, ry * fit);
    const clip = create("clipPath", {}, [create("path", { d })]);
    content.attributes.set("clip-path", document.define(clip));
  }
  // The box keeps the picture's size within its border, so the far sides fall off the page.
  const frame = create("path", {
    "d": roundedBox(
      {
        x: left + border / 2,
        y: top + border / 2,
        width: width + 2 * (x - left) - border,
        height: height + 2 * (y - top) - border,
      },
      rx * fit,
      ry * fit,
    ),
    "fill": "none",
    "stroke": attributes.get("border-color") ?? attributes.get("color")!,
    "stroke-width": border,
  });
  content = create("g", {}, border ? [frame, content] : [content]);
  for (const name of effects) {
    content.attributes.set(name, attributes.get(name)!);
    attributes.delete(name);
  }
  // The background reaches past the page, to fill a drawing whose proportions are rounded.
  const area = { x: -width, y: -height, width: 3 * width, height: 3 * height };
  const layers = background ? [create("rect", { ...area, fill: background }), content] : [content];
  return create("svg", { width, height, viewBox: `0 0 ${width} ${height}` }, layers);
}
