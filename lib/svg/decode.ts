import { type Image, stillImage } from "../image.ts";
import { LIMITS } from "../base/limits.ts";
import type { Variant } from "../codecs/codecs.ts";
import { openSvg, renderSvg } from "./render.ts";

export async function decode(bytes: Uint8Array): Promise<Image> {
  return stillImage(await renderSvg(bytes));
}

export async function decodeVariants(bytes: Uint8Array): Promise<Variant[]> {
  const { size, draw } = await openSvg(bytes);
  const main = { label: "", image: stillImage(await draw(size)) };
  const double = { width: 2 * size.width, height: 2 * size.height };
  if (double.width * double.height > LIMITS.framePixels) return [main];
  return [main, { label: "@2x", image: stillImage(await draw(double)) }];
}
