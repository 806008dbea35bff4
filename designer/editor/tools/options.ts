import type { Tip } from "../paint/tips.ts";
import type { Combine } from "../selection/mask.ts";

/** Every option that some tool has. Percentages run from 0 to 100. */
export interface ToolOptions {
  size: number;
  tip: Tip;
  pixelPerfect: boolean;
  hardness: number;
  opacity: number;
  antialias: boolean;
  dash: "solid" | "dashed" | "dotted";
  style: "outline" | "fill" | "both";
  radius: number;
  shape: "polygon" | "star" | "arrow";
  corners: number;
  tolerance: number;
  contiguous: boolean;
  spread: "linear" | "radial";
  dither: boolean;
  density: number;
  font: string;
  fontSize: number;
  bold: boolean;
  italic: boolean;
  sample: "image" | "layer";
  combine: Combine;
  smooth: boolean;
}

export const MAX_SIZE = 256;
