import { applyStyles } from "./css/cascade.ts";
import { readColor } from "./css/color.ts";
import { Document, drawnElements } from "./document.ts";
import type { Late, OpenNested, Prepared } from "./drawing.ts";
import { freezeAnimations } from "./rewrite/animations.ts";
import { clipToShape } from "./rewrite/clips.ts";
import { fitFilters } from "./rewrite/filters.ts";
import { removeFocalRadii } from "./rewrite/gradients.ts";
import { boundLayers } from "./rewrite/layers.ts";
import { resolveLinks } from "./rewrite/links.ts";
import { resolveContexts } from "./rewrite/markers.ts";
import { pageAround, warnOfRootTransform } from "./rewrite/page.ts";
import { fitPatterns } from "./rewrite/patterns.ts";
import { mendPrimitives } from "./rewrite/primitives.ts";
import { checkReferences } from "./rewrite/references.ts";
import { defineFilterFunctions, expandDropShadows } from "./rewrite/shadows.ts";
import { adjustStroke, checkDashes } from "./rewrite/strokes.ts";
import { chooseBranches, warnOfOmissions } from "./rewrite/structure.ts";
import { flattenTransforms } from "./rewrite/transforms.ts";
import { separateViewports } from "./rewrite/viewports.ts";
import { append, childrenOf, type Element, tooIntricate, walk } from "./tree.ts";
import { write } from "./write.ts";

/** Reads an SVG as a browser does, and rewrites it in the older and smaller SVG of the renderer. */
export async function prepare(root: Element, open: OpenNested): Promise<Prepared> {
  try {
    return await rewrite(new Document(root), open);
  } catch (error) {
    // The stack runs out, or the CSS parser gives up, on brackets that are nested without end.
    const isTooDeep = error instanceof RangeError || /nesting depth/i.test(String(error));
    throw isTooDeep ? tooIntricate() : error;
  }
}

async function rewrite(document: Document, open: OpenNested): Promise<Prepared> {
  freezeAnimations(document);
  document.copyUsed();
  await applyStyles(document);
  chooseBranches(document);
  warnOfOmissions(document);
  resolveLinks(document);
  checkReferences(document);
  flattenTransforms(document.root);
  warnOfRootTransform(document);

  let drawn = drawnElements(document.root);
  resolveContexts(drawn, document);
  drawn = drawnElements(document.root);
  const texts = drawn.filter(({ name }) => /^(text|tspan|textPath)$/.test(name));
  if (texts.length > 0) await (await import("./rewrite/text.ts")).prepareText(texts, document);
  const images = drawn.filter(({ name }) => name === "image" || name === "feImage");
  let addresses = new Map<Element, Late>();
  if (images.length > 0) {
    const { embedImages } = await import("./rewrite/images.ts");
    addresses = await embedImages(images, drawn, document, open);
  }
  for (const element of drawn) {
    clipToShape(element, document);
    defineFilterFunctions(element, document);
    if (element.name !== "filter") continue;
    expandDropShadows(element);
    mendPrimitives(element);
  }
  for (const element of drawn) fitFilters(element, document);
  for (const element of drawn) {
    adjustStroke(element);
    checkDashes(element);
  }
  const { tilings, oversampling } = fitPatterns(drawn, document);
  removeFocalRadii(walk(document.root), document);
  separateViewports(drawn);
  const page = pageAround(document);
  boundLayers(page, document);
  defineUsed(page, document);
  const text = write(page, {
    images: addresses,
    tilings,
    mix: (color) => readColor(color) ?? "none",
  });
  return { text, oversampling, warnings: [...document.warnings] };
}

/** The renderer does not look inside a `<use>`, so its copy becomes a definition. */
function defineUsed(page: Element, document: Document): void {
  for (const use of walk(page).filter(({ name }) => name === "use")) {
    const [instance] = childrenOf(use);
    use.children = [];
    use.attributes.set("href", instance ? document.define(instance).slice("url(".length, -1) : "");
  }
  document.dropRepeatedIds();
  append(page, document.additions);
}
