import type { Bitmap } from "../../image.ts";

/** The red, green or blue that an ink and black leave, by plain arithmetic as in Pillow. */
export function inkToLight(ink: number, black: number): number {
  return (255 - ink) * (255 - black) / 255;
}

/**
 * Turns the cyan, magenta, yellow and black in a bitmap's channels into opaque sRGB, in place. 0 is no
 * ink. Without a usable profile it takes {@link inkToLight}.
 */
export async function inksToRgb(bitmap: Bitmap, profile?: Uint8Array): Promise<Bitmap> {
  const converted = profile && (await import("./convert.ts")).srgbConverter(profile)?.(bitmap);
  const { data } = bitmap;
  for (let at = 0; at < data.length; at += 4) {
    if (!converted) {
      for (let c = at; c < at + 3; c++) data[c] = inkToLight(data[c], data[at + 3]);
    }
    data[at + 3] = 255;
  }
  return bitmap;
}
