import { keepSpans, type Span } from "../bytes.ts";
import type { Cleaned } from "../clean.ts";
import { chunkData, readPng } from "./chunks.ts";

const PICTURE = new Set(["IHDR", "PLTE", "IEND", "acTL", "fcTL", "fdAT", "cICP", "mDCV", "cLLI"]);

export async function cleanPng(bytes: Uint8Array): Promise<Cleaned> {
  const { width, height, colorType, frames, chunks } = readPng(bytes);
  let alpha = colorType >= 4;
  let orientation = 1;
  let isSrgb = false;
  let kept: (Span & { type?: string })[] = [{ start: 0, end: 8 }];
  for (const chunk of chunks) {
    const { type } = chunk;
    if (type === "IDAT") {
      if (chunk.end - chunk.start > 12) kept.push(chunk);
    } else if (PICTURE.has(type) || type === "gAMA" || type === "cHRM") kept.push(chunk);
    else if (type === "tRNS" && colorType < 4) {
      // Beside an alpha channel it is forbidden: most readers pass over it, but Tk gives up.
      alpha = true;
      kept.push(chunk);
    } else if (type === "sRGB") isSrgb = true;
    else if (type === "iCCP") {
      const { readProfile } = await import("./profile.ts");
      if (await readProfile(chunkData(bytes, chunk), colorType)) kept.push(chunk);
      else isSrgb = true;
    } else if (type === "eXIf") {
      orientation = (await import("../exif.ts")).exifOrientation(chunkData(bytes, chunk));
    }
  }
  // Beside sRGB these two are only its stand-in, and would take over once it is gone.
  if (isSrgb) kept = kept.filter(({ type }) => type !== "gAMA" && type !== "cHRM");
  return { bytes: keepSpans(bytes, kept), width, height, frames, alpha, lossy: false, orientation };
}
