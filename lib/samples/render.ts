import { encodeIco, encodeImage } from "../codecs/encode.ts";
import { renderSvg } from "../svg/render.ts";
import type { Frame } from "../image.ts";
import { drawSample } from "./draw.ts";
import type { Sample } from "./plan.ts";

/** High enough that a JPEG keeps colour for every pixel, and sharp edges stay clean. */
const QUALITY = 95;
const FRAME_DELAY = 60;

/** A sample's pixels. */
export async function renderFrames(sample: Sample): Promise<Frame[]> {
  const frames: Frame[] = [];
  const delay = sample.frames > 1 ? FRAME_DELAY : 0;
  for (let i = 0; i < sample.frames; i++) {
    // An animation starts half-way, as its first frame is what a still preview shows.
    const time = (i / sample.frames + 0.5) % 1;
    frames.push({ ...await renderSvg(drawSample(sample, time)), delay });
  }
  return frames;
}

/** A sample's file. */
export async function renderSample(sample: Sample): Promise<Uint8Array> {
  const frames = await renderFrames(sample);
  // An ICO gets exactly the size that was asked for, like every other format.
  if (sample.format === "ico") return await encodeIco(frames);
  return await encodeImage({ ...sample.size, frames, plays: 0 }, sample.format, {
    quality: QUALITY,
  });
}
