// Small image files, built without our own codecs.
import { Buffer } from "node:buffer";
import { crc32, deflateSync } from "node:zlib";

export const RED = [255, 0, 0, 255];
export const GREEN = [0, 255, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const WHITE = [255, 255, 255, 255];
export const CLEAR = [0, 0, 0, 0];

const bytes = (...parts) => new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part))));
const be32 = (n) => [n >>> 24, n >>> 16 & 255, n >>> 8 & 255, n & 255];
const be16 = (n) => [n >>> 8, n & 255];
const le16 = (n) => [n & 255, n >>> 8];

/** Rows of pixels, all of one colour. */
export const filled = (width, height, colour) =>
  Array.from({ length: height }, () => Array(width).fill(colour));

export function chunk(type, body = []) {
  const typed = bytes(type, body);
  return bytes(be32(typed.length - 4), typed, be32(crc32(typed)));
}

const header = (width, height) =>
  bytes(
    [137, 80, 78, 71, 13, 10, 26, 10],
    chunk("IHDR", [...be32(width), ...be32(height), 8, 6, 0, 0, 0]),
  );
const compressed = (rows) => deflateSync(Buffer.from(rows.flatMap((row) => [0, ...row.flat()])));

/** An RGBA PNG of these rows, with any extra chunks. */
export const png = (rows, ...chunks) =>
  bytes(
    header(rows[0].length, rows.length),
    ...chunks,
    chunk("IDAT", compressed(rows)),
    chunk("IEND"),
  );

export const solid = (colour, width = 2, height = width) => png(filled(width, height, colour));

/** Each frame has `rows`, `x`, `y`, `delay` in ms, `disposal` (keep, clear, restore) and `replace`. */
export function apng(width, height, frames, { plays = 0 } = {}) {
  let sequence = 0;
  const parts = frames.flatMap(({ rows, x = 0, y = 0, delay, disposal, replace }, index) => [
    chunk("fcTL", [
      ...[sequence++, rows[0].length, rows.length, x, y].flatMap(be32),
      ...[delay, 1000].flatMap(be16),
      { clear: 1, restore: 2 }[disposal] ?? 0,
      replace ? 0 : 1,
    ]),
    index === 0
      ? chunk("IDAT", compressed(rows))
      : chunk("fdAT", bytes(be32(sequence++), compressed(rows))),
  ]);
  return bytes(
    header(width, height),
    chunk("acTL", [...be32(frames.length), ...be32(plays)]),
    ...parts,
    chunk("IEND"),
  );
}

/** Takes frames as `apng` does, in the five colours above. */
export function gif(width, height, frames, { repeats } = {}) {
  const colours = [CLEAR, RED, GREEN, BLUE, WHITE];
  const palette = Array.from({ length: 128 }, (_, i) => (colours[i] ?? CLEAR).slice(0, 3)).flat();
  const parts = frames.map(({ rows, x = 0, y = 0, delay, disposal }) => [
    ...[
      0x21,
      0xf9,
      4,
      ({ clear: 2, restore: 3 }[disposal] ?? 1) << 2 | 1,
      ...le16(delay / 10),
      0,
      0,
    ],
    ...[0x2c, ...[x, y, rows[0].length, rows.length].flatMap(le16), 0, 7],
    // With a clear code before each pixel, every code is one byte.
    ...rows.flat().flatMap((colour) => [2, 128, colours.indexOf(colour)]),
    ...[1, 129, 0],
  ]);
  const loop = repeats === undefined
    ? []
    : [[0x21, 0xff, 11], "NETSCAPE2.0", [3, 1, ...le16(repeats), 0]];
  const screen = [...le16(width), ...le16(height), 0xf6, 0, 0];
  return bytes("GIF89a", screen, palette, ...loop, ...parts, ";");
}

/** Partial frames with each disposal method and uneven delays, and the whole frames that they make. */
export const ANIMATION = {
  size: [3, 2],
  parts: [
    { rows: [[RED, RED, RED], [RED, RED, CLEAR]], delay: 50 },
    { rows: [[GREEN, CLEAR]], x: 1, delay: 200, disposal: "restore" },
    { rows: [[BLUE], [BLUE]], delay: 30, disposal: "clear" },
    { rows: [[WHITE]], x: 2, y: 1, delay: 1000 },
  ],
  frames: [
    [[[RED, RED, RED], [RED, RED, CLEAR]], 50],
    [[[RED, GREEN, RED], [RED, RED, CLEAR]], 200],
    [[[BLUE, RED, RED], [BLUE, RED, CLEAR]], 30],
    [[[CLEAR, RED, RED], [CLEAR, RED, WHITE]], 1000],
  ],
};

/** A picture with detail, which lossy formats have to spend bytes on. */
export function busy(width, height, seed = 1) {
  const data = new Uint8ClampedArray(width * height * 4);
  for (let i = 0; i < data.length; i++) {
    seed = Math.imul(seed, 1664525) + 1013904223 >>> 0;
    data[i] = i % 4 === 3 ? 255 : 190 * (i >> 2) % width / width + (i % 4) * 40 + (seed >>> 26);
  }
  return { width, height, frames: [{ width, height, data, delay: 0 }], plays: 0 };
}

/** Drawing it takes minutes. */
export const SLOW_SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="400" height="400">
  <filter id="f">${'<feMorphology radius="60"/>'.repeat(200)}</filter>
  <circle cx="200" cy="200" r="190" fill="red" filter="url(#f)"/></svg>`;
