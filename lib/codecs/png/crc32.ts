/** Eight tables of 256: table n gives the checksum of a byte that is followed by n zeros. */
const TABLES = new Int32Array(8 * 256);
for (let byte = 0; byte < 256; byte++) {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  TABLES[byte] = crc;
}
for (let i = 256; i < TABLES.length; i++) {
  TABLES[i] = TABLES[TABLES[i - 256] & 255] ^ (TABLES[i - 256] >>> 8);
}

/**
 * The CRC-32 of a range, as a signed number, eight bytes a step. The one in `node:zlib` takes longer
 * to import than a folder of icons takes to check.
 */
export function crc32(view: DataView, start: number, end: number): number {
  const t = TABLES;
  let crc = -1;
  let i = start;
  for (; i + 8 <= end; i += 8) {
    const low = crc ^ view.getInt32(i, true);
    const high = view.getInt32(i + 4, true);
    crc = t[1792 + (low & 255)] ^ t[1536 + (low >>> 8 & 255)] ^ t[1280 + (low >>> 16 & 255)] ^
      t[1024 + (low >>> 24)] ^ t[768 + (high & 255)] ^ t[512 + (high >>> 8 & 255)] ^
      t[256 + (high >>> 16 & 255)] ^ t[high >>> 24];
  }
  for (; i < end; i++) crc = t[(crc ^ view.getUint8(i)) & 255] ^ (crc >>> 8);
  return ~crc;
}
