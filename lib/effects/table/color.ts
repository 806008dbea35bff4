import { color, defineEffect, factor, fraction, level } from "../definition.ts";
import { autocontrast, equalize } from "../histogram.ts";
import { mapLevels, meanLuma, towardsMonochrome } from "../tone.ts";

const common = { category: "color", changesSize: false } as const;

export const COLOR_EFFECTS = [
  defineEffect({
    ...common,
    name: "brightness",
    label: "Brightness",
    summary: "Makes colours lighter or darker.",
    parameters: { factor: factor("Factor", 1.2, "0 is black, 1 changes nothing") },
    run: (bitmap, { factor }) => mapLevels(bitmap, (value) => value * factor),
  }),
  defineEffect({
    ...common,
    name: "contrast",
    label: "Contrast",
    summary: "Moves colours away from the image's mean grey, or towards it.",
    parameters: { factor: factor("Factor", 1.2, "0 is flat grey, 1 changes nothing") },
    run(bitmap, { factor }, first) {
      const mean = meanLuma(first);
      return mapLevels(bitmap, (value) => mean + (value - mean) * factor);
    },
  }),
  defineEffect({
    ...common,
    name: "autocontrast",
    label: "Auto contrast",
    summary: "Stretches each channel to the full range.",
    parameters: {
      cutoff: {
        ...fraction("Cutoff", 0, "The percentage of pixels to ignore at each end"),
        max: 50,
        step: 0.5,
      },
    },
    run: (bitmap, { cutoff }, first) => autocontrast(bitmap, cutoff, first),
  }),
  defineEffect({
    ...common,
    name: "equalize",
    label: "Equalize",
    summary: "Spreads each channel so that all levels are about as common.",
    parameters: {},
    run: (bitmap, _, first) => equalize(bitmap, first),
  }),
  defineEffect({
    ...common,
    name: "saturation",
    label: "Saturation",
    summary: "Makes colours stronger or paler.",
    parameters: { factor: factor("Factor", 1.5, "0 is grey, 1 changes nothing") },
    run: (bitmap, { factor }) => towardsMonochrome(bitmap, 1 - factor),
  }),
  defineEffect({
    ...common,
    name: "grayscale",
    label: "Grayscale",
    summary: "Turns colours into greys that look as bright.",
    parameters: {},
    run: (bitmap) => towardsMonochrome(bitmap, 1),
  }),
  defineEffect({
    ...common,
    name: "sepia",
    label: "Sepia",
    summary: "Gives the brown tones of an old photograph.",
    parameters: { intensity: fraction("Intensity", 1) },
    run: (bitmap, { intensity }) => towardsMonochrome(bitmap, intensity, [1.16, 0.97, 0.73]),
  }),
  defineEffect({
    ...common,
    name: "invert",
    label: "Invert",
    summary: "Makes a negative.",
    parameters: {},
    run: (bitmap) => mapLevels(bitmap, (value) => 255 - value),
  }),
  defineEffect({
    ...common,
    name: "posterize",
    label: "Posterize",
    summary: "Rounds each channel to a few even levels. Black and white stay.",
    parameters: { levels: { ...level("Levels", 4), min: 2, slider: [2, 32] } },
    run(bitmap, { levels }) {
      const gap = 255 / (levels - 1);
      return mapLevels(bitmap, (value) => Math.round(value / gap) * gap);
    },
  }),
  defineEffect({
    ...common,
    name: "solarize",
    label: "Solarize",
    summary: "Inverts each channel from a threshold up.",
    parameters: { threshold: level("Threshold", 128) },
    run: (bitmap, { threshold }) =>
      mapLevels(bitmap, (value) => value < threshold ? value : 255 - value),
  }),
  defineEffect({
    ...common,
    name: "tint",
    label: "Tint",
    summary: "Blends a colour in.",
    parameters: { color: color("#3584e4"), intensity: fraction("Intensity", 0.5) },
    run: (bitmap, { color, intensity }) =>
      mapLevels(bitmap, (value, channel) => value + (color[channel] - value) * intensity),
  }),
  defineEffect({
    ...common,
    name: "recolor",
    label: "Recolour",
    summary: "Paints the whole shape in one colour, as for a symbolic icon.",
    parameters: { color: color("#3584e4") },
    run: (bitmap, { color }) => mapLevels(bitmap, (_, channel) => color[channel]),
  }),
];
