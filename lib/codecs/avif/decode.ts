import factory from "npm:@jsquash/avif@2.1.1/codec/dec/avif_dec.js";
import { flip, rotateQuarters } from "../../effects/orient.ts";
import { reframe } from "../../effects/reframe.ts";
import type { Bitmap, Image } from "../../image.ts";
import { damaged } from "../bytes.ts";
import { PRIMARIES, TRANSFERS } from "../color/code_points.ts";
import { profiledStill } from "../color/embedded.ts";
import { matrixOf } from "../color/spaces.ts";
import { writeProfile } from "../color/write_profile.ts";
import { profileToKeep } from "../icc.ts";
import { startEmscripten, wasmCodec } from "../wasm.ts";
import { type Avif, readAvif } from "./boxes.ts";

const SRGB_CURVE = 13;
/** Browsers show the curves of video, and an unstated one, as that of sRGB. */
const LIKE_SRGB = [1, 2, 6, 14, 15];

const withDecoder = wasmCodec<{ decode(file: Uint8Array, depth: number): Bitmap | null }>(() =>
  startEmscripten(factory, "avif_decoder.wasm")
);

export async function decode(bytes: Uint8Array): Promise<Image> {
  const avif = readAvif(bytes);
  let bitmap = await withDecoder("the AVIF decoder failed on it", (decoder): Bitmap => {
    const decoded = decoder.decode(bytes, 8);
    if (!decoded) throw damaged("AVIF", "its image data cannot be decompressed");
    return { width: decoded.width, height: decoded.height, data: decoded.data };
  });
  bitmap = cropped(bitmap, avif.crop);
  if (avif.quarters) bitmap = rotateQuarters(bitmap, 4 - avif.quarters);
  if (avif.mirror) bitmap = flip(bitmap, avif.mirror);
  return await profiledStill(bitmap, profileOf(avif));
}

/** A crop that is not of whole pixels within the picture is passed over, as in browsers. */
function cropped(bitmap: Bitmap, [width, height, dx, dy]: number[] = []): Bitmap {
  const [x, y] = [(bitmap.width - width) / 2 + dx, (bitmap.height - height) / 2 + dy];
  const isInside = x >= 0 && y >= 0 && width > 0 && height > 0 && x + width <= bitmap.width &&
    y + height <= bitmap.height;
  return isInside && [x, y, width, height].every(Number.isInteger)
    ? reframe(bitmap, x, y, width, height)
    : bitmap;
}

function profileOf(
  { profile, codePoints: [primaries, transfer] = [1, SRGB_CURVE] }: Avif,
): Uint8Array | undefined {
  if (profile) return profileToKeep(profile, "RGB ") ?? profileToKeep(profile, "GRAY");
  const curve = TRANSFERS[LIKE_SRGB.includes(transfer) ? SRGB_CURVE : transfer];
  return curve &&
    profileToKeep(writeProfile(curve, matrixOf(PRIMARIES[primaries] ?? PRIMARIES[1]!), {}), "RGB ");
}
