// The renderer draws a group with opacity, a clip, a mask or a filter on a layer of its own. If that
// layer starts far left of the page or above it, the layers within it are lost. A filter's region
// bounds a layer, so a filter that changes nothing keeps it near the page.
import type { Document } from "../document.ts";
import { boundsOf, CONTAINERS, matrixOf, transformBox } from "../geometry.ts";
import { invert } from "../matrix.ts";
import { append, childrenOf, create, type Element, walk } from "../tree.ts";
import { isLayer, nearPage, regionOf } from "./filters.ts";

export function boundLayers(element: Element, document: Document): void {
  if (!CONTAINERS.test(element.name) || element.attributes.get("display") === "none") return;
  const children = childrenOf(element);
  const holdsLayers = isLayer(element) && children.some((child) => walk(child).some(isLayer));
  if (holdsLayers && children.some((child) => startsFarOff(child, document))) {
    const content = create("g", {}, children);
    element.children = [];
    append(element, content);
    const near = transformBox(nearPage(content), invert(matrixOf(content)));
    const filter = create("filter", { ...near, filterUnits: "userSpaceOnUse" }, [
      create("feOffset"),
    ]);
    content.attributes.set("filter", document.define(filter));
  }
  for (const child of children) boundLayers(child, document);
}

function startsFarOff(element: Element, document: Document): boolean {
  if (element.attributes.get("display") === "none") return false;
  const filter = document.find(element.attributes.get("filter"));
  if (!filter && CONTAINERS.test(element.name)) {
    return childrenOf(element).some((child) => startsFarOff(child, document));
  }
  const box = filter ? regionOf(filter, element) : boundsOf(element);
  if (box.width + box.height === 0) return false;
  const { x, y } = transformBox(box, matrixOf(element));
  const near = nearPage(element);
  return x < near.x || y < near.y;
}
