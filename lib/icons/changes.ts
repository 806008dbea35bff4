// Makes the SVG that a query asks for.
import { StudioError } from "../base/errors.ts";
import { didYouMean } from "../base/suggest.ts";
import type { Size } from "../image.ts";
import { spinning } from "../svg/spin.ts";
import { type Extent, Layer, short } from "./layer.ts";
import type { Query } from "./query.ts";

/** Lengths as shares of an icon's longer side. They are tuned for 16 and 24 pixels. */
const BADGE = { side: 12 / 24, stroke: 2 / 24, gap: 1.5 / 24 };
const DOT_SIDE = 9 / 24;
const OVER = { gap: 1 / 24 };
/** How much of the upper icon's reach the lower one gets. */
const UNDER_SHARE = 0.72;

const DOT =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><circle cx="12" cy="12" r="12" fill="currentColor"/></svg>';
const USUAL_COLORS = [
  "red",
  "green",
  "blue",
  "orange",
  "yellow",
  "purple",
  "gray",
  "black",
  "white",
];

/** Markup, and the box that it is drawn in. */
interface Picture extends Size {
  markup: string;
}

/** An SVG, a query, and the SVGs of the other icons that the query names. */
export interface ChangeJob {
  svg: string;
  query: Query;
  over?: string;
  badge?: string;
}

/**
 * The SVG with the query's changes.
 *
 * @throws {StudioError} If a change cannot be made.
 */
export async function changedSvg({ svg, query, ...others }: ChangeJob): Promise<string> {
  let base = await Layer.of(svg);
  if (query.stroke) {
    const stroke = base.stroke();
    if (!stroke) throw new StudioError("stroke: this icon is filled, and has no lines to change");
    base = base.thickened(query.stroke / stroke.units);
  }
  let picture = turned({ ...base.size, markup: base.markup() }, query);
  if (query.spin || query.over || query.badge) picture = inSquare(picture);
  if (query.spin) picture.markup = spinning(picture.markup, short(picture.width / 2));

  const extent = query.over || query.badge ? await base.measure() : undefined;
  if (query.over) {
    const color = await colorOf("over-color", query) ?? extent!.color;
    picture = await withOver(picture, extent!, await Layer.of(others.over!), color);
  }
  if (query.badge) {
    const isDot = others.badge === undefined;
    const badge = await Layer.of(others.badge ?? DOT);
    const color = await colorOf("badge-color", query) ?? extent!.color;
    picture = await withBadge(
      picture,
      badge,
      isDot ? DOT_SIDE : BADGE.side,
      query["badge-at"] ?? "bottom-right",
      color,
    );
  }
  const [width, height] = [picture.width, picture.height].map(short);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
    `viewBox="0 0 ${width} ${height}">${picture.markup}</svg>\n`;
}

/** Flipped, and then turned about its middle. Its scale stays, so at a slant its corners may be cut. */
function turned(picture: Picture, { flip = [], rotate = 0 }: Query): Picture {
  const { width, height, markup } = picture;
  const [across, down] = (["horizontal", "vertical"] as const).map((way) =>
    flip.includes(way) ? -1 : 1
  );
  if (rotate % 360 === 0 && across + down === 2) return picture;
  const side = Math.max(width, height);
  const size = rotate % 180 === 0
    ? { width, height }
    : rotate % 90 === 0
    ? { width: height, height: width }
    : { width: side, height: side };
  const transform = `${
    moved(size.width / 2, size.height / 2)
  } rotate(${rotate}) scale(${across} ${down}) ${moved(-width / 2, -height / 2)}`;
  return { ...size, markup: group(transform, markup) };
}

function inSquare({ width, height, markup }: Picture): Picture {
  const side = Math.max(width, height);
  return {
    width: side,
    height: side,
    markup: width === height
      ? markup
      : group(moved((side - width) / 2, (side - height) / 2), markup),
  };
}

async function withOver(
  under: Picture,
  extent: Extent,
  over: Layer,
  color?: string,
): Promise<Picture> {
  const side = under.width;
  const scale = side / Math.max(over.size.width, over.size.height);
  const { width, height } = await over.measure();
  const shrink = Math.min(1, UNDER_SHARE * Math.max(width, height) * scale / 2 / extent.radius);
  const about = (factor: number, size: Size): string =>
    `${moved(side / 2, side / 2)} scale(${short(factor)}) ${
      moved(-size.width / 2, -size.height / 2)
    }`;
  const place = about(scale, over.size);
  let lower = group(about(shrink, under), under.markup);
  if (over.takesColor()) {
    const stroke = over.stroke();
    const gap = 2 * OVER.gap * side / scale;
    const wider = stroke
      ? over.thickened(1 + gap / stroke.pixels).markup("gap")
      : `<g stroke="#000" stroke-width="${
        short(gap * over.unitsPerPixel())
      }" stroke-linejoin="round">${over.markup("gap")}</g>`;
    lower = masked("over", side, `<g color="#000">${group(place, wider)}</g>`, lower);
  }
  return { ...under, markup: lower + colored(color, group(place, over.markup("over"))) };
}

async function withBadge(
  under: Picture,
  badge: Layer,
  share: number,
  corner: string,
  color?: string,
): Promise<Picture> {
  const side = under.width;
  const room = share * side;
  const stroke = badge.stroke();
  let extent = await badge.measure();
  const scaleOf = ({ width, height }: Extent): number => room / Math.max(width, height);
  if (stroke) {
    // Shrunk with the rest, its lines would be too thin to see.
    const wanted = BADGE.stroke * side *
      (stroke.pixels * scaleOf(extent) < 1.3 * side / 24 ? 0.8 : 1);
    badge = badge.thickened(wanted / (stroke.pixels * scaleOf(extent)));
    extent = await badge.measure();
  }
  const scale = scaleOf(extent);
  const [isLeft, isTop] = [corner.endsWith("left"), corner.startsWith("top")];
  const [halfWidth, halfHeight] = [extent.width * scale / 2, extent.height * scale / 2];
  const [x, y] = [isLeft ? halfWidth : side - halfWidth, isTop ? halfHeight : side - halfHeight];

  // The gap is the badge's box with corners as round as the badge allows, drawn out to the icon's edges.
  const gap = BADGE.gap * side;
  const spare = (Math.hypot(halfWidth, halfHeight) - extent.radius * scale) / (Math.SQRT2 - 1);
  const round = Math.max(0, Math.min(spare, halfWidth, halfHeight)) + gap;
  const [left, top] = [
    isLeft ? x + halfWidth + gap - 2 * side : x - halfWidth - gap,
    isTop ? y + halfHeight + gap - 2 * side : y - halfHeight - gap,
  ];
  const hole = `<rect x="${short(left)}" y="${short(top)}" width="${short(2 * side)}" height="${
    short(2 * side)
  }" rx="${short(round)}" fill="#000"/>`;
  const placed = group(
    `${moved(x, y)} scale(${short(scale)}) ${moved(-extent.x, -extent.y)}`,
    badge.markup("badge"),
  );
  return { ...under, markup: masked("badge", side, hole, under.markup) + colored(color, placed) };
}

async function colorOf(
  key: "badge-color" | "over-color",
  query: Query,
): Promise<string | undefined> {
  const text = query[key];
  if (text === undefined) return undefined;
  const { readColor } = await import("../svg/css/color.ts");
  const color = readColor(text.replace(/^(?=(?:[\da-f]{3}){1,2}$)/i, "#"));
  if (color?.startsWith("#")) return color;
  throw new StudioError(
    `${key}: ${JSON.stringify(text)} is not a colour, such as red or #e5484d${
      didYouMean(text, USUAL_COLORS)
    }`,
  );
}

function moved(x: number, y: number): string {
  return `translate(${short(x)} ${short(y)})`;
}

function group(transform: string, markup: string): string {
  return `<g transform="${transform}">${markup}</g>`;
}

function colored(color: string | undefined, markup: string): string {
  return color ? `<g color="${color}" fill="${color}">${markup}</g>` : markup;
}

/** Markup with a hole in it. Several icons may stand in one page, so the mask is named for its shape. */
function masked(name: string, side: number, hole: string, markup: string): string {
  const box = `x="0" y="0" width="${short(side)}" height="${short(side)}"`;
  const id = `${name}-${
    [...box + hole].reduce((hash, sign) => Math.imul(hash, 31) + sign.charCodeAt(0) >>> 0, 0)
      .toString(36)
  }`;
  return `<mask id="${id}" maskUnits="userSpaceOnUse" ${box}><rect ${box} fill="#fff"/>${hole}</mask><g mask="url(#${id})">${markup}</g>`;
}
