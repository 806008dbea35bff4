import type { Size } from "../image.ts";

export interface Box extends Size {
  x: number;
  y: number;
}

/** The side of a viewport that a percentage is of. */
export type Axis = "width" | "height" | "diagonal";

/** The path data of a shape, or undefined for any other element. */
export function outline(
  name: string,
  attributes: Map<string, string>,
  lengthOf: (attribute: string, axis: Axis) => number,
): string | undefined {
  const across = (key: string) => lengthOf(key, "width");
  const down = (key: string) => lengthOf(key, "height");
  const rx = attributes.has("rx") ? across("rx") : down("ry");
  const ry = attributes.has("ry") ? down("ry") : rx;
  switch (name) {
    case "path":
      return attributes.get("d") ?? "";
    case "line":
      return `M${across("x1")} ${down("y1")}L${across("x2")} ${down("y2")}`;
    case "polyline":
    case "polygon":
      return `M${attributes.get("points") ?? ""}${name === "polygon" ? "Z" : ""}`;
    case "circle": {
      const radius = lengthOf("r", "diagonal");
      return ellipse(across("cx"), down("cy"), radius, radius);
    }
    case "ellipse":
      return ellipse(across("cx"), down("cy"), rx, ry);
    case "rect": {
      const size = { width: across("width"), height: down("height") };
      return roundedBox({ x: across("x"), y: down("y"), ...size }, rx, ry);
    }
  }
}

export function ellipse(x: number, y: number, rx: number, ry: number): string {
  const half = `A${rx} ${ry} 0 0 1`;
  return rx > 0 && ry > 0 ? `M${x + rx} ${y}${half} ${x - rx} ${y}${half} ${x + rx} ${y}Z` : "";
}

export function roundedBox({ x, y, width, height }: Box, rx: number, ry: number): string {
  if (width <= 0 || height <= 0) return "";
  [rx, ry] = rx && ry ? [Math.min(rx, width / 2), Math.min(ry, height / 2)] : [0, 0];
  const corner = (dx: number, dy: number) => rx ? `a${rx} ${ry} 0 0 1 ${dx * rx} ${dy * ry}` : "";
  return `M${x + rx} ${y}H${x + width - rx}${corner(1, 1)}V${y + height - ry}${corner(-1, 1)}` +
    `H${x + rx}${corner(-1, -1)}V${y + ry}${corner(1, -1)}Z`;
}
