import type { Cleaned } from "../clean.ts";
import { FEATURE, headerChunk, readWebp, writeWebp } from "./chunks.ts";

const PICTURE = new Set(["VP8X", "VP8 ", "VP8L", "ALPH", "ANIM", "ANMF"]);

export function cleanWebp(file: Uint8Array): Cleaned {
  const webp = readWebp(file);
  const { width, height, chunks, frames, orientation, profile } = webp;
  const features = FEATURE.animation | FEATURE.alpha | (profile ? FEATURE.profile : 0);
  const bytes = writeWebp(
    chunks
      .filter(({ type, data }) => PICTURE.has(type) || data === profile)
      .map((each) => each.type === "VP8X" ? headerChunk(webp, each.data[0] & features) : each),
  );
  const [first] = frames;
  return {
    bytes: bytes.length < file.length ? bytes : file,
    width,
    height,
    frames: frames.length,
    alpha: first.width < width || first.height < height ||
      frames.some(({ alpha, clear }) => alpha || clear),
    lossy: frames.some(({ lossy }) => lossy),
    orientation,
  };
}
