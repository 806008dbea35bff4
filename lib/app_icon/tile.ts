import { overColor, type Rgb } from "../effects/pixels.ts";
import { centred } from "../effects/reframe.ts";
import type { Bitmap } from "../image.ts";

/** The radius of a tile's corners, as a share of its side. */
const ROUNDING = 0.225;
/** In the Dock, a tile is 824 of 1024 pixels wide. */
const MAC_SHARE = 824 / 1024;
/** Up to this side every pixel is needed for the picture, so the margins are narrower. */
const SMALL = 32;

/** The sides of an icon, of its tile and of the picture on it. */
export interface TileLayout {
  side: number;
  tile: number;
  picture: number;
}

/** All margins are whole pixels, so that edges stay sharp. */
export function tileLayout(side: number, forMac: boolean): TileLayout {
  const inset = (outer: number, share: number) =>
    outer - 2 * Math.round(outer * (1 - share) / 2 - 0.01);
  const tile = forMac && side > SMALL ? inset(side, MAC_SHARE) : side;
  return { side, tile, picture: inset(tile, side > SMALL ? 2 / 3 : 3 / 4) };
}

/** The picture in the middle of a square with rounded corners. */
export function onTile(picture: Bitmap, { side, tile }: TileLayout, color: Rgb): Bitmap {
  const radius = tile * ROUNDING;
  const pastCorner = (at: number) =>
    Math.max(Math.abs(at + 0.5 - side / 2) - (tile / 2 - radius), 0);
  return overColor(centred(picture, { width: side, height: side }), color, (i) => {
    const distance = Math.hypot(pastCorner(i % side), pastCorner(Math.floor(i / side)));
    return Math.max(0, Math.min(1, radius + 0.5 - distance));
  });
}
