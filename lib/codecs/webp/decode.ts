import factory from "npm:@jsquash/webp@1.5.0/codec/dec/webp_dec.js";
import type { Bitmap, Image } from "../../image.ts";
import { damaged } from "../bytes.ts";
import { composeFrames } from "../compose.ts";
import { allFrames, type LazyImage } from "../lazy_image.ts";
import { lazyUpright } from "../orientation.ts";
import { startEmscripten, wasmCodec } from "../wasm.ts";
import { FEATURE, headerChunk, type Picture, readWebp, writeWebp } from "./chunks.ts";

const withDecoder = wasmCodec<{ decode(file: Uint8Array): Bitmap | null }>(() =>
  startEmscripten(factory, "webp_decoder.wasm")
);

export async function decode(bytes: Uint8Array): Promise<Image> {
  return await allFrames(open(bytes));
}

export function open(bytes: Uint8Array): LazyImage {
  const webp = readWebp(bytes);
  const { width, height, plays, profile } = webp;
  const steps = webp.frames.map((
    step,
  ) => ({ ...step, dispose: step.clear ? "clear" : "keep" } as const));
  const frames = () => composeFrames(webp, steps, pixelsOf);
  const image = { width, height, count: steps.length, frames, plays, ...profile && { profile } };
  return lazyUpright(image, webp.orientation);
}

/** The library reads stills only, so each frame goes to it as a file of its own. */
function pixelsOf(picture: Picture): Promise<Bitmap["data"]> {
  const file = writeWebp([
    headerChunk(picture, picture.alpha ? FEATURE.alpha : 0),
    ...picture.chunks,
  ]);
  return withDecoder("the WebP decoder failed on it", (decoder) => {
    const bitmap = decoder.decode(file);
    if (!bitmap) throw damaged("WebP", "its image data cannot be decompressed");
    return bitmap.data;
  });
}
