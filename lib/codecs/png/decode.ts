import type { Frame, Image } from "../../image.ts";
import { concat } from "../bytes.ts";
import { Compositor } from "../compose.ts";
import { exifOrientation } from "../exif.ts";
import { upright } from "../orientation.ts";
import { frameAsPng, type PngFrame, splitFrames } from "./animation.ts";
import { chunkData, readPng } from "./chunks.ts";
import { unpackPixels } from "./pixels.ts";
import { readProfile } from "./profile.ts";

export async function decode(bytes: Uint8Array): Promise<Image> {
  const png = readPng(bytes);
  const { width, height, colorType } = png;
  const { frames: steps, plays } = splitFrames(bytes, png);
  const unpack = (step: PngFrame) => unpackPixels(frameAsPng(bytes, png, step));
  const pixelsOf = (step: PngFrame) =>
    unpack(step).catch(async () => {
      const { trimData } = await import("./trim.ts");
      return unpack({ ...step, parts: [trimData(concat(step.parts), png, step)] });
    });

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

  const [packed, exif] = ["iCCP", "eXIf"].map((type) => {
    const chunk = png.chunks.find((each) => each.type === type);
    return chunk && chunkData(bytes, chunk);
  });
  // A profile for grey does not describe RGBA pixels.
  const profile = packed && colorType & 2 ? await readProfile(packed, colorType) : undefined;
  const image = { width, height, frames, plays, ...profile && { profile } };
  return upright(image, exif ? exifOrientation(exif) : 1);
}
