// The colour spaces that ITU-T H.273 numbers, as a PNG's cICP chunk uses them.
import { type Chromaticities, D65_XY, SRGB_XY, srgbToLight } from "./spaces.ts";
import { clamp, type Curve } from "./tags.ts";

const WHITE_C = [0.31, 0.316];
const P3 = [0.68, 0.32, 0.265, 0.69, 0.15, 0.06];
const SMPTE_170 = [...D65_XY, 0.63, 0.34, 0.31, 0.595, 0.155, 0.07];

export const PRIMARIES: Record<number, Chromaticities | undefined> = {
  1: SRGB_XY,
  4: [...WHITE_C, 0.67, 0.33, 0.21, 0.71, 0.14, 0.08],
  5: [...D65_XY, 0.64, 0.33, 0.29, 0.6, 0.15, 0.06],
  6: SMPTE_170,
  7: SMPTE_170,
  8: [...WHITE_C, 0.681, 0.319, 0.243, 0.692, 0.145, 0.049],
  9: [...D65_XY, 0.708, 0.292, 0.17, 0.797, 0.131, 0.046],
  10: [1 / 3, 1 / 3, 1, 0, 0, 1, 0, 0],
  11: [0.314, 0.351, ...P3],
  12: [...D65_XY, ...P3],
  22: [...D65_XY, 0.63, 0.34, 0.295, 0.605, 0.155, 0.077],
};

/** The candelas a square metre of white paper in a picture of high dynamic range (ITU-R BT.2408). */
const PAPER_WHITE = 203;

export const gammaCurve = (gamma: number): Curve => (value) => value ** gamma;

/** How a screen shows video (ITU-R BT.1886). */
const video = gammaCurve(2.4);

const perceptualQuantizer: Curve = (value) => {
  const root = value ** (32 / 2523);
  const light = (Math.max(root - 107 / 128, 0) / (2413 / 128 - 2392 / 128 * root)) ** (8192 / 1305);
  return clamp(light * 10_000 / PAPER_WHITE);
};

const hybridLogGamma: Curve = (value) => {
  const scene = value <= 0.5
    ? value * value / 3
    : (Math.exp((value - 0.55991073) / 0.17883277) + 0.28466892) / 12;
  return clamp(scene ** 1.2 * 1000 / PAPER_WHITE);
};

/** From a stored value to light. What is brighter than white paper is clipped. */
export const TRANSFERS: Record<number, Curve | undefined> = {
  1: video,
  4: gammaCurve(2.2),
  5: gammaCurve(2.8),
  6: video,
  7: (value) => value < 0.0913 ? value / 4 : ((value + 0.1115) / 1.1115) ** (1 / 0.45),
  8: gammaCurve(1),
  11: video,
  13: srgbToLight,
  14: video,
  15: video,
  16: perceptualQuantizer,
  17: (value) => clamp(value ** 2.6 * 52.37 / 48),
  18: hybridLogGamma,
};
