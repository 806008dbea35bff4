import factory from "npm:@jsquash/webp@1.5.0/codec/dec/webp_dec.js";
import type { Bitmap, Frame, Image } from "../../image.ts";
import { damaged } from "../bytes.ts";
import { Compositor, visibleDelay } from "../compose.ts";
import { upright } from "../orientation.ts";
import { startEmscripten, wasmCodec } from "../wasm.ts";
import { FEATURE, headerChunk, type Picture, readWebp, writeWebp } from "./chunks.ts";

const withDecoder = wasmCodec<{ decode(file: Uint8Array): Bitmap | null }>(() =>
  startEmscripten(factory, "webp_decoder.wasm")
);

export async function decode(bytes: Uint8Array): Promise<Image> {
  const webp = readWebp(bytes);
  const { width, height, frames: steps, plays, profile } = webp;
  const frames: Frame[] = [];
  if (steps.length === 1 && steps[0].width === width && steps[0].height === height) {
    frames.push({ width, height, data: await pixelsOf(steps[0]), delay: 0 });
  } else {
    const compositor = new Compositor(webp);
    for (const step of steps) {
      compositor.draw({
        ...step,
        data: await pixelsOf(step),
        dispose: step.clear ? "clear" : "keep",
      });
      frames.push(compositor.frame(visibleDelay(step.delay)));
    }
  }
  return upright({ width, height, frames, plays, ...profile && { profile } }, webp.orientation);
}

/** The library reads stills only, so each frame goes to it as a file of its own. */
function pixelsOf(picture: Picture): Promise<Bitmap["data"]> {
  const file = writeWebp([
    headerChunk(picture, picture.alpha ? FEATURE.alpha : 0),
    ...picture.chunks,
  ]);
  return withDecoder("the WebP decoder failed on it", (decoder) => {
    const bitmap = decoder.decode(file);
    if (!bitmap) throw damaged("WebP", "its image data does not unpack");
    return bitmap.data;
  });
}
