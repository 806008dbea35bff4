// What an AVIF's boxes say of its picture. The decoder gives the pixels alone.
import { checkImageSize } from "../../base/limits.ts";
import { cutShort, damaged, tagAt, viewOf } from "../bytes.ts";

/** The main picture's properties. Its changes apply in the order crop, turn, mirror. */
export interface Avif {
  depth: number;
  isAnimated: boolean;
  /** The width and height to keep, and how far their middle is from the picture's. */
  crop?: number[];
  /** Counter-clockwise. */
  quarters: number;
  mirror?: "horizontal" | "vertical";
  profile?: Uint8Array;
  /** The numbers of ITU-T H.273 for its primaries and its transfer curve. */
  codePoints?: [number, number];
}

type Box = [type: string, content: Uint8Array];

/** Reads the boxes, and checks the limits. */
export function readAvif(bytes: Uint8Array): Avif {
  try {
    return readProperties(boxesIn(bytes));
  } catch (error) {
    throw error instanceof RangeError ? damaged("AVIF", "one of its boxes is too short") : error;
  }
}

function readProperties(top: Box[]): Avif {
  const meta = boxesIn(find(top, "meta").subarray(4));
  const properties = boxesIn(find(meta, "iprp"));
  const all = boxesIn(find(properties, "ipco"));
  for (const [type, content] of all) {
    if (type === "ispe") checkImageSize(viewOf(content).getUint32(4), viewOf(content).getUint32(8));
  }

  const avif: Avif = { depth: 8, isAnimated: top.some(([type]) => type === "moov"), quarters: 0 };
  const primary = find(meta, "pitm");
  const item = primary.length > 0 ? idAt(primary, 4) : -1;
  for (const index of indexesOf(find(properties, "ipma"), item)) {
    const [type, content = new Uint8Array()] = all[index - 1] ?? [];
    const view = viewOf(content);
    if (type === "irot") avif.quarters = view.getUint8(0) & 3;
    else if (type === "imir") avif.mirror = view.getUint8(0) & 1 ? "horizontal" : "vertical";
    else if (type === "pixi") avif.depth = view.getUint8(5);
    else if (type === "clap") {
      avif.crop = [0, 8, 16, 24].map((at) => view.getInt32(at) / view.getUint32(at + 4));
    } else if (type === "colr" && tagAt(content, 0) === "nclx") {
      avif.codePoints = [view.getUint16(4), view.getUint16(6)];
    } else if (type === "colr") avif.profile = content.slice(4);
  }
  return avif;
}

function boxesIn(bytes: Uint8Array): Box[] {
  const view = viewOf(bytes);
  const boxes: Box[] = [];
  for (let at = 0; at + 8 <= bytes.length;) {
    const [stated, type] = [view.getUint32(at), tagAt(bytes, at + 4)];
    const header = stated === 1 ? 16 : 8;
    const size = stated === 1 ? Number(view.getBigUint64(at + 8)) : stated || bytes.length - at;
    if (size < header || at + size > bytes.length) {
      // Phones append what is no box.
      if (boxes.some(([each]) => each === "mdat")) break;
      throw cutShort("AVIF");
    }
    boxes.push([type, bytes.subarray(at + header, at + size)]);
    at += size;
  }
  return boxes;
}

function find(boxes: Box[], type: string): Uint8Array {
  return boxes.find(([each]) => each === type)?.[1] ?? new Uint8Array();
}

/** An item's number is longer after the first version of a box. */
function idAt(box: Uint8Array, at: number): number {
  return box[0] === 0 ? viewOf(box).getUint16(at) : viewOf(box).getUint32(at);
}

/** The places, from 1, of an item's properties. */
function indexesOf(associations: Uint8Array, item: number): number[] {
  const view = viewOf(associations);
  const width = associations[3] & 1 ? 2 : 1;
  for (let at = 8; at < associations.length;) {
    const id = idAt(associations, at);
    at += associations[0] === 0 ? 2 : 4;
    const count = view.getUint8(at++);
    const indexAt = (_: unknown, i: number) =>
      width === 1 ? view.getUint8(at + i) & 0x7f : view.getUint16(at + 2 * i) & 0x7fff;
    if (id === item) return Array.from({ length: count }, indexAt);
    at += count * width;
  }
  return [];
}
