// An icon of several sizes is one project, of which one size at a time is worked on.
import type { Size } from "../../lib/base/size.ts";
import { centred } from "../../lib/effects/reframe.ts";
import { resize, scaleSize } from "../../lib/effects/resize.ts";
import { type Bitmap, sameSize } from "../../lib/image.ts";
import { overhangs } from "./cel.ts";
import { type Project, repainted } from "./project.ts";

/** Each size as a project of its own, the smallest first. */
export function sizesOf({ otherSizes = [], ...own }: Project): Project[] {
  return [own, ...otherSizes].sort((a, b) => a.width - b.width || a.height - b.height);
}

/** The icon that has these sizes, with one of them to work on: by default the last. */
export function iconOf(sizes: readonly Project[], active: Size = sizes.at(-1)!): Project {
  const own = sizes.find((each) => sameSize(each, active))!;
  return { ...own, otherSizes: sizes.filter((each) => each !== own) };
}

/** Like {@link repainted}, for every size. */
export function allRepainted(project: Project, change: (pixels: Bitmap) => Bitmap): Project {
  const otherSizes = project.otherSizes?.map((each) => repainted(each, change));
  return { ...repainted(project, change), ...otherSizes && { otherSizes } };
}

/** Whether it has what only a project file can hold: layers, a hidden one, or pixels off the canvas. */
export function hasLayers(project: Project): boolean {
  return sizesOf(project).some(({ layers, ...size }) =>
    layers.length > 1 || !layers[0].visible || layers[0].cels.some((cel) => overhangs(cel, size))
  );
}

/** "32" for a square, and "32 × 16" otherwise. */
export function sizeLabel({ width, height }: Size): string {
  return width === height ? `${width}` : `${width} × ${height}`;
}

/** The largest size of the same proportions that fits in a box. */
export function fittedSize(size: Size, box: Size): Size {
  return scaleSize(size, Math.min(box.width / size.width, box.height / size.height));
}

/** A picture scaled to fit a size, and centred in it. Shrinking is always smooth. */
export function fitted(picture: Bitmap, box: Size, sharp: boolean): Bitmap {
  return centred(resized(picture, fittedSize(picture, box), sharp), box);
}

/** `sharp` enlarges with hard pixel edges. */
export function resized(picture: Bitmap, { width, height }: Size, sharp: boolean): Bitmap {
  // Hard edges at 150% would give pixels of two widths, so go past the size evenly and come back.
  const factor = sharp ? Math.ceil(width / picture.width) : 1;
  const even = scaleSize(picture, factor);
  return resize(
    factor > 1 ? resize(picture, even.width, even.height, "nearest") : picture,
    width,
    height,
  );
}
