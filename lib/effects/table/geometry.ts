import { OptionError } from "../../base/errors.ts";
import type { Size } from "../../image.ts";
import { defineEffect, factor, pixels } from "../definition.ts";
import { flip } from "../orient.ts";
import { centred, reframe } from "../reframe.ts";
import { fitWithin, resize, scaleSize } from "../resize.ts";
import { rotate } from "../rotate.ts";

const category = "geometry";
const FITS = ["stretch", "contain", "shrink", "cover"] as const;

/** The values of the resize effect that decide the size. */
export interface Sizing extends Size {
  fit: typeof FITS[number];
  scale: number;
}

/** The size that the resize effect scales all of an image to, before `cover` trims it. */
export function scaledSize(source: Size, { width, height, fit, scale }: Sizing): Size {
  const ratios = [width / source.width, height / source.height].filter((ratio) => ratio > 0);
  if (ratios.length === 0) return scaleSize(source, scale);
  if (fit === "stretch" && ratios.length === 2) return scaleSize({ width, height }, scale);
  if (fit === "shrink") {
    const box = { width: width || Infinity, height: height || Infinity };
    return scaleSize(fitWithin(source, box), scale);
  }
  return scaleSize(source, (fit === "cover" ? Math.max : Math.min)(...ratios) * scale);
}

/** The size that the resize effect trims the scaled image to, if it does. */
export function trimmedSize(sizing: Sizing): Size | undefined {
  const trims = sizing.fit === "cover" && sizing.width > 0 && sizing.height > 0;
  return trims ? scaleSize(sizing, sizing.scale) : undefined;
}

export const GEOMETRY_EFFECTS = [
  defineEffect({
    name: "resize",
    label: "Resize",
    summary: "Scales to a width, a height or both.",
    category,
    changesSize: true,
    parameters: {
      width: pixels("Width", 0, "0 keeps the proportions"),
      height: pixels("Height", 0, "0 keeps the proportions"),
      fit: {
        kind: "choice",
        label: "Fit",
        hint: "contain fits in, shrink never enlarges, cover trims",
        choices: FITS,
        default: "stretch",
      },
      scale: { ...factor("Scale", 1, "Multiplies the size"), min: 0.01, slider: [0.01, 8] },
      filter: {
        kind: "choice",
        label: "Filter",
        hint: "nearest keeps the hard edges of pixel art",
        choices: ["lanczos", "nearest"],
        default: "lanczos",
      },
    },
    run(bitmap, values) {
      const { width, height } = scaledSize(bitmap, values);
      const scaled = resize(bitmap, width, height, values.filter);
      const trimmed = trimmedSize(values);
      return trimmed ? centred(scaled, trimmed) : scaled;
    },
  }),
  defineEffect({
    name: "crop",
    label: "Crop",
    summary: "Keeps a rectangle, as far as it lies inside the image.",
    category,
    changesSize: true,
    parameters: {
      x: pixels("Left", 0),
      y: pixels("Top", 0),
      width: pixels("Width", 0, "0 reaches the right edge"),
      height: pixels("Height", 0, "0 reaches the bottom edge"),
    },
    run(bitmap, { x, y, ...wanted }) {
      const width = Math.min(wanted.width || Infinity, bitmap.width - x);
      const height = Math.min(wanted.height || Infinity, bitmap.height - y);
      if (width > 0 && height > 0) return reframe(bitmap, x, y, width, height);
      throw new OptionError(
        `the crop starts at ${x},${y}, outside the image of ${bitmap.width}x${bitmap.height}`,
      );
    },
  }),
  defineEffect({
    name: "pad",
    label: "Pad",
    summary: "Adds a transparent margin, such as room for an outline or a shadow.",
    category,
    changesSize: true,
    parameters: { margin: { ...pixels("Margin", 4), slider: [0, 64] } },
    run: (bitmap, { margin }) =>
      centred(bitmap, { width: bitmap.width + 2 * margin, height: bitmap.height + 2 * margin }),
  }),
  defineEffect({
    name: "rotate",
    label: "Rotate",
    summary: "Turns clockwise. Quarter turns are exact.",
    category,
    changesSize: true,
    parameters: {
      angle: {
        kind: "number",
        label: "Angle",
        min: -360,
        max: 360,
        step: 1,
        default: 90,
        slider: [-180, 180],
        unit: "°",
      },
      expand: { kind: "boolean", label: "Grow to keep the corners", default: true },
      smooth: { kind: "boolean", label: "Smooth", default: true },
    },
    run: (bitmap, { angle, ...options }) => rotate(bitmap, angle, options),
  }),
  defineEffect({
    name: "flip",
    label: "Flip",
    summary: "Swaps left and right, or top and bottom.",
    category,
    changesSize: false,
    parameters: {
      direction: {
        kind: "choice",
        label: "Direction",
        choices: ["horizontal", "vertical"],
        default: "horizontal",
      },
    },
    run: (bitmap, { direction }) => flip(bitmap, direction),
  }),
];
