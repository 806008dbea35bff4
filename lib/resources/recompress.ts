import { recompressJpeg } from "../codecs/recompress.ts";
import type { Packed } from "./packed.ts";
import { type Headers, uprightSize } from "./work.ts";

/** Another lossy encoding costs detail, so it has to get the file down to this share of its size. */
const WORTH_REENCODING = 0.9;

/** Encodes a JPEG or a lossy WebP at this quality, if that pays or it has to be turned upright. */
export async function recompress(
  source: Uint8Array,
  headers: Headers,
  kept: Packed,
  quality: number,
): Promise<Packed> {
  const [main] = kept.renditions;
  const bytes = main.format === "jpg"
    ? await recompressJpeg(source, quality)
    : await recompressWebp(source, quality);
  const isTurned = headers.orientation !== 1;
  if (!isTurned && bytes.length > main.bytes.length * WORTH_REENCODING) return kept;
  const renditions = [{ ...main, ...uprightSize(headers), bytes }];
  return { ...kept, renditions, action: isTurned ? "turned upright" : "re-encoded" };
}

async function recompressWebp(source: Uint8Array, quality: number): Promise<Uint8Array> {
  const { decodeImage } = await import("../decode.ts");
  const { encodeImage } = await import("../codecs/encode.ts");
  return await encodeImage(await decodeImage(source), "webp", { quality });
}
