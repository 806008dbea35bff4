import type { Size } from "../../../lib/image.ts";
import { centreOf, type Point, wholeOf } from "../../editor/geometry.ts";
import {
  fitView,
  keepInSight,
  stepZoom,
  type Viewport,
  zoomAt,
} from "../../editor/view/viewport.ts";
import { setting } from "./settings.ts";
import { computed, type Signal, signal } from "../kit/mod.ts";
import { activeDocument, type OpenDocument } from "./workspace.ts";

/** The size of the area that shows the image, in CSS pixels. */
export const stageSize = signal<Size>({ width: 1, height: 1 });
export const pixelGrid = setting("pixelGrid", false);
export const onionSkin = setting("onionSkin", false);

/** A view that the user chose, and the size that the image had then. */
type Chosen = Signal<Viewport & Size | undefined>;
const chosenViews = new WeakMap<OpenDocument, Chosen>();

function chosenView(document: OpenDocument): Chosen {
  if (!chosenViews.has(document)) chosenViews.set(document, signal(undefined));
  return chosenViews.get(document)!;
}

// Apart, so that the view does not count as changed with every edit.
const imageWidth = computed(() => activeDocument.value?.state.value.project.width ?? 1);
const imageHeight = computed(() => activeDocument.value?.state.value.project.height ?? 1);
export const imageSize = computed(() => ({ width: imageWidth.value, height: imageHeight.value }));

/** The image fits the stage until the user zooms or pans, and again when its size changes. */
export const viewport = computed((): Viewport => {
  const image = imageSize.value;
  const chosen = activeDocument.value && chosenView(activeDocument.value).value;
  return chosen?.width === image.width && chosen.height === image.height
    ? keepInSight(chosen, image, stageSize.value)
    : fitView(image, stageSize.value);
});

function setView(view: Viewport | undefined): void {
  const document = activeDocument.value;
  if (document) chosenView(document).value = view && { ...view, ...imageSize.value };
}

export const stageCentre = () => centreOf(wholeOf(stageSize.value));

export function zoomToFit(): void {
  setView(undefined);
}

export function setZoom(zoom: number, anchor = stageCentre()): void {
  setView(zoomAt(viewport.value, zoom, anchor));
}

export function zoomByStep(direction: 1 | -1, anchor?: Point): void {
  setZoom(stepZoom(viewport.value.zoom, direction), anchor);
}

/** Moves the image by screen pixels. */
export function panView(by: Point): void {
  const { x, y, zoom } = viewport.value;
  setView({ x: x + by.x, y: y + by.y, zoom });
}

export const pixelRatio = signal(1);

export function followPixelRatio(): void {
  pixelRatio.value = devicePixelRatio;
  addEventListener("resize", () => pixelRatio.value = devicePixelRatio);
}

/** The viewport in device pixels, with the image's corner on a whole one. */
export const deviceView = computed((): Viewport => {
  const { x, y, zoom } = viewport.value;
  const ratio = pixelRatio.value;
  return { x: Math.round(x * ratio), y: Math.round(y * ratio), zoom: zoom * ratio };
});
