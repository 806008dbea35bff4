// Colorimetry. A profile states colours as XYZ under the white D50.
import type { Curve } from "./tags.ts";

/** Three rows of three. */
export type Matrix = readonly number[];

/** The x and y of white, red, green and blue. */
export type Chromaticities = readonly number[];

export const D50 = [0.9642, 1, 0.8249];
export const D65_XY = [0.3127, 0.329];
export const SRGB_XY: Chromaticities = [...D65_XY, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06];

/** From XYZ to the responses in which one white is adapted to another. */
const BRADFORD = [0.8951, 0.2664, -0.1614, -0.7502, 1.7135, 0.0367, 0.0389, -0.0685, 1.0296];

export const srgbToLight: Curve = (value) =>
  value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;

export const lightToSrgb: Curve = (light) =>
  light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055;

export function transpose(m: Matrix): Matrix {
  return m.map((_, i) => m[i % 3 * 3 + Math.floor(i / 3)]);
}

export function multiply(a: Matrix, b: Matrix): Matrix {
  return a.map((_, i) => apply(a, [b[i % 3], b[3 + i % 3], b[6 + i % 3]])[Math.floor(i / 3)]);
}

function apply(m: Matrix, [x, y, z]: readonly number[]): number[] {
  return [0, 3, 6].map((row) => m[row] * x + m[row + 1] * y + m[row + 2] * z);
}

export function invert(m: Matrix): Matrix {
  const at = (row: number, column: number) => m[row % 3 * 3 + column % 3];
  const cofactors = m.map((_, i) => {
    const [row, column] = [Math.floor(i / 3), i % 3];
    return at(row + 1, column + 1) * at(row + 2, column + 2) -
      at(row + 1, column + 2) * at(row + 2, column + 1);
  });
  const [determinant] = apply(m, cofactors);
  return transpose(cofactors).map((value) => value / determinant);
}

/** From the light of red, green and blue to XYZ under D50. */
export function matrixOf(xy: Chromaticities): Matrix {
  const [white, ...primaries] = [0, 2, 4, 6].map((i) => [xy[i], xy[i + 1], 1 - xy[i] - xy[i + 1]]);
  const whiteXyz = white.map((value) => value / white[1]);
  const unscaled = transpose(primaries.flat());
  const strengths = apply(invert(unscaled), whiteXyz);
  const [from, to] = [whiteXyz, D50].map((each) => apply(BRADFORD, each));
  const adapted = BRADFORD.map((value, i) =>
    value * to[Math.floor(i / 3)] / from[Math.floor(i / 3)]
  );
  return [invert(BRADFORD), adapted, unscaled.map((value, i) => value * strengths[i % 3])]
    .reduce(multiply);
}

/** Turns L, a and b into X, Y and Z, in place. */
export function labToXyz(color: Float64Array): void {
  const y = (color[0] + 16) / 116;
  color[0] = y + color[1] / 500;
  color[1] = y;
  color[2] = y - color[2] / 200;
  for (let i = 0; i < 3; i++) {
    const root = color[i];
    color[i] = D50[i] * (root > 6 / 29 ? root * root * root : (root - 4 / 29) * 108 / 841);
  }
}
