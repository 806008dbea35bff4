// The few SVG elements that the artwork is made of. No text of the user's ever gets in here.
import { direction } from "../effects/rotate.ts";

/** An element's attributes. One that is undefined is left out. */
export type Attributes = Record<string, string | number | undefined>;

export function element(tag: string, attributes: Attributes, ...children: string[]): string {
  const pairs = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const text = pairs.map(([name, value]) => ` ${name}="${value}"`).join("");
  return `<${tag}${text}>${children.join("")}</${tag}>`;
}

export function group(attributes: Attributes, ...children: string[]): string {
  return element("g", attributes, ...children);
}

/** Gives the shapes below one paint, for their fills and lines alike. */
export function painted(paint: string, ...shapes: string[]): string {
  return group({ fill: paint, stroke: paint }, ...shapes);
}

/** A filled path. With `rounding`, it grows by half of that, which rounds its corners. */
export function area(d: string, rounding = 0): string {
  return element("path", { d, "stroke-width": rounding });
}

export function line(d: string, width: number): string {
  return element("path", { d, fill: "none", "stroke-width": width });
}

export function box(x: number, y: number, width: number, height: number, rx = 0): string {
  // SVG would make the corners of a flat box elliptical.
  rx = Math.min(rx, width / 2, height / 2);
  return element("rect", { x, y, width, height, rx, stroke: "none" });
}

export function disc(cx: number, cy: number, r: number): string {
  return element("circle", { cx, cy, r, stroke: "none" });
}

export function ring(cx: number, cy: number, r: number, width: number): string {
  return element("circle", { cx, cy, r, fill: "none", "stroke-width": width });
}

/** `x y` of the point on a circle, some turns clockwise from its top. */
export function around(cx: number, cy: number, radius: number, turns: number): string {
  const { cos, sin } = direction(turns * 360);
  return `${cx + radius * sin} ${cy - radius * cos}`;
}

/** A closed path whose corners take the radii in turn, `repeats` times round. */
export function starPath(cx: number, cy: number, repeats: number, radii: number[]): string {
  const count = repeats * radii.length;
  return `M${times(count, (i) => `${around(cx, cy, radii[i % radii.length], i / count)} `)}z`;
}

export function times(count: number, draw: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => draw(index)).join("");
}

/** Defines the paint `url(#id)`: the colours evenly spread from one point to another. */
export function linear(id: string, colors: string[], [x1, y1, x2, y2]: number[]): string {
  return gradient("linearGradient", { id, x1, y1, x2, y2 }, colors);
}

/** Defines the paint `url(#id)`: the colours evenly spread from a centre out to a radius. */
export function radial(id: string, colors: string[], [cx, cy, r]: number[]): string {
  return gradient("radialGradient", { id, cx, cy, r }, colors);
}

/** A patch of light that fades out with no visible rim. */
export function glow(id: string, color: string, cx: number, cy: number, r: number): string {
  const fading = ["ff", "e6", "a6", "59", "1a", "00"].map((alpha) => color + alpha);
  return radial(id, fading, [cx, cy, r]) + painted(`url(#${id})`, disc(cx, cy, r));
}

function gradient(tag: string, attributes: Attributes, colors: string[]): string {
  const stops = colors.map((color, i) =>
    element("stop", { offset: i / (colors.length - 1), "stop-color": color })
  );
  return element(tag, { ...attributes, gradientUnits: "userSpaceOnUse" }, ...stops);
}

/** Shows `content` only as far as `mask` is white. */
export function masked(id: string, mask: string, content: string): string {
  return element("mask", { id }, mask) + group({ mask: `url(#${id})` }, content);
}
