import { blur } from "../blur.ts";
import { defineEffect, factor, radius } from "../definition.ts";
import { emboss, enhanceEdges, sharpen } from "../detail.ts";
import { findEdges, smooth, SMOOTHING_KERNELS } from "../kernel.ts";

const common = { category: "filter", changesSize: false } as const;

export const FILTER_EFFECTS = [
  defineEffect({
    ...common,
    name: "blur",
    label: "Blur",
    summary: "Softens with a Gaussian blur.",
    parameters: { radius: radius("Radius", 2) },
    run: (bitmap, { radius }) => blur(bitmap, radius),
  }),
  defineEffect({
    ...common,
    name: "smooth",
    label: "Smooth",
    summary: "Evens out noise and jagged edges.",
    parameters: {
      mode: { kind: "choice", label: "Strength", choices: ["normal", "more"], default: "normal" },
    },
    run: (bitmap, { mode }) => smooth(bitmap, SMOOTHING_KERNELS[mode]),
  }),
  defineEffect({
    ...common,
    name: "sharpen",
    label: "Sharpen",
    summary: "Brings out detail with an unsharp mask.",
    parameters: { amount: factor("Amount", 1), radius: radius("Radius", 1) },
    run: (bitmap, { amount, radius }) => sharpen(bitmap, amount, radius),
  }),
  defineEffect({
    ...common,
    name: "edge-enhance",
    label: "Enhance edges",
    summary: "Raises the contrast between neighbouring pixels.",
    parameters: { amount: factor("Amount", 1) },
    run: (bitmap, { amount }) => enhanceEdges(bitmap, amount),
  }),
  defineEffect({
    ...common,
    name: "find-edges",
    label: "Find edges",
    summary: "Shows edges and outlines bright on black.",
    parameters: {},
    run: findEdges,
  }),
  defineEffect({
    ...common,
    name: "emboss",
    label: "Emboss",
    summary: "Makes a grey relief.",
    parameters: {
      depth: factor("Depth", 1),
      angle: {
        kind: "number",
        label: "Light from",
        hint: "Clockwise from the top",
        min: 0,
        max: 360,
        step: 1,
        default: 315,
        unit: "°",
      },
    },
    run: (bitmap, { depth, angle }) => emboss(bitmap, depth, angle),
  }),
];
