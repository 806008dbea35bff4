import { type Bytes, concat, keepSpans } from "../bytes.ts";
import type { Cleaned } from "../clean.ts";
import { exifOrientation } from "../exif.ts";
import { type Chunk, chunkData, droppedParts, readPng, writeChunk } from "./chunks.ts";
import { readProfile } from "./profile.ts";

const PICTURE = new Set(["IHDR", "PLTE", "IEND", "acTL", "fcTL", "fdAT", "cICP", "mDCV", "cLLI"]);

export async function cleanPng(bytes: Uint8Array, reusable?: Bytes): Promise<Cleaned> {
  const { width, height, colorType, frames, chunks, isApple, dropped, lacksEnd } = readPng(bytes);
  if (isApple) {
    // No toolkit reads Xcode's variant.
    const [{ decode }, { encode }] = [await import("./decode.ts"), await import("./encode.ts")];
    return cleanPng(encode(await decode(bytes)));
  }
  // A damaged type could hide a chunk of pixels among the dropped ones.
  if (lacksEnd || dropped.length > 0) await (await import("./decode.ts")).decode(bytes);
  let alpha = colorType >= 4;
  let orientation = 1;
  let isSrgb = false;
  let kept: Chunk[] = [{ type: "signature", start: 0, end: 8 }];
  for (const chunk of chunks) {
    const { type } = chunk;
    if (type === "IDAT") {
      if (chunk.end - chunk.start > 12) kept.push(chunk);
    } else if (PICTURE.has(type) || type === "gAMA" || type === "cHRM") kept.push(chunk);
    else if (type === "tRNS") {
      alpha = true;
      kept.push(chunk);
    } else if (type === "sRGB") isSrgb = true;
    else if (type === "iCCP") {
      if (await readProfile(chunkData(bytes, chunk), colorType)) kept.push(chunk);
      else isSrgb = true;
    } else if (type === "eXIf") orientation = exifOrientation(chunkData(bytes, chunk));
  }
  // Beside sRGB these two are only its stand-in, and would take over once it is gone.
  if (isSrgb) kept = kept.filter(({ type }) => type !== "gAMA" && type !== "cHRM");
  const cleaned = colorType === 3 && alpha
    ? withFittingAlphas(bytes, kept)
    : keepSpans(bytes, kept, reusable);
  const whole = lacksEnd ? concat([cleaned, writeChunk("IEND")]) : cleaned;
  const warning = dropped.length > 0 && droppedParts({ dropped }).join("; ");
  return {
    bytes: whole,
    width,
    height,
    frames,
    alpha,
    lossy: false,
    orientation,
    ...warning && { warning },
  };
}

/** Tk refuses a file that lists more alphas than its palette has colours. */
function withFittingAlphas(bytes: Uint8Array, kept: Chunk[]): Uint8Array {
  const [palette, alphas] = ["PLTE", "tRNS"].map((type) =>
    kept.find((each) => each.type === type)!
  );
  const colors = Math.floor(chunkData(bytes, palette).length / 3);
  if (chunkData(bytes, alphas).length <= colors) return keepSpans(bytes, kept);
  const fitting = writeChunk("tRNS", chunkData(bytes, alphas).subarray(0, colors));
  return concat(
    kept.map((each) => each === alphas ? fitting : bytes.subarray(each.start, each.end)),
  );
}
