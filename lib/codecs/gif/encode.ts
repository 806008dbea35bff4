import { readWords } from "../../effects/pixels.ts";
import { createBitmap, type Frame, hasTransparency } from "../../image.ts";
import { type Bytes, concat, latin1, littleEndian } from "../bytes.ts";
import { gifDelay } from "../compose.ts";
import { type LazyImage, mapFrames } from "../lazy_image.ts";
import { packLzw } from "../lzw.ts";
import { checkSides } from "../options.ts";
import { changedPart, exactPalette, indexPixels } from "../pixels.ts";
import { TRAILER } from "./blocks.ts";
import { type Indexed, quantize } from "./quantize.ts";

export async function encodeLazy(image: LazyImage): Promise<Bytes> {
  checkSides(image, 65_535, "GIF");
  const { width, height, plays } = image;
  const { frames } = mapFrames(image, withHardEdges);
  const animated = image.count > 1;
  // A patch cannot make a pixel transparent again, so then each frame is whole and is cleared away.
  let clears = false;
  let used: Map<number, number> | undefined = new Map();
  for await (const frame of frames()) {
    clears ||= animated && hasTransparency(frame);
    used &&= exactPalette([frame], used);
    if (clears && !used) break;
  }
  // Readers clear to transparent only after a frame that names a transparent colour.
  const sharedWith = clears ? [createBitmap(1, 1)] : [];
  const shared = used &&
    new Map([...new Set([...clears ? [0] : [], ...used.keys()])].map((color, i) => [color, i]));

  const parts: ArrayLike<number>[] = [];
  let before: Frame | undefined;
  for await (const frame of frames()) {
    const part = changedPart(frame, clears ? undefined : before);
    const palette = shared ?? exactPalette([...sharedWith, part]) ?? exactPalette([part]);
    // Dither would crawl from frame to frame.
    const { colors, indexes }: Indexed = palette
      ? { colors: [...palette.keys()], indexes: indexPixels(part, palette) }
      : quantize(part, !animated);
    const { bits, table } = colorTable(colors);
    if (!before) {
      parts.push(latin1("GIF89a"), littleEndian("2212", width, height, 0xf0 | bits - 1, 0), table);
      if (animated && plays !== 1) {
        const repeats = Math.min(Math.max(plays - 1, 0), 65_535);
        parts.push(application("NETSCAPE2.0", concat([littleEndian("12", 1, repeats)])));
      }
    }
    const transparent = colors.indexOf(0);
    if (animated || transparent >= 0) {
      const flags = (clears ? 2 : 1) << 2 | (transparent >= 0 ? 1 : 0);
      const delay = animated ? gifDelay(frame.delay) / 10 : 0;
      parts.push([0x21, 0xf9, 4], littleEndian("1211", flags, delay, Math.max(transparent, 0), 0));
    }
    const codeSize = Math.max(bits, 2);
    parts.push(
      littleEndian("12222", 0x2c, part.x, part.y, part.width, part.height),
      shared || !before ? [0] : [0x80 | bits - 1, ...table],
      [codeSize],
      subBlocks(packLzw(indexes, codeSize)),
    );
    before = frame;
  }
  return concat([...parts, [TRAILER]]);
}

/** Each pixel opaque, or else transparent black. */
function withHardEdges(frame: Frame): Frame {
  if (!hasTransparency(frame)) return frame;
  const words = readWords(frame).map((word) => word >>> 31 ? word | 0xff << 24 : 0);
  return { ...frame, data: new Uint8ClampedArray(words.buffer) };
}

function colorTable(colors: number[]): { bits: number; table: Uint8Array } {
  const bits = Math.max(32 - Math.clz32(colors.length - 1), 1);
  const table = new Uint8Array(3 << bits);
  table.set(colors.flatMap((color) => littleEndian("3", color)));
  return { bits, table };
}

function application(name: string, data: Uint8Array): Bytes {
  return concat([[0x21, 0xff, name.length], latin1(name), subBlocks(data)]);
}

function subBlocks(data: Uint8Array): Bytes {
  const parts = [];
  for (let at = 0; at < data.length; at += 255) {
    const block = data.subarray(at, at + 255);
    parts.push([block.length], block);
  }
  return concat([...parts, [0]]);
}
