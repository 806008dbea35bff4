// Recolours a picture to read on a dark background. Greys swap dark for light where the picture needs
// it; colours keep their hue and are only lifted, so a red badge stays red.
import { copyBitmap, luma } from "../effects/pixels.ts";
import { type Bitmap, hasTransparency } from "../image.ts";
import type { Background } from "./backgrounds.ts";
import { edgesKept, LEAST_EDGES_KEPT } from "./legibility.ts";

/** What black and white become: a dark theme's text and its background. */
const [LIGHTEST, DARKEST] = [236, 34];
/** The luma that colours are lifted towards, and how much of the way. */
const [READABLE, LIFT] = [150, 0.75];

/** From 0 for a grey, slate or near-black to 1 for a clear colour. */
function colourfulness(red: number, green: number, blue: number): number {
  const chroma = Math.max(red, green, blue) - Math.min(red, green, blue);
  return Math.min(Math.max((chroma - 30) / 40, 0), 1);
}

/**
 * Whether the greys must swap: if dark grey makes up the outline, which a dark background would swallow,
 * or if the picture brings a light background of its own. A white glyph on a blue disc stays white.
 */
export function needsSwap(picture: Bitmap): boolean {
  const { width, height, data } = picture;
  const isOpaque = !hasTransparency(picture);
  // Relative, because a disabled icon is faint all over.
  const solid = data.reduce((most, value, at) => at % 4 === 3 && value > most ? value : most, 1) /
    2;
  const shows = (x: number, y: number) =>
    x >= 0 && y >= 0 && x < width && y < height && data[(y * width + x) * 4 + 3] >= solid;
  let [outline, votes] = [0, 0];
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      const isInner = shows(x - 1, y) && shows(x + 1, y) && shows(x, y - 1) && shows(x, y + 1);
      if (!shows(x, y) || isInner) continue;
      outline++;
      const isDark = luma(data[at], data[at + 1], data[at + 2]) < 128;
      if (isDark !== isOpaque) votes += 1 - colourfulness(data[at], data[at + 1], data[at + 2]);
    }
  }
  return votes > outline * (isOpaque ? 0.5 : 0.2);
}

/** The negative of a picture. What suits its negative to a dark background suits it to a light one. */
function negative(picture: Bitmap): Bitmap {
  return { ...picture, data: picture.data.map((level, at) => at % 4 === 3 ? level : 255 - level) };
}

/** Changes the colours of a picture, each on its own. */
export type Recolorer = (picture: Bitmap) => Bitmap;

/** Gives the function that recolours a picture, and others like it, for a background. */
export function recolorerFor(background: Background, sample: Bitmap): Recolorer {
  const turn = background === "light" ? negative : (picture: Bitmap) => picture;
  const drawn = turn(sample);
  const kept = (swap: boolean): number => edgesKept(drawn, forDarkBackground(drawn, swap), "dark");
  const likely = needsSwap(drawn);
  const keptIfLikely = kept(likely);
  const swap = keptIfLikely < LEAST_EDGES_KEPT && kept(!likely) > keptIfLikely ? !likely : likely;
  return (picture) => turn(forDarkBackground(turn(picture), swap));
}

/** A recoloured copy. Alpha stays as it is. */
export function forDarkBackground(picture: Bitmap, swap: boolean): Bitmap {
  const twin = copyBitmap(picture);
  const { data } = twin;
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] === 0) continue;
    const light = luma(data[at], data[at + 1], data[at + 2]);
    const weight = colourfulness(data[at], data[at + 1], data[at + 2]);
    const greyShift = swap ? LIGHTEST - light * (LIGHTEST - DARKEST) / 255 - light : 0;
    const towardsWhite = light < READABLE ? (READABLE - light) * LIFT / (255 - light) : 0;
    for (let channel = at; channel < at + 3; channel++) {
      const colourShift = (255 - data[channel]) * towardsWhite;
      data[channel] += greyShift * (1 - weight) + colourShift * weight;
    }
  }
  return twin;
}
