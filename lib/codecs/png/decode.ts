import type { Bitmap, Image } from "../../image.ts";
import { concat, cutShort } from "../bytes.ts";
import { useProfile } from "../color/embedded.ts";
import { composeFrames } from "../compose.ts";
import { exifOrientation } from "../exif.ts";
import { allFrames, type LazyImage } from "../lazy_image.ts";
import { lazyUpright } from "../orientation.ts";
import { unpremultiply } from "../pixels.ts";
import { frameAsPng, type PngFrame, splitFrames } from "./animation.ts";
import { chunkData, type Png, readPng } from "./chunks.ts";
import { profileOfPng } from "./color.ts";
import { unpackPixels } from "./pixels.ts";

export async function decode(bytes: Uint8Array): Promise<Image> {
  return await allFrames(await open(bytes));
}

export async function open(bytes: Uint8Array): Promise<LazyImage> {
  const png = readPng(bytes);
  const { frames: steps, plays } = splitFrames(bytes, png);
  const { profile, convert } = await useProfile(await profileOfPng(bytes, png));
  const frames = () =>
    composeFrames(
      png,
      steps,
      async (step) => convert({ ...step, data: await unpackFrame(bytes, png, step) }).data,
    );
  const image = {
    width: png.width,
    height: png.height,
    count: steps.length,
    frames,
    plays,
    ...profile && { profile },
  };
  const exif = png.chunks.find(({ type }) => type === "eXIf");
  return lazyUpright(image, exif ? exifOrientation(chunkData(bytes, exif)) : 1);
}

async function unpackFrame(bytes: Uint8Array, png: Png, step: PngFrame): Promise<Bitmap["data"]> {
  const unpack = (parts: Uint8Array[]) => unpackPixels(frameAsPng(bytes, png, { ...step, parts }));
  const unpackTrimmed = async () =>
    unpack([(await import("./trim.ts")).trimData(concat(step.parts), png, step)]);
  if (!png.isApple) {
    return unpack(step.parts).catch(unpackTrimmed).catch((error) => {
      throw png.lacksEnd ? cutShort("PNG") : error;
    });
  }

  const data = await unpackTrimmed();
  if (png.colorType === 3) return data;
  for (let at = 0; at < data.length; at += 4) [data[at], data[at + 2]] = [data[at + 2], data[at]];
  return unpremultiply({ ...step, data }).data;
}
