import { toSrgb } from "../../lib/codecs/color/convert.ts";
import { type Bitmap, createBitmap, type Image, type Size, stillImage } from "../../lib/image.ts";
import { blendCel } from "./blend.ts";
import { type Cel, celOf, pixelsIn, repaintedCel, scaledCel } from "./cel.ts";
import { type Rect, wholeOf } from "./geometry.ts";
import { wordAligned } from "./pixels.ts";

export interface Layer {
  readonly name: string;
  /** From 0 to 1. */
  readonly opacity: number;
  readonly visible: boolean;
  /** One picture for each frame. No two cels share their pixels. */
  readonly cels: readonly Cel[];
}

/** All that a document holds, as plain data. Edits change pixels in place and replace the rest. */
export interface Project extends Readonly<Size> {
  /** From the bottom up; at least one. */
  readonly layers: readonly Layer[];
  /** At least one. The delay is in milliseconds. */
  readonly frames: readonly { readonly delay: number }[];
  /** How many times the animation plays; 0 is for ever. */
  readonly plays: number;
  readonly profile?: Uint8Array;
  /**
   * Set, be it empty, in an icon of several sizes: the sizes that are not being worked on. Each is a
   * drawing of its own, and has no other sizes itself.
   */
  readonly otherSizes?: readonly Project[];
}

export const DEFAULT_DELAY = 100;

export function createLayer(name: string, cels: readonly Cel[]): Layer {
  return { name, opacity: 1, visible: true, cels };
}

/** A transparent cel that covers the canvas. */
export function blankCel({ width, height }: Size): Cel {
  return celOf(createBitmap(width, height));
}

/** A transparent project of one layer and one frame. */
export function createProject(width: number, height: number): Project {
  const layers = [createLayer("Layer 1", [blankCel({ width, height })])];
  return { width, height, layers, frames: [{ delay: DEFAULT_DELAY }], plays: 0 };
}

/** The project of one layer that shows this image. It takes the pixels over without a copy. */
export function projectFromImage({ width, height, frames, plays, profile }: Image): Project {
  const cels = frames.map((frame) => celOf(wordAligned(frame)));
  return {
    width,
    height,
    layers: [createLayer("Layer 1", cels)],
    frames: frames.map(({ delay }) => ({ delay: frames.length > 1 ? delay : DEFAULT_DELAY })),
    plays,
    ...(profile && { profile }),
  };
}

/** The visible layers of one frame, as a new bitmap. A lone opaque layer keeps every byte. */
export function flattenFrame(project: Project, frame: number, area = wholeOf(project)): Bitmap {
  const shown = project.layers.filter((layer) => layer.visible);
  const base = shown[0]?.opacity === 1 ? shown.shift() : undefined;
  const flat = base ? pixelsIn(base.cels[frame], area) : createBitmap(area.width, area.height);
  for (const { cels, opacity } of shown) blendCel(celOf(flat, area), cels[frame], opacity);
  return flat;
}

/** The flattened image, in pixels of its own. */
export function projectToImage(project: Project): Image {
  const { width, height, frames, plays, profile } = project;
  return {
    width,
    height,
    frames: frames.map(({ delay }, index) => ({
      ...flattenFrame(project, index),
      delay: frames.length > 1 ? delay : 0,
    })),
    plays,
    ...(profile && { profile }),
  };
}

/** The project with every cel of this size replaced, on a canvas of the given size. */
export function mapCels(
  project: Project,
  change: (cel: Cel, layer: Layer) => Cel,
  { width, height }: Size = project,
): Project {
  const layers = project.layers.map((layer) => ({
    ...layer,
    cels: layer.cels.map((cel) => change(cel, layer)),
  }));
  return { ...project, width, height, layers };
}

/** The project after a change that keeps each pixel in its place, such as recolouring. */
export function repainted(project: Project, change: (pixels: Bitmap) => Bitmap): Project {
  return mapCels(project, (cel) => repaintedCel(cel, project, change));
}

/** The project on a canvas of another size, of which the old canvas fills `box`. */
export function scaledProject(
  project: Project,
  size: Size,
  resize: (pixels: Bitmap, size: Size) => Bitmap,
  box: Rect = wholeOf(size),
): Project {
  return mapCels(project, (cel) => scaledCel(cel, project, box, resize), size);
}

/** The first frame, flattened and in sRGB, as icons hold it. */
export function srgbPicture(project: Project): Bitmap {
  return toSrgb({ ...stillImage(flattenFrame(project, 0)), profile: project.profile }).frames[0];
}
