// What makes a PNG sound, as far as that shows without inflating it.

/** Nothing reads these chunks, so a wrong checksum in one harms no picture. */
export const IGNORED = new Set(["tEXt", "zTXt", "iTXt", "tIME", "pHYs", "bKGD", "sBIT"]);

/** The bit depths that each colour type allows, as a sum. */
const DEPTHS = [31, 0, 24, 15, 24, 0, 24];

export function allowsDepth(colorType: number, depth: number): boolean {
  return (DEPTHS[colorType] & depth) !== 0 && (depth & (depth - 1)) === 0;
}

/** Whether the header whose data starts here names the compression, filter and interlacing of PNG. */
export function hasKnownMethods(png: Uint8Array, at: number): boolean {
  return png[at + 10] === 0 && png[at + 11] === 0 && png[at + 12] <= 1;
}

/** How many colours a PLTE chunk of this many bytes has, or 0 if it is no palette. */
export function paletteColors(bytes: number): number {
  return bytes <= 768 && bytes % 3 === 0 ? bytes / 3 : 0;
}

/** Whether this much image data may be all. Deflate shrinks nothing more than 1,032 times. */
export function mayHoldPixels(dataBytes: number, pixels: number, depth: number): boolean {
  return dataBytes * 1032 * 8 >= pixels * depth;
}
