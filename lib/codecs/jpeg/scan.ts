import { badData, type BitReader, type HuffmanTable } from "./bit_reader.ts";
import type { Plane } from "./blocks.ts";

/** A plane within one scan. */
export interface Channel extends Pick<Plane, "values" | "last"> {
  /** Which of the picture's planes it is. */
  plane: number;
  dcTable: HuffmanTable;
  acTable: HuffmanTable;
  /** The first value of the block before, from which the next is coded as a difference. */
  previous: number;
}

/** What a scan holds of each block, and where the reading is. See ITU-T T.81, annexes F and G. */
export interface Scan {
  reader: BitReader;
  channels: Channel[];
  read: BlockReader;
  /** Units between restart markers, and until the next. Without markers, 0 and below 0. */
  interval: number;
  untilRestart: number;
  /** The places in zigzag order that it covers. */
  from: number;
  to: number;
  /** The bit of each value that it goes down to. */
  shift: number;
  /** How many more blocks have no new values in this scan. */
  emptyRun: number;
}

export type BlockReader = (scan: Scan, channel: Channel, block: number) => void;

export function readWhole(scan: Scan, channel: Channel, block: number): void {
  const { reader } = scan;
  const { values, acTable } = channel;
  readDc(scan, channel, block);
  let last = 0;
  for (let k = 1; k < 64; k++) {
    const symbol = reader.symbol(acTable);
    if (symbol === 0) break;
    k += symbol >> 4;
    if (k > 63) throw badData();
    values[64 * block + k] = reader.signed(symbol & 15);
    last = k;
  }
  channel.last[block] = last;
}

export function readDc({ reader, shift }: Scan, channel: Channel, block: number): void {
  channel.previous += reader.signed(reader.symbol(channel.dcTable) & 15);
  channel.values[64 * block] = channel.previous << shift;
}

export function refineDc({ reader, shift }: Scan, { values }: Channel, block: number): void {
  values[64 * block] |= reader.bits(1) << shift;
}

export function readAc(scan: Scan, { values, last, acTable }: Channel, block: number): void {
  if (scan.emptyRun > 0) {
    scan.emptyRun--;
    return;
  }
  const { reader, to, shift } = scan;
  for (let k = scan.from; k <= to; k++) {
    const symbol = reader.symbol(acTable);
    const zeros = symbol >> 4;
    if ((symbol & 15) === 0 && zeros < 15) {
      scan.emptyRun = (1 << zeros) + reader.bits(zeros) - 1;
      return;
    }
    k += zeros;
    if (k > to) throw badData();
    values[64 * block + k] = reader.signed(symbol & 15) << shift;
    if (k > last[block]) last[block] = k;
  }
}

/** Adds a bit to each value that is not 0, and sets the values that now become 1 or -1. */
export function refineAc(scan: Scan, { values, last, acTable }: Channel, block: number): void {
  const { reader, shift } = scan;
  const base = 64 * block;
  const end = base + scan.to;
  let at = base + scan.from;
  for (; scan.emptyRun === 0 && at <= end; at++) {
    const symbol = reader.symbol(acTable);
    let zeros = symbol >> 4;
    if ((symbol & 15) === 0 && zeros < 15) {
      scan.emptyRun = (1 << zeros) + reader.bits(zeros);
      break;
    }
    const fresh = reader.signed(symbol & 1) << shift;
    for (; at <= end; at++) {
      const value = values[at];
      if (value !== 0) values[at] = value + (reader.bits(1) << shift) * (value >> 31 | 1);
      else if (zeros-- === 0) break;
    }
    if (fresh === 0) continue;
    if (at > end) throw badData();
    values[at] = fresh;
    if (at - base > last[block]) last[block] = at - base;
  }
  if (scan.emptyRun === 0) return;
  scan.emptyRun--;
  for (const stop = Math.min(end, base + last[block]); at <= stop; at++) {
    const value = values[at];
    if (value !== 0) values[at] = value + (reader.bits(1) << shift) * (value >> 31 | 1);
  }
}
