import { toSrgb } from "../../lib/codecs/color/convert.ts";
import { type Bitmap, createBitmap, type Image, type Size, stillImage } from "../../lib/image.ts";
import { blendBitmap } from "./blend.ts";

export interface Layer {
  readonly name: string;
  /** From 0 to 1. */
  readonly opacity: number;
  readonly visible: boolean;
  /** One picture for each frame, of the project's size. No two cels share their pixels. */
  readonly cels: readonly Bitmap[];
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

export function createLayer(name: string, cels: readonly Bitmap[]): Layer {
  return { name, opacity: 1, visible: true, cels };
}

/** A transparent project of one layer and one frame. */
export function createProject(width: number, height: number): Project {
  const layers = [createLayer("Layer 1", [createBitmap(width, height)])];
  return { width, height, layers, frames: [{ delay: DEFAULT_DELAY }], plays: 0 };
}

/** The project of one layer that shows this image. It takes the pixels over without a copy. */
export function projectFromImage({ width, height, frames, plays, profile }: Image): Project {
  // Pixels are compared as whole words, and a decoder's view may start between two.
  const cels = frames.map(({ data }) => ({
    width,
    height,
    data: data.byteOffset % 4 === 0 ? data : data.slice(),
  }));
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
export function flattenFrame({ width, height, layers }: Project, frame: number): Bitmap {
  const flat = createBitmap(width, height);
  layers.filter((layer) => layer.visible).forEach(({ cels, opacity }, index) => {
    if (index === 0 && opacity === 1) flat.data.set(cels[frame].data);
    else blendBitmap(flat, cels[frame], opacity);
  });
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

/** The project with every cel of this size replaced. The new cels, all alike, give it its size. */
export function mapCels(project: Project, change: (cel: Bitmap) => Bitmap): Project {
  const layers = project.layers.map((layer) => ({ ...layer, cels: layer.cels.map(change) }));
  const { width, height } = layers[0].cels[0];
  return { ...project, width, height, layers };
}

/** The first frame, flattened and in sRGB, as icons hold it. */
export function srgbPicture(project: Project): Bitmap {
  return toSrgb({ ...stillImage(flattenFrame(project, 0)), profile: project.profile }).frames[0];
}
