/** The points of a subpath, x and y in turn. A closed one ends where it starts. */
export type Line = number[] & { isClosed?: boolean };

/** How many numbers each command takes. */
const ARITY: Record<string, number> = {
  M: 2,
  L: 2,
  H: 1,
  V: 1,
  C: 6,
  S: 4,
  Q: 4,
  T: 2,
  A: 7,
  Z: 0,
};
const COMMAND = /\s*([a-df-z])/iy;
const NUMBER = /\s*,?\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/iy;
/** The flags of an arc need nothing between them. */
const FLAG = /\s*,?\s*([01])/y;
const MAX_STEPS = 1000;
/** Curves far larger than the picture have millions of points, and the renderer clips them first. */
const MAX_POINTS = 100_000;

/**
 * Path data as straight pieces, none further than `tolerance` from its curve. Undefined if the data
 * has an error, or makes too many.
 */
export function flatten(data: string, tolerance: number): Line[] | undefined {
  const text = data.trim();
  const lines: Line[] = [];
  const n: number[] = [];
  let line: Line = [];
  let points = 0;
  let command = "";
  let previous = "";
  // The pen, and the last control point.
  let x = 0, y = 0, controlX = 0, controlY = 0;
  for (let at = 0; at < text.length;) {
    COMMAND.lastIndex = at;
    const letter = COMMAND.exec(text)?.[1];
    if (letter) at = COMMAND.lastIndex;
    else if (previous === "Z") return undefined;
    command = letter ?? (command === "M" ? "L" : command === "m" ? "l" : command);
    const kind = command.toUpperCase();
    if (!(kind in ARITY) || previous === "" && kind !== "M") return undefined;
    for (let i = 0; i < ARITY[kind]; i++) {
      const pattern = kind === "A" && (i === 3 || i === 4) ? FLAG : NUMBER;
      pattern.lastIndex = at;
      if (!pattern.test(text)) return undefined;
      // Space and comma come before every sign of a number but the plus, which changes nothing.
      while (text.charCodeAt(at) <= 0x2c) at++;
      n[i] = +text.slice(at, pattern.lastIndex);
      if (!Number.isFinite(n[i])) return undefined;
      at = pattern.lastIndex;
    }

    const dx = kind === command ? 0 : x;
    const dy = kind === command ? 0 : y;
    const last = ARITY[kind] - 1;
    const endX = kind === "Z" ? line[0] : kind === "V" ? x : dx + n[kind === "H" ? 0 : last - 1];
    const endY = kind === "Z" ? line[1] : kind === "H" ? y : dy + n[last];
    const hadBefore = kind === "M" ? 0 : line.length;
    if (kind === "M") lines.push(line = []);
    else if (kind === "A") addArc(line, x, y, n, endX, endY, tolerance);
    else if ("CSQT".includes(kind)) {
      const mirrors = (kind === "S" ? "CS" : "QT").includes(previous);
      const isSmooth = kind === "S" || kind === "T";
      const x1 = !isSmooth ? dx + n[0] : mirrors ? 2 * x - controlX : x;
      const y1 = !isSmooth ? dy + n[1] : mirrors ? 2 * y - controlY : y;
      const isCubic = kind === "C" || kind === "S";
      controlX = isCubic ? dx + n[last - 3] : x1;
      controlY = isCubic ? dy + n[last - 2] : y1;
      const xs = isCubic ? [x, x1, controlX, endX] : asCubic(x, x1, endX);
      addCubic(line, xs, isCubic ? [y, y1, controlY, endY] : asCubic(y, y1, endY), tolerance);
    }
    line.push(x = endX, y = endY);
    if ((points += (line.length - hadBefore) / 2) > MAX_POINTS) return undefined;
    if (kind === "Z") {
      line.isClosed = true;
      lines.push(line = [x, y]);
    }
    previous = kind;
  }
  return lines.filter((each) => each.length > 2);
}

function asCubic(start: number, control: number, end: number): number[] {
  return [start, (start + 2 * control) / 3, (end + 2 * control) / 3, end];
}

/** Adds the points between a curve's ends. */
function addCubic(line: Line, xs: number[], ys: number[], tolerance: number): void {
  const bend = Math.sqrt(Math.max(
    (xs[0] - 2 * xs[1] + xs[2]) ** 2 + (ys[0] - 2 * ys[1] + ys[2]) ** 2,
    (xs[1] - 2 * xs[2] + xs[3]) ** 2 + (ys[1] - 2 * ys[2] + ys[3]) ** 2,
  ));
  const steps = Math.min(MAX_STEPS, Math.ceil(Math.sqrt(0.75 * bend / tolerance)));
  for (let i = 1; i < steps; i++) {
    const t = i / steps, u = 1 - t;
    const a = u * u * u, b = 3 * u * u * t, c = 3 * u * t * t, d = t * t * t;
    line.push(
      a * xs[0] + b * xs[1] + c * xs[2] + d * xs[3],
      a * ys[0] + b * ys[1] + c * ys[2] + d * ys[3],
    );
  }
}

/** Adds the points between an arc's ends. `n` has its radii, its tilt and its two flags. */
function addArc(
  line: Line,
  x: number,
  y: number,
  n: number[],
  endX: number,
  endY: number,
  tolerance: number,
): void {
  const cos = Math.cos(n[2] * Math.PI / 180), sin = Math.sin(n[2] * Math.PI / 180);
  // Half the chord, where the ellipse is the unit circle.
  let u = (cos * (x - endX) + sin * (y - endY)) / 2 / Math.abs(n[0]);
  let v = (cos * (y - endY) - sin * (x - endX)) / 2 / Math.abs(n[1]);
  const half = Math.sqrt(u * u + v * v);
  if (!(half > 0 && half < Infinity)) return;
  // Radii that do not reach are enlarged.
  const growth = Math.max(1, half);
  const rx = Math.abs(n[0]) * growth, ry = Math.abs(n[1]) * growth;
  u /= growth;
  v /= growth;
  const offset = (n[3] === n[4] ? -1 : 1) * Math.sqrt(Math.max(0, 1 / (half * half) - 1));
  const centreU = offset * v, centreV = -offset * u;
  const start = Math.atan2(v - centreV, u - centreU);
  const short = 2 * Math.asin(Math.min(1, half));
  const sweep = n[3] ? 2 * Math.PI - short : short;
  const steps = Math.min(MAX_STEPS, Math.ceil(sweep * Math.sqrt(Math.max(rx, ry) / 8 / tolerance)));
  for (let i = 1; i < steps; i++) {
    const angle = start + (n[4] ? sweep : -sweep) * i / steps;
    const across = rx * (centreU + Math.cos(angle)), down = ry * (centreV + Math.sin(angle));
    line.push(
      (x + endX) / 2 + cos * across - sin * down,
      (y + endY) / 2 + sin * across + cos * down,
    );
  }
}
