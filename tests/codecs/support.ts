// Pictures to test with, ways to compare them, and other programs' readings of a file.
import assert from "node:assert/strict";
import { bigEndian, concat, latin1 } from "../../lib/codecs/bytes.ts";
import { decodeImage } from "../../lib/decode.ts";
import { writeSegment } from "../../lib/codecs/jpeg/write_blocks.ts";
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
  const samples = new Uint16Array(wide.buffer);
  const pixels = new Uint8ClampedArray(samples.length);
  for (let i = 0; i < samples.length; i++) pixels[i] = samples[i] / 257;
  return pixels;
}

/** A small ICC profile with gamma 2.2 and, by default, the primaries of Adobe RGB. */
export function wideProfile(
  primaries = [[0.6097, 0.3111, 0.0195], [0.2053, 0.6257, 0.0609], [0.1492, 0.0632, 0.7446]],
) {
  const [rXYZ, gXYZ, bXYZ] = primaries.map(xyzTag);
  const curve = gammaTag(2.2);
  return iccProfile("RGB XYZ ", { rXYZ, gXYZ, bXYZ, rTRC: curve, gTRC: curve, bTRC: curve });
}

const xyzTag = (values) =>
  concat([latin1("XYZ \0\0\0\0"), bigEndian("444", ...values.map((each) => each * 65536))]);

export const gammaTag = (gamma) =>
  concat([latin1("curv\0\0\0\0"), bigEndian("422", 1, 256 * gamma, 0)]);

/** @param spaces That of the pixels, then that of the results. */
export function iccProfile(spaces, ownTags) {
  const white = xyzTag([0.9642, 1, 0.8249]);
  const tags = Object.entries({ wtpt: white, ...ownTags });
  let end = 132 + 12 * tags.length;
  const table = tags.map(([name, data]) =>
    concat([latin1(name), bigEndian("44", (end += data.length) - data.length, data.length)])
  );
  const header = new Uint8Array(128);
  header.set(concat([bigEndian("444", end, 0, 0x02100000), latin1(`mntr${spaces}`)]));
  header.set(latin1("acsp"), 36);
  header.set(white.subarray(8), 68);
  return concat([header, bigEndian("4", tags.length), ...table, ...tags.map(([, data]) => data)]);
}

export const srgbProfile = () =>
  wideProfile([[0.4361, 0.2225, 0.0139], [0.3851, 0.7169, 0.0971], [0.1431, 0.0606, 0.7141]]);

/** EXIF data with an orientation, followed by something private. */
export const exif = (orientation) =>
  concat([
    latin1("MM\0*"),
    bigEndian("42224224", 8, 1, 274, 3, 1, orientation, 0, 0),
    latin1("secret place"),
  ]);

export const insert = (bytes, at, ...parts) =>
  concat([bytes.subarray(0, at), ...parts, bytes.subarray(at)]);

/** A JPEG with EXIF data put in. */
export const withOrientation = (jpeg, orientation) =>
  insert(jpeg, 2, writeSegment(0xe1, latin1("Exif\0\0"), exif(orientation)));

/** Few enough colours for a GIF, with a square that moves over a transparent or opaque background. */
export const sprite = (step, background = [0, 0, 0, 0]) =>
  paint(
    21,
    13,
    (x, y) =>
      x >> 2 === step && y > 2 && y < 10
        ? [250, 20 * y, 60 * step, 255]
        : y === 0
        ? [10 * x, 0, 200, 255]
        : background,
  );

export const firstFrame = async (bytes) => (await decodeImage(bytes)).frames[0];
