// Turns a stroke into the outline of what it covers, which is then filled by the nonzero rule.
import type { Line } from "./flatten.ts";

/** How a line is stroked. The cap and the join are named as in SVG. */
export interface Pen {
  radius: number;
  cap: string;
  join: string;
  miterLimit: number;
}

/** The outlines of a stroke, whose round parts are no further off than `tolerance`. */
export function strokeOutlines(lines: readonly Line[], pen: Pen, tolerance: number): Line[] {
  const arcStep = Math.max(0.02, Math.min(1, Math.sqrt(8 * tolerance / pen.radius)));
  return lines.flatMap((line) => {
    const points = distinctPoints(line, tolerance / 1000);
    // A line of no length has only its caps, as if it ran to the right.
    if (points.length === 1) points.push([points[0][0] + tolerance / 1000, points[0][1]]);
    const isClosed = line.isClosed === true && points.length > 2;
    const sides = [points, points.toReversed()].map((each) => side(each, isClosed, pen, arcStep));
    return isClosed ? sides : [sides.flat()];
  });
}

type Point = [x: number, y: number];

function distinctPoints(line: Line, least: number): Point[] {
  const points: Point[] = [[line[0], line[1]]];
  for (let i = 2; i < line.length; i += 2) {
    const [x, y] = points.at(-1)!;
    if (Math.abs(line[i] - x) + Math.abs(line[i + 1] - y) > least) {
      points.push([line[i], line[i + 1]]);
    }
  }
  return points;
}

/** The edge on one side of the points, with the cap at their end unless they are a loop. */
function side(points: Point[], isClosed: boolean, pen: Pen, arcStep: number): Line {
  const { radius } = pen;
  const edge: Line = [];
  /** The direction of each piece, as an angle. */
  const angles = points.slice(1).map(([x, y], i) => Math.atan2(y - points[i][1], x - points[i][0]));
  const add = ([x, y]: Point, angle: number, distance = radius): void =>
    void edge.push(x + distance * Math.sin(angle), y - distance * Math.cos(angle));
  const addArc = (centre: Point, from: number, turn: number): void => {
    const steps = Math.ceil(turn / arcStep);
    for (let i = 1; i < steps; i++) add(centre, from + turn * i / steps);
  };

  for (const [i, angle] of angles.entries()) {
    const end = points[i + 1];
    add(points[i], angle);
    add(end, angle);
    if (i + 1 === angles.length && !isClosed) {
      if (pen.cap === "round") addArc(end, angle, Math.PI);
      for (const eighth of pen.cap === "square" ? [1, 3] : []) {
        add(end, angle + eighth * Math.PI / 4, radius * Math.SQRT2);
      }
      break;
    }
    const change = angles[(i + 1) % angles.length] - angle;
    const turn = change - 2 * Math.PI * Math.round(change / 2 / Math.PI);
    const miter = 1 / Math.cos(turn / 2);
    // On the inside of a bend the edge goes by way of the line itself, which leaves no hole.
    if (turn < 0 && miter < 1e6) edge.push(...end);
    else if (pen.join === "round") addArc(end, angle, Math.abs(turn));
    else if (pen.join === "miter" && miter <= pen.miterLimit) {
      add(end, angle + turn / 2, radius * miter);
    }
  }
  return edge;
}
