import { LOGO } from "../../designer/logo.ts";

/** The program's icon as an SVG file. */
export function logoSvg(): string {
  const { side, radius, background, shapes } = LOGO;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256" viewBox="0 0 ${side} ${side}">`,
    `<rect width="${side}" height="${side}" rx="${radius}" fill="${background}"/>`,
    ...shapes.map(({ d, fill }) => `<path d="${d}" fill="${fill}"/>`),
    "</svg>",
  ].join("\n");
}
