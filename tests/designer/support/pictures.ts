// Small pictures to feed the designer, and Pillow's view of what it wrote.
import { encodeImage } from "../../../lib/codecs/encode.ts";
import { createBitmap, stillImage } from "../../../lib/image.ts";
import { python } from "../../support/programs.ts";

/** `colour` is `[r, g, b, a]`, or a function from x and y to that. */
export function bitmapOf(width, height, colour) {
  const bitmap = createBitmap(width, height);
  for (let i = 0; i < width * height; i++) {
    const rgba = Array.isArray(colour) ? colour : colour(i % width, Math.floor(i / width));
    bitmap.data.set(rgba, i * 4);
  }
  return bitmap;
}

export const pngOf = (...args) => encodeImage(stillImage(bitmapOf(...args)), "png");

/** A file's format, size and frames as Pillow reads them. `at(x, y)` is a pixel of a frame. */
export async function readWithPillow(path) {
  const { frames, ...image } = JSON.parse(
    await python(
      `import json, sys
from PIL import Image, ImageSequence
image = Image.open(sys.argv[1])
frames = [
    {"data": list(frame.convert("RGBA").tobytes()), "delay": frame.info.get("duration")}
    for frame in ImageSequence.Iterator(image)
]
sizes = sorted(width for width, _ in image.info.get("sizes", []))
print(json.dumps({"format": image.format, "size": image.size, "frames": frames, "sizes": sizes}))`,
      [path],
    ),
  );
  const at = (x, y, frame = 0) => frames[frame].data.slice((y * image.size[0] + x) * 4).slice(0, 4);
  return { ...image, frames, at };
}
