import { color, defineEffect, fraction, level, pixels, radius } from "../definition.ts";
import { backgroundColor, clearColor, clearFromEdges } from "../keying.ts";
import { outline } from "../outline.ts";
import { copyBitmap, overColor } from "../pixels.ts";
import { dropShadow } from "../shadow.ts";
import { fade } from "../tone.ts";

const common = { category: "transparency", changesSize: false } as const;
const tolerance = level("Tolerance", 16, "How far any channel may differ");
const offset = { min: -1000, max: 1000, slider: [-32, 32] } as const;

export const TRANSPARENCY_EFFECTS = [
  defineEffect({
    ...common,
    name: "opacity",
    label: "Opacity",
    summary: "Makes the image more transparent.",
    parameters: { factor: fraction("Opacity", 0.5, "0 is invisible, 1 changes nothing") },
    run: (bitmap, { factor }) => fade(bitmap, factor),
  }),
  defineEffect({
    ...common,
    name: "color-to-transparent",
    label: "Colour to transparent",
    summary: "Clears a colour wherever it is.",
    parameters: {
      color: color("#ffffff"),
      tolerance,
      softness: level("Softness", 0, "Colours this far past the tolerance fade in"),
    },
    run: (bitmap, { color, tolerance, softness }) => clearColor(bitmap, color, tolerance, softness),
  }),
  defineEffect({
    ...common,
    name: "remove-background",
    label: "Remove background",
    summary: "Clears the commonest colour of the edges, as far as it reaches in from them.",
    parameters: {
      tolerance,
      smooth: {
        kind: "boolean",
        label: "Smooth",
        hint: "Takes the background out of anti-aliased edges too",
        default: true,
      },
    },
    run(bitmap, { tolerance, smooth }, first) {
      const key = backgroundColor(first);
      return key ? clearFromEdges(bitmap, key, tolerance, smooth) : copyBitmap(bitmap);
    },
  }),
  defineEffect({
    ...common,
    name: "flatten",
    label: "Flatten",
    summary: "Puts the image on an opaque background.",
    parameters: { color: color("#ffffff") },
    run: (bitmap, { color }) => overColor(bitmap, color, () => 1),
  }),
  defineEffect({
    ...common,
    name: "outline",
    label: "Outline",
    summary: "Draws a line around the shape, behind it.",
    parameters: {
      width: { ...pixels("Width", 1), min: 1, max: 1000, slider: [1, 32] },
      color: color("#000000"),
      smooth: { kind: "boolean", label: "Smooth", hint: "Off for pixel art", default: true },
    },
    run: (bitmap, { width, color, smooth }) => outline(bitmap, width, color, smooth),
  }),
  defineEffect({
    ...common,
    name: "drop-shadow",
    label: "Drop shadow",
    summary: "Casts the shape's shadow behind it.",
    parameters: {
      blur: { ...radius("Blur", 2), max: 250 },
      x: { ...pixels("Right", 0), ...offset },
      y: { ...pixels("Down", 2), ...offset },
      color: color("#000000"),
      opacity: fraction("Opacity", 0.5),
    },
    run: dropShadow,
  }),
];
