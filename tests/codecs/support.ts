// Pictures to test with, ways to compare them, and other programs' readings of a file.
import assert from "node:assert/strict";
import { createBitmap } from "../../lib/image.ts";

export function paint(width, height, colorAt) {
  const bitmap = createBitmap(width, height);
  for (let i = 0; i < width * height; i++) {
    bitmap.data.set(colorAt(i % width, Math.floor(i / width)), 4 * i);
  }
  return bitmap;
}

/** Smooth, and different in each direction, so that any mirroring or turning shows. */
export const gradient = (width, height, alphaAt = (_x, _y) => 255) =>
  paint(
    width,
    height,
    (
      x,
      y,
    ) => [255 * x / width, 255 * y / height, 90 + 60 * Math.sin((x + 2 * y) / 9), alphaAt(x, y)],
  );

export function animation(bitmaps, delays, plays = 0) {
  const [{ width, height }] = bitmaps;
  return {
    width,
    height,
    plays,
    frames: bitmaps.map((each, i) => ({ ...each, delay: delays[i] })),
  };
}

export const pixelAt = (
  { width, data },
  x,
  y,
) => [...data.subarray(4 * (y * width + x)).slice(0, 4)];

export const utf8 = (text) => new TextEncoder().encode(text);

export const contains = (bytes, text) => new TextDecoder("latin1").decode(bytes).includes(text);

/** The largest and the mean difference of a channel. Colour counts as far as it is opaque. */
export function difference(actual, expected) {
  assert.equal(actual.length, expected.length, "the sizes differ");
  let [most, sum] = [0, 0];
  for (let i = 0; i < actual.length; i++) {
    const off = i % 4 === 3
      ? Math.abs(actual[i] - expected[i])
      : Math.abs(actual[i] - expected[i]) * Math.min(actual[i | 3], expected[i | 3]) / 255;
    most = Math.max(most, off);
    sum += off;
  }
  return { most, mean: sum / actual.length };
}

export function assertPixels(actual, expected, { most = 0, mean = most } = {}, what = "pixels") {
  const found = difference(actual, expected);
  assert.ok(found.most <= most && found.mean <= mean, `${what}: off by ${JSON.stringify(found)}`);
}

/** Runs a program and gives its output as bytes. */
export async function output(command, ...args) {
  const { success, stdout, stderr } = await new Deno.Command(command, { args, stdin: "null" })
    .output();
  assert.ok(success, `${command} ${args.join(" ")}: ${new TextDecoder().decode(stderr)}`);
  return stdout;
}

/** A file's pixels as ImageMagick reads them: upright, and with no gamma or profile applied. */
export async function magickPixels(path, ...steps) {
  const wide = await output(
    "convert",
    path,
    "-auto-orient",
    ...steps,
    "-set",
    "colorspace",
    "sRGB",
    "-depth",
    "16",
    "-endian",
    "LSB",
    "rgba:-",
  );
  return Uint8ClampedArray.from(new Uint16Array(wide.buffer), (value) => value / 257);
}
