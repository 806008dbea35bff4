import svgpath from "npm:svgpath@2.7.0";

/** As in SVG's `matrix(a b c d e f)`. */
export type Matrix = readonly number[];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export function translation(x: number, y: number): Matrix {
  return [1, 0, 0, 1, x, y];
}

/** The product, in the order of a transform list. */
export function multiply(...matrices: Matrix[]): Matrix {
  return matrices.reduce(([a, b, c, d, e, f], [g, h, i, j, k, l]) => [
    a * g + c * h,
    b * g + d * h,
    a * i + c * j,
    b * i + d * j,
    a * k + c * l + e,
    b * k + d * l + f,
  ], IDENTITY);
}

export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  return [d, -b, -c, a, c * f - d * e, b * e - a * f].map((each) => each / (a * d - b * c));
}

/** Reads a `transform` attribute. */
export function parseMatrix(list = ""): Matrix {
  if (!list) return IDENTITY;
  // The library keeps its matrix to itself, but three points give it away.
  const path = svgpath("M0 0L1 0L0 1").transform(list).abs().toString();
  const [e, f, x1, y1, x2, y2] = path.match(/-?[\d.]+(e[+-]?\d+)?/g)?.map(Number) ?? [];
  const matrix = [x1 - e, y1 - f, x2 - e, y2 - f, e, f];
  // A browser passes over a list with a number that it cannot hold.
  return matrix.every(Number.isFinite) ? matrix : IDENTITY;
}

export function printMatrix(matrix: Matrix): string {
  return `matrix(${matrix.join(" ")})`;
}
