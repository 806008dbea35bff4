import { damaged } from "../bytes.ts";
import { badData, BitReader, HuffmanTable } from "./bit_reader.ts";
import { type Blocks, emptyBlocks, type Plane, type ScanOrder, scanOrder } from "./blocks.ts";
import {
  type BlockReader,
  type Channel,
  readAc,
  readDc,
  readWhole,
  refineAc,
  refineDc,
  type Scan,
} from "./scan.ts";
import { type Jpeg, MARKER } from "./segments.ts";

/** Real files have about ten. Each costs a pass over the picture, however short it is. */
const MAX_SCANS = 500;

/** Undoes the Huffman coding of a sequential or progressive JPEG. */
export function readBlocks(bytes: Uint8Array, jpeg: Jpeg): Blocks {
  const blocks = emptyBlocks(jpeg, jpeg.components);
  const unread = new Set(blocks.planes);
  // A scan may name a table that it does not use and the file does not have.
  const none = new HuffmanTable(new Uint8Array(16), new Uint8Array());
  const tables = new Map<number, HuffmanTable>();
  let interval = 0;
  let scans = 0;
  for (const { marker, data, start, end } of jpeg.segments) {
    if (marker === MARKER.huffmanTables) readTables(data, tables);
    if (marker === MARKER.restartInterval) interval = data[0] << 8 | data[1];
    if (marker !== MARKER.scan) continue;

    const count = data[0];
    if (!count || data.length !== 4 + 2 * count || ++scans > MAX_SCANS) throw badScan();
    const planes: Plane[] = [];
    const channels = Array.from({ length: count }, (_, i): Channel => {
      const [id, names] = data.subarray(1 + 2 * i);
      const plane = blocks.planes.find((each) => each.id === id && !planes.includes(each));
      if (!plane) throw badScan();
      planes.push(plane);
      unread.delete(plane);
      const [dcTable, acTable] = [names >> 4, 16 | names & 15].map((n) => tables.get(n) ?? none);
      return { values: plane.values, last: plane.last, dcTable, acTable, previous: 0 };
    });
    const [from, to, bits] = jpeg.progressive ? data.subarray(-3) : [0, 63, 0];
    if (from > to || to > 63) throw badScan();
    const [dc, ac] = bits >> 4 ? [refineDc, refineAc] : [readDc, readAc];
    const read = !jpeg.progressive ? readWhole : from === 0 ? dc : ac;
    const reader = new BitReader(bytes.subarray(start + 4 + data.length, end));
    const scan = { reader, from, to, shift: bits & 15, emptyRun: 0 };
    try {
      readScan(scan, channels, scanOrder(planes), interval, read);
    } catch (error) {
      throw error instanceof RangeError ? badData() : error;
    }
  }
  if (unread.size > 0) throw damaged("JPEG", "a channel has no data");
  return blocks;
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

function readScan(
  scan: Scan,
  channels: Channel[],
  { columns, rows, slots }: ScanOrder,
  interval: number,
  read: BlockReader,
): void {
  // A function for each row gets compiled once and for all, sooner than one long loop would.
  let untilRestart = interval || -1;
  const readRow = (row: number) => {
    for (let column = 0; column < columns; column++) {
      if (untilRestart-- === 0) {
        scan.reader.endStretch();
        scan.emptyRun = 0;
        for (const channel of channels) channel.previous = 0;
        untilRestart = interval - 1;
      }
      for (let i = 0; i < slots.length; i++) {
        const { plane, offset, right, down } = slots[i];
        read(scan, channels[plane], offset + column * right + row * down);
      }
    }
  };
  for (let row = 0; row < rows; row++) readRow(row);
  scan.reader.endStretch();
}
