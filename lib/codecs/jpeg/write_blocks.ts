import { bigEndian, type Bytes, concat, latin1 } from "../bytes.ts";
import type { Blocks, Plane } from "./blocks.ts";
import { buildCode } from "./huffman.ts";
import { MARKER, PROFILE_NAME } from "./segments.ts";
import { Symbols } from "./symbols.ts";

const PROFILE_PIECE = 65_519;

export function writeSegment(marker: number, ...parts: ArrayLike<number>[]): Bytes {
  const data = concat(parts);
  return concat([bigEndian("112", 0xff, marker, data.length + 2), data]);
}

export function profileSegments(profile: Uint8Array = new Uint8Array()): Bytes[] {
  const count = Math.ceil(profile.length / PROFILE_PIECE);
  return Array.from({ length: count }, (_, i) => {
    const piece = profile.subarray(i * PROFILE_PIECE, (i + 1) * PROFILE_PIECE);
    return writeSegment(MARKER.profile, latin1(PROFILE_NAME), [i + 1, count], piece);
  });
}

/**
 * Writes a sequential JPEG, the kind that every reader knows, with Huffman codes made to fit.
 *
 * @param bands The picture from the top down.
 * @param headers Whole segments to put first.
 */
export function writeBlocks(bands: Iterable<Blocks>, headers: Uint8Array[] = []): Bytes {
  const symbols = new Symbols();
  let [width, height] = [0, 0];
  let planes: Plane[] = [];
  for (const band of bands) {
    ({ width, planes } = band);
    height += band.height;
    symbols.add(planes);
  }
  const codes = new Int32Array(4 * 256);
  const huffmanTables = [0x00, 0x10, 0x01, 0x11].slice(0, 2 * planes.length).flatMap((name, i) => {
    const code = buildCode(symbols.frequencies.subarray(256 * i, 256 * (i + 1)));
    codes.set(code.codes, 256 * i);
    return [name, ...code.definition];
  });

  const keys = planes.map(({ steps }) => steps.join());
  const distinct = [...new Set(keys)];
  const isWide = planes.some(({ steps }) => steps.some((step) => step > 255));
  const quantTables = distinct.flatMap((key, i) => [
    isWide ? 16 | i : i,
    ...bigEndian((isWide ? "2" : "1").repeat(64), ...planes[keys.indexOf(key)].steps),
  ]);

  return concat([
    [0xff, MARKER.start],
    ...headers,
    writeSegment(MARKER.quantTables, quantTables),
    writeSegment(
      isWide ? MARKER.extended : MARKER.baseline,
      bigEndian("1221", 8, height, width, planes.length),
      planes.flatMap((
        { id, across, down },
        i,
      ) => [id, across << 4 | down, distinct.indexOf(keys[i])]),
    ),
    writeSegment(MARKER.huffmanTables, huffmanTables),
    writeSegment(
      MARKER.scan,
      [planes.length],
      planes.flatMap(({ id }, i) => [id, i === 0 ? 0x00 : 0x11]),
      [0, 63, 0],
    ),
    symbols.write(codes),
    [0xff, MARKER.end],
  ]);
}
