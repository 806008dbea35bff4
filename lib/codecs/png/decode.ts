import type { Bitmap, Frame, Image } from "../../image.ts";
import { concat } from "../bytes.ts";
import { withProfile } from "../color/embedded.ts";
import { Compositor } from "../compose.ts";
import { exifOrientation } from "../exif.ts";
import { upright } from "../orientation.ts";
import { unpremultiply } from "../pixels.ts";
import { frameAsPng, type PngFrame, splitFrames } from "./animation.ts";
import { chunkData, type Png, readPng } from "./chunks.ts";
import { profileOfPng } from "./color.ts";
import { unpackPixels } from "./pixels.ts";

export async function decode(bytes: Uint8Array): Promise<Image> {
  const png = readPng(bytes);
  const { width, height } = png;
  const { frames: steps, plays } = splitFrames(bytes, png);
  const pixelsOf = (step: PngFrame) => unpackFrame(bytes, png, step);

  const frames: Frame[] = [];
  if (steps.length === 1 && steps[0].width === width && steps[0].height === height) {
    frames.push({ width, height, data: await pixelsOf(steps[0]), delay: 0 });
  } else {
    const compositor = new Compositor(png);
    for (const step of steps) {
      compositor.draw({ ...step, data: await pixelsOf(step) });
      frames.push(compositor.frame(step.delay));
    }
  }

  const exif = png.chunks.find(({ type }) => type === "eXIf");
  const image = await withProfile({ width, height, frames, plays }, await profileOfPng(bytes, png));
  return upright(image, exif ? exifOrientation(chunkData(bytes, exif)) : 1);
}

async function unpackFrame(bytes: Uint8Array, png: Png, step: PngFrame): Promise<Bitmap["data"]> {
  const unpack = (parts: Uint8Array[]) => unpackPixels(frameAsPng(bytes, png, { ...step, parts }));
  const unpackTrimmed = async () =>
    unpack([(await import("./trim.ts")).trimData(concat(step.parts), png, step)]);
  if (!png.isApple) return unpack(step.parts).catch(unpackTrimmed);

  const data = await unpackTrimmed();
  if (png.colorType === 3) return data;
  for (let at = 0; at < data.length; at += 4) [data[at], data[at + 2]] = [data[at + 2], data[at]];
  return unpremultiply({ ...step, data }).data;
}
