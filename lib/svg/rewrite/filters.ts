import { pageOf, readLength, readNumber } from "../css/numbers.ts";
import type { Document } from "../document.ts";
import { boundsOf, matrixOf, ownMatrix, transformBox } from "../geometry.ts";
import { invert, type Matrix, multiply } from "../matrix.ts";
import type { Box } from "../outlines.ts";
import { hasDirection, pairOf, reachOf } from "./primitives.ts";
import { append, childrenOf, closest, type Element, tooIntricate, walk } from "../tree.ts";

/** How far past the page a filter's region may reach, as a share of the page. */
const MARGIN = 0.45;
/** How much further it may, for a filter that moves pixels so far, as a share of that. */
const FARTHEST_REACH = 1;
const USUAL_REGION = { x: "-10%", y: "-10%", width: "120%", height: "120%" };

/**
 * Gives an element its own copy of a filter that the renderer would get wrong there. It does not
 * turn or mirror offsets with the element, and takes the memory for a whole region far past the page,
 * where some primitives crash it.
 */
export function fitFilters(element: Element, document: Document): void {
  const list = element.attributes.get("filter");
  if (!list) return;
  // The region of a function such as `grayscale()` cannot be cut, nor can one in a tile or a marker,
  // where the page's place is not known.
  if (/(?<!\burl)\(/.test(list)) refuseVast(boundsOf(element), element);
  if (closest(element, ({ name }) => name === "pattern" || name === "marker")) {
    for (const link of list.match(/url\([^)]*\)/g) ?? []) {
      refuseVast(regionOf(document.find(link)!, element), element);
    }
    return;
  }
  const matrix = multiply(ownMatrix(document.root), matrixOf(element));
  const [a, b, c, d] = matrix;
  if (a * d === b * c) return;
  const isTurned = a < 0 || d < 0 || b !== 0 || c !== 0;

  const fitted = list.replace(/url\([^)]*\)/g, (link) => {
    const filter = document.find(link)!;
    const primitives = childrenOf(filter);
    const isOnItsSide = Math.abs(a) + Math.abs(d) < 1e-6 * (Math.abs(b) + Math.abs(c));
    if (isTurned && hasDirection(primitives, !isOnItsSide && Math.abs(b) + Math.abs(c) > 1e-6)) {
      document.warnings.add(
        "a filter on a turned or mirrored element is applied upright; export it as PNG",
      );
    }
    const turns = isOnItsSide || isTurned && primitives.some(({ name }) => name === "feOffset");
    const isDelicate = primitives.some(isFragile) || walk(element).slice(1).some(isLayer);
    const region = cutRegion(filter, element, matrix, isDelicate ? 0 : reachOf(primitives));
    if (!turns && !region) return link;
    const variant = document.copy(filter);
    append(filter.parent!, variant);
    for (const each of childrenOf(variant)) {
      if (each.name === "feOffset") turnOffset(each, matrix);
      for (const name of isOnItsSide ? ["stdDeviation", "radius"] : []) {
        if (each.attributes.has(name)) {
          each.attributes.set(name, pairOf(each, name).reverse().join(" "));
        }
      }
    }
    for (const [name, value] of Object.entries(region || {})) {
      variant.attributes.set(name, String(value)).set("filterUnits", "userSpaceOnUse");
    }
    return `url(#${document.idOf(variant)})`;
  });
  element.attributes.set("filter", fitted);
}

function refuseVast(region: Box, element: Element): void {
  const page = pageOf(element);
  const { width, height } = transformBox(region, matrixOf(element));
  if (width * height > Math.max(1e6, 100 * page.width * page.height)) throw tooIntricate();
}

function isFragile({ name, attributes }: Element): boolean {
  return /Lighting$|^feDisplacementMap$/.test(name) || attributes.get("operator") === "arithmetic";
}

function turnOffset({ attributes }: Element, [a, b, c, d]: Matrix): void {
  const [dx, dy] = ["dx", "dy"].map((name) => readNumber(attributes.get(name) ?? "0") ?? 0);
  attributes.set("dx", String((a * dx + c * dy) / Math.hypot(a, c)));
  attributes.set("dy", String((b * dx + d * dy) / Math.hypot(b, d)));
}

/** The part of a filter's region that lies near the page, or undefined if that is all of it. */
function cutRegion(
  filter: Element,
  element: Element,
  matrix: Matrix,
  reach: number,
): Box | undefined {
  const region = regionOf(filter, element);
  const page = transformBox(nearPage(element), invert(matrix));
  const more = Math.min(reach, FARTHEST_REACH * Math.max(page.width, page.height));
  const near = {
    x: page.x - more,
    y: page.y - more,
    width: page.width + 2 * more,
    height: page.height + 2 * more,
  };
  const [x, y] = [Math.max(region.x, near.x), Math.max(region.y, near.y)];
  const [right, bottom] = [region.x + region.width, region.y + region.height];
  const [nearRight, nearBottom] = [near.x + near.width, near.y + near.height];
  if (x === region.x && y === region.y && right <= nearRight && bottom <= nearBottom) {
    return undefined;
  }
  return { x, y, width: Math.min(right, nearRight) - x, height: Math.min(bottom, nearBottom) - y };
}

/** The page and a margin around it, in the picture's pixels. */
export function nearPage(element: Element): Box {
  const { width, height } = pageOf(element);
  const [across, down] = [MARGIN * width, MARGIN * height];
  return { x: -across, y: -down, width: width + 2 * across, height: height + 2 * down };
}

/** A filter's region in the units of an element that has it. */
export function regionOf({ attributes }: Element, element: Element): Box {
  const box = attributes.get("filterUnits") === "userSpaceOnUse" ? undefined : boundsOf(element);
  const length = (name: keyof Box, axis: "width" | "height") => {
    const value = attributes.get(name) ?? USUAL_REGION[name];
    return box ? (readNumber(value) ?? 0) * box[axis] : readLength(value, element, axis) ?? 0;
  };
  return {
    x: (box?.x ?? 0) + length("x", "width"),
    y: (box?.y ?? 0) + length("y", "height"),
    width: length("width", "width"),
    height: length("height", "height"),
  };
}

/** Whether the renderer draws the element on a layer of its own. */
export function isLayer({ name, attributes, parent }: Element): boolean {
  return name === "svg" && parent !== undefined || Number(attributes.get("opacity") ?? 1) < 1 ||
    ["clip-path", "mask", "filter", "mix-blend-mode", "isolation"]
      .some((key) => !/^(none|normal|auto)$/.test(attributes.get(key) ?? "none"));
}
