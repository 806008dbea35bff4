// Gives an artwork its colour and its tile, at any size.
import { type Diagnosis, diagnosisOf } from "../base/errors.ts";
import { equalBytes } from "../base/bytes.ts";
import { luma, type Rgb } from "../effects/pixels.ts";
import { longerSide } from "../effects/square.ts";
import { mapLevels } from "../effects/tone.ts";
import { type Bitmap, hasTransparency } from "../image.ts";
import type { Artwork } from "./artwork.ts";
import { onTile, tileLayout } from "./tile.ts";

/** The side of the drawing that tells which colours an artwork has. */
const TRIAL_SIDE = 64;
/** How far a channel may stray, through smoothing, in what is one colour. */
const SAME_COLOR = 12;
/** Below this brightness a colour counts as black. */
const DARK = 64;
/** Above this brightness a tile takes a black drawing. */
const LIGHT = 160;

export interface Painter {
  /** @param forMac A tile then gets the margin that icons have in the Dock. */
  paint(side: number, forMac?: boolean): Promise<Bitmap>;
  /** What a user should know of the pictures painted so far. */
  warnings(): Diagnosis[];
}

export async function painterFor(
  artwork: Artwork,
  color?: Rgb,
  background?: Rgb,
): Promise<Painter> {
  const trial = await artwork.draw(TRIAL_SIDE);
  const own = onlyColor(trial);
  const isBlack = own !== undefined && luma(...own) < DARK;
  const needsWhite = isBlack && background && luma(...background) <= LIGHT;
  const ink: Rgb | undefined = color ?? (needsWhite ? [255, 255, 255] : undefined);
  const takesNoInk = color && !own && !await followsInk(artwork, trial);

  const drawings = new Map<number, Bitmap>();
  async function drawing(side: number): Promise<Bitmap> {
    if (!drawings.has(side)) {
      const drawn = await artwork.draw(side, ink);
      drawings.set(side, own && ink ? mapLevels(drawn, (_, channel) => ink[channel]) : drawn);
    }
    return drawings.get(side)!;
  }

  return {
    async paint(side, forMac = false) {
      if (!background) return await drawing(side);
      const layout = tileLayout(side, forMac);
      return onTile(await drawing(layout.picture), layout, background);
    },
    warnings() {
      const { width, height } = artwork.size;
      const largest = Math.max(...drawings.keys());
      return [
        ...artwork.warnings(),
        !artwork.svg && !trial.data.some((alpha, i) => i % 4 === 3 && alpha > 0) &&
        "nothing in it is visible",
        width !== height && `it is ${width}x${height}, so it was centred in a square`,
        !artwork.svg && longerSide(artwork.size) < largest &&
        `it is only ${width}x${height}, so the larger sizes are blurred; ` +
          `an SVG or ${largest} pixels would be sharp`,
        takesNoInk === true && "it has colours of its own, so --color changed nothing",
        isBlack && !ink && !background && {
          reason: "it is black, and will not show on a dark taskbar",
          remedy: { option: "background", text: "--background puts it on a tile" },
        },
      ].filter((warning) => warning !== false).map(diagnosisOf);
    },
  };
}

/** The colour of a shape that has only one. A filled rectangle is no shape. */
function onlyColor(bitmap: Bitmap): Rgb | undefined {
  const { data } = bitmap;
  let first: Rgb | undefined;
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] < 64) continue;
    first ??= [data[at], data[at + 1], data[at + 2]];
    if (first.some((value, c) => Math.abs(value - data[at + c]) > SAME_COLOR)) return undefined;
  }
  return hasTransparency(bitmap) ? first : undefined;
}

async function followsInk(artwork: Artwork, uninked: Bitmap): Promise<boolean> {
  const inked = await artwork.draw(uninked.width, [255, 255, 255]);
  return !equalBytes(new Uint8Array(inked.data), new Uint8Array(uninked.data));
}
