import { damaged } from "../bytes.ts";
import { badData, BitReader, HuffmanTable } from "./bit_reader.ts";
import { type Blocks, emptyBands, scanOrder } from "./blocks.ts";
import { type Channel, readAc, readDc, readWhole, refineAc, refineDc, type Scan } from "./scan.ts";
import { type Jpeg, MARKER } from "./segments.ts";

/** Real files have about ten. Each costs a pass over the picture, however short it is. */
const MAX_SCANS = 500;

/**
 * Undoes the Huffman coding of a sequential or progressive JPEG, reading all its scans side by side.
 * A band is good until the next is asked for.
 *
 * @param units The height of a band, in units of coding; `Infinity` gives the whole picture.
 */
export function* readBands(bytes: Uint8Array, jpeg: Jpeg, units?: number): Generator<Blocks> {
  const scans = openScans(bytes, jpeg);
  yield* readScans(scans, jpeg, units);
  for (const { reader } of scans) reader.endStretch();
}

/** Reads all blocks, and tells how many bytes follow the last one in its scan. */
export function spareBytes(bytes: Uint8Array, jpeg: Jpeg): number {
  const scans = openScans(bytes, jpeg);
  for (const _band of readScans(scans, jpeg));
  const spare = scans.at(-1)!.reader.unreadBytes();
  for (const { reader } of scans) reader.endStretch();
  return spare;
}

function* readScans(scans: Scan[], jpeg: Jpeg, units?: number): Generator<Blocks> {
  for (const band of emptyBands(jpeg, jpeg.components, units)) {
    try {
      for (const scan of scans) readBand(scan, band);
    } catch (error) {
      throw error instanceof RangeError ? badData() : error;
    }
    yield band;
  }
}

/** The whole picture as one band. */
export function readBlocks(bytes: Uint8Array, jpeg: Jpeg): Blocks {
  return [...readBands(bytes, jpeg, Infinity)][0];
}

function openScans(bytes: Uint8Array, jpeg: Jpeg): Scan[] {
  const scans: Scan[] = [];
  const unread = new Set(jpeg.components.keys());
  // A scan may name a table that it does not use and the file does not have.
  const none = new HuffmanTable(new Uint8Array(16), new Uint8Array());
  const tables = new Map<number, HuffmanTable>();
  let interval = 0;
  for (const { marker, data, start, end } of jpeg.segments) {
    if (marker === MARKER.huffmanTables) readTables(data, tables);
    if (marker === MARKER.restartInterval) interval = data[0] << 8 | data[1];
    if (marker !== MARKER.scan) continue;

    const count = data[0];
    if (!count || data.length !== 4 + 2 * count || scans.length === MAX_SCANS) throw badScan();
    const planes: number[] = [];
    const channels = Array.from({ length: count }, (_, i): Channel => {
      const [id, names] = data.subarray(1 + 2 * i);
      const plane = jpeg.components.findIndex((each, n) => each.id === id && !planes.includes(n));
      if (plane < 0) throw badScan();
      planes.push(plane);
      unread.delete(plane);
      const [dcTable, acTable] = [names >> 4, 16 | names & 15].map((n) => tables.get(n) ?? none);
      return {
        plane,
        values: new Int16Array(),
        last: new Uint8Array(),
        dcTable,
        acTable,
        previous: 0,
      };
    });
    const [from, to, bits] = jpeg.progressive ? data.subarray(-3) : [0, 63, 0];
    if (from > to || to > 63) throw badScan();
    const [dc, ac] = bits >> 4 ? [refineDc, refineAc] : [readDc, readAc];
    const read = !jpeg.progressive ? readWhole : from === 0 ? dc : ac;
    const reader = new BitReader(bytes.subarray(start + 4 + data.length, end));
    const place = { untilRestart: interval || -1, emptyRun: 0 };
    scans.push({ reader, channels, read, interval, from, to, shift: bits & 15, ...place });
  }
  if (unread.size > 0) throw damaged("JPEG", "a channel has no data");
  return scans;
}

const badScan = () => damaged("JPEG", "the header of a scan is not valid");

function readTables(data: Uint8Array, tables: Map<number, HuffmanTable>): void {
  for (let at = 0; at < data.length;) {
    const counts = data.subarray(at + 1, at + 17);
    const end = at + 17 + counts.reduce((a, b) => a + b, 0);
    tables.set(data[at], new HuffmanTable(counts, data.subarray(at + 17, end)));
    at = end;
  }
}

function readBand(scan: Scan, band: Blocks): void {
  const { channels, read } = scan;
  const planes = channels.map((channel) => {
    const plane = band.planes[channel.plane];
    channel.values = plane.values;
    channel.last = plane.last;
    return plane;
  });
  const { columns, rows, slots } = scanOrder(planes);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      if (scan.untilRestart-- === 0) restart(scan);
      for (let i = 0; i < slots.length; i++) {
        const { plane, offset, right, down } = slots[i];
        read(scan, channels[plane], offset + column * right + row * down);
      }
    }
  }
}

function restart(scan: Scan): void {
  scan.reader.endStretch();
  scan.emptyRun = 0;
  scan.untilRestart = scan.interval - 1;
  for (const channel of scan.channels) channel.previous = 0;
}
