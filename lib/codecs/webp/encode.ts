import factory from "npm:@jsquash/webp@1.5.0/codec/enc/webp_enc.js";
import { defaultOptions } from "npm:@jsquash/webp@1.5.0/meta.js";
import type { Bitmap } from "../../image.ts";
import { type Bytes, concat, littleEndian } from "../bytes.ts";
import type { LazyImage } from "../lazy_image.ts";
import { checkSides } from "../options.ts";
import { changedPart } from "../pixels.ts";
import { startEmscripten, wasmCodec } from "../wasm.ts";
import {
  type Chunk,
  FEATURE,
  headerChunk,
  joinChunks,
  type Picture,
  readWebp,
  writeWebp,
} from "./chunks.ts";

interface Options {
  quality: number;
  lossless?: boolean;
}

const withEncoder = wasmCodec<{
  encode(rgba: Uint8ClampedArray, width: number, height: number, options: object): Uint8Array;
}>(() => startEmscripten(factory, "webp_encoder.wasm"));

const NO_BLENDING = 2;

export async function encodeLazy(image: LazyImage, options: Options): Promise<Bytes> {
  checkSides(image, 16_383, "WebP");
  const { frames, plays, profile } = image;
  const animated = image.count > 1;
  const chunks: Chunk[] = profile ? [{ type: "ICCP", data: profile }] : [];
  let features = (profile ? FEATURE.profile : 0) | (animated ? FEATURE.animation : 0);
  if (animated) {
    chunks.push({ type: "ANIM", data: concat([littleEndian("42", 0, Math.min(plays, 65_535))]) });
  }
  let before: Bitmap | undefined;
  for await (const frame of frames()) {
    // A lossy patch would show its edges.
    const part = changedPart(frame, options.lossless ? before : undefined, 2);
    before = frame;
    const picture = await compress(part, options);
    if (picture.alpha) features |= FEATURE.alpha;
    if (animated) {
      const { x, y, width, height } = part;
      const delay = Math.min(Math.round(frame.delay), 0xffffff);
      const header = littleEndian(
        "333331",
        x / 2,
        y / 2,
        width - 1,
        height - 1,
        delay,
        NO_BLENDING,
      );
      chunks.push({ type: "ANMF", data: concat([header, joinChunks(picture.chunks)]) });
    } else chunks.push(...picture.chunks);
  }
  return writeWebp(chunks.length > 1 ? [headerChunk(image, features), ...chunks] : chunks);
}

function compress(
  { data, width, height }: Bitmap,
  { quality, lossless }: Options,
): Promise<Picture> {
  // Without loss, "quality" is effort, and `exact` keeps the colour of transparent pixels.
  const settings = { ...defaultOptions, ...lossless ? { lossless: 1, exact: 1 } : { quality } };
  return withEncoder(
    `${width}x${height} is more than the WebP encoder has memory for`,
    (encoder) => readWebp(encoder.encode(data, width, height, settings).slice()).frames[0],
  );
}
