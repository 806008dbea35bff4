import factory from "npm:@jsquash/jpeg@1.6.0/codec/dec/mozjpeg_dec.js";
import { type Bitmap, createBitmap, type Image, stillImage } from "../../image.ts";
import { damaged } from "../bytes.ts";
import { profiledStill } from "../color/embedded.ts";
import { inksToRgb } from "../color/inks.ts";
import { upright } from "../orientation.ts";
import { ycbcrToRgb } from "../pixels.ts";
import { startEmscripten, wasmCodec } from "../wasm.ts";
import { withoutMetadata } from "./clean.ts";
import { openJpeg } from "./open.ts";
import type { Jpeg } from "./segments.ts";

/** What libjpeg has said about the file at hand. */
const warnings: string[] = [];
/** It paints what it cannot read grey and only warns. Its other warnings are harmless. */
const LOST_DATA = /premature end|bad huffman|instead of RST/i;

const withDecoder = wasmCodec<{ decode(file: Uint8Array, turnUpright: boolean): Bitmap }>(() =>
  startEmscripten(factory, "jpeg_decoder.wasm", (line) => warnings.push(line))
);

export async function decode(file: Uint8Array): Promise<Image> {
  const { bytes, jpeg } = await openJpeg(file);
  const { components, profile } = jpeg;
  const image = components.length === 4
    ? stillImage(
      await inksToRgb(asInks(await decodeChannels(bytes, jpeg), jpeg.transform === 2), profile),
    )
    : await profiledStill(await decodePixels(withoutMetadata(bytes, jpeg)), profile);
  return upright(image, jpeg.orientation);
}

function decodePixels(file: Uint8Array): Promise<Bitmap> {
  return withDecoder("damaged JPEG: its image data cannot be decompressed", (decoder) => {
    warnings.length = 0;
    const { width, height, data } = decoder.decode(file, false);
    if (warnings.some((line) => LOST_DATA.test(line))) {
      throw damaged("JPEG", "part of its image data is missing or cannot be decompressed");
    }
    return { width, height, data };
  });
}

/**
 * The channels as they are stored, in the places of red, green, blue and alpha. The library gives
 * nothing but RGB, so each channel goes to it as a grey JPEG of its own.
 */
export async function decodeChannels(bytes: Uint8Array, jpeg: Jpeg): Promise<Bitmap> {
  const [{ readBlocks }, { writeBlocks }] = await Promise.all([
    import("./read_blocks.ts"),
    import("./write_blocks.ts"),
  ]);
  const { width, height, planes } = readBlocks(bytes, jpeg);
  const bitmap = createBitmap(width, height);
  for (const [channel, plane] of planes.entries()) {
    const alone = { ...plane, across: 1, down: 1 };
    const grey = await decodePixels(writeBlocks([{ ...plane.size, planes: [alone] }]));
    const across = plane.across / Math.max(...planes.map((each) => each.across));
    const down = plane.down / Math.max(...planes.map((each) => each.down));
    for (let y = 0, at = channel; y < height; y++) {
      const row = Math.floor(y * down) * grey.width;
      for (let x = 0; x < width; x++, at += 4) {
        bitmap.data[at] = grey.data[4 * (row + Math.floor(x * across))];
      }
    }
  }
  return bitmap;
}

/** Files store 255 for no ink, as Photoshop does. YCCK holds the three colour inks as YCbCr. */
function asInks(bitmap: Bitmap, isYcck: boolean): Bitmap {
  const { data } = bitmap;
  for (let i = 0; i < data.length; i += 4) {
    if (isYcck) ycbcrToRgb(data, i);
    for (let c = isYcck ? i + 3 : i; c < i + 4; c++) data[c] = 255 - data[c];
  }
  return bitmap;
}
