import { type Image, stillImage } from "../../image.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Variant } from "../codecs.ts";
import { drawAt, renderSvg } from "./render.ts";
import { readSource } from "./source.ts";

export async function decode(bytes: Uint8Array): Promise<Image> {
  return stillImage(await renderSvg(bytes));
}

export async function decodeVariants(bytes: Uint8Array): Promise<Variant[]> {
  const main = { label: "", image: await decode(bytes) };
  const double = { width: 2 * main.image.width, height: 2 * main.image.height };
  if (double.width * double.height > LIMITS.framePixels) return [main];
  return [main, { label: "@2x", image: stillImage(await drawAt(readSource(bytes).text, double)) }];
}
