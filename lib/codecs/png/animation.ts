import { bigEndian, type Bytes, concat, damaged, viewOf } from "../bytes.ts";
import { type Patch, visibleDelay } from "../compose.ts";
import { chunkData, type Png, writeChunk } from "./chunks.ts";

/** A frame of an APNG, or the picture of a still, with its compressed data. */
export interface PngFrame extends Omit<Patch, "data"> {
  delay: number;
  parts: Uint8Array[];
}

/** The frames to show. The picture that an APNG keeps for old viewers only is not among them. */
export function splitFrames(bytes: Uint8Array, png: Png): { frames: PngFrame[]; plays: number } {
  const { width, height, chunks } = png;
  const find = (type: string) => chunks.find((each) => each.type === type);
  const control = find("acTL");
  if (
    !control || !find("fcTL") || control.end - control.start !== 20 ||
    control.start > find("IDAT")!.start
  ) {
    const parts = chunks.filter(({ type }) => type === "IDAT").map((each) =>
      chunkData(bytes, each)
    );
    const still = { x: 0, y: 0, width, height, delay: 0, blend: false, dispose: "keep" } as const;
    return { frames: [{ ...still, parts }], plays: 0 };
  }
  const frames: PngFrame[] = [];
  for (const chunk of chunks) {
    const data = chunkData(bytes, chunk);
    if (chunk.type === "fcTL") frames.push(readControl(data, png));
    else if (chunk.type === "IDAT") frames.at(-1)?.parts.push(data);
    else if (chunk.type === "fdAT") frames.at(-1)?.parts.push(data.subarray(4));
  }
  if (frames.length !== png.frames) throw damaged("PNG", "its count of frames is wrong");
  return { frames, plays: viewOf(bytes).getUint32(control.start + 12) };
}

function readControl(data: Uint8Array, png: Png): PngFrame {
  if (data.length !== 26) throw damaged("PNG", "a frame's header is not valid");
  const view = viewOf(data);
  const [width, height, x, y] = [4, 8, 12, 16].map((at) => view.getUint32(at));
  if (!width || !height || x + width > png.width || y + height > png.height) {
    throw damaged("PNG", "a frame lies outside the picture");
  }
  const delay = visibleDelay(Math.round(1000 * view.getUint16(20) / (view.getUint16(22) || 100)));
  const dispose = data[24] === 1 ? "clear" : data[24] === 2 ? "restore" : "keep";
  return { x, y, width, height, delay, dispose, blend: data[25] === 1, parts: [] };
}

/** A frame as a PNG of its own, with nothing but what its pixels depend on. */
export function frameAsPng(bytes: Uint8Array, png: Png, frame: PngFrame): Bytes {
  const colors = png.colorType === 3 ? ["PLTE", "tRNS"] : ["tRNS"];
  return concat([
    bytes.subarray(0, 8),
    writeChunk(
      "IHDR",
      bigEndian("44", frame.width, frame.height),
      chunkData(bytes, png.chunks[0]).subarray(8),
    ),
    ...colors.flatMap((type) => png.chunks.find((each) => each.type === type) ?? [])
      .map(({ start, end }) => bytes.subarray(start, end)),
    writeChunk("IDAT", concat(frame.parts)),
    writeChunk("IEND"),
  ]);
}
