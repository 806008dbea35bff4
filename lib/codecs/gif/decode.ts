import { checkImageSize, LIMITS } from "../../base/limits.ts";
import { createBitmap, type Image } from "../../image.ts";
import { damaged } from "../bytes.ts";
import { Compositor, type Patch, visibleDelay } from "../compose.ts";
import { allFrames, type LazyImage } from "../lazy_image.ts";
import { unpackLzw } from "../lzw.ts";
import { type GifImage, joinSubBlocks, readGif } from "./blocks.ts";
import { groupFrames } from "./frames.ts";

export async function decode(bytes: Uint8Array): Promise<Image> {
  return await allFrames(open(bytes));
}

export function open(bytes: Uint8Array): LazyImage {
  const gif = readGif(bytes);
  const { width, height, profile } = gif;
  const groups = gif.images.length > 0 ? groupFrames(gif) : [[]];
  const animated = groups.length > 1;
  function* frames() {
    const compositor = new Compositor(gif);
    let [drawn, pixels] = [0, 0];
    for (const images of groups) {
      for (const image of images) {
        // An image may be larger than the screen, and a frame may have many.
        pixels += image.width * image.height;
        checkImageSize(Math.floor(pixels / ++drawn), 1, drawn, LIMITS.streamedPixels);
        compositor.draw(toPatch(bytes, image));
      }
      yield compositor.frame(animated ? visibleDelay(10 * (images.at(-1)!.delay ?? 0)) : 0);
    }
  }
  const plays = animated ? gif.plays ?? 1 : 0;
  return { width, height, count: groups.length, frames, plays, ...profile && { profile } };
}

function toPatch(bytes: Uint8Array, image: GifImage): Patch {
  const { x, y, width, height, palette, transparent, disposal } = image;
  const indexes = new Uint8Array(width * height);
  const data = joinSubBlocks(bytes, image.dataStart);
  if (unpackLzw(data, indexes, { symbolBits: image.codeSize }) < indexes.length) {
    throw damaged("GIF", "its image data cannot be decompressed");
  }
  const colors = Uint32Array.from(
    { length: palette.length / 3 },
    (_, i) => palette[3 * i] | palette[3 * i + 1] << 8 | palette[3 * i + 2] << 16 | 0xff << 24,
  );
  const bitmap = createBitmap(width, height);
  const pixels = new Uint32Array(bitmap.data.buffer);
  let i = 0;
  for (const [first, step] of image.interlaced ? [[0, 8], [4, 8], [2, 4], [1, 2]] : [[0, 1]]) {
    for (let row = first; row < height; row += step) {
      for (let at = row * width; at < (row + 1) * width; at++) {
        const index = indexes[i++];
        if (index === transparent) continue;
        if (index >= colors.length) throw damaged("GIF", "it uses a colour outside its palette");
        pixels[at] = colors[index];
      }
    }
  }
  // Some old writers say 4 for 3, and browsers go along.
  const dispose = disposal === 2 ? "clear" : disposal === 3 || disposal === 4 ? "restore" : "keep";
  return { ...bitmap, x, y, blend: true, dispose };
}
