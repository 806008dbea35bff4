import type { Bytes } from "./bytes.ts";

const MAX_CODES = 4096;

/** How a format packs its codes. */
export interface LzwStyle {
  /** Bits of a literal symbol. */
  symbolBits: number;
  /** TIFF's way: codes start at the high bit of a byte, and grow one code early. */
  tiff?: boolean;
}

/**
 * Unpacks until `out` is full, the data ends or a code is not valid.
 *
 * @returns How many symbols it wrote.
 */
export function unpackLzw(
  data: Uint8Array,
  out: Uint8Array,
  { symbolBits, tiff = false }: LzwStyle,
): number {
  // Every string in the table has been written before, so it is kept as a place in the output.
  const starts = new Int32Array(MAX_CODES);
  const lengths = new Int32Array(MAX_CODES);
  const clear = 1 << symbolBits;
  let next = clear + 2;
  let width = symbolBits + 1;
  let written = 0;
  let lastLength = 0;
  for (let at = 0, buffer = 0, bits = 0; written < out.length;) {
    for (; bits < width; bits += 8) {
      if (at === data.length) return written;
      buffer = tiff ? buffer << 8 | data[at++] : buffer | data[at++] << bits;
    }
    bits -= width;
    const code = (tiff ? buffer >> bits : buffer) & ((1 << width) - 1);
    if (!tiff) buffer >>= width;

    if (code === clear) {
      next = clear + 2;
      width = symbolBits + 1;
      lastLength = 0;
      continue;
    }
    if (lastLength > 0 && next < MAX_CODES) {
      starts[next] = written - lastLength;
      lengths[next++] = lastLength + 1;
    }
    if (next + (tiff ? 1 : 0) >= 1 << width && width < 12) width++;
    if (code === clear + 1 || code >= next) break;
    if (code < clear) {
      out[written++] = code;
      lastLength = 1;
    } else {
      lastLength = lengths[code];
      const end = Math.min(written + lastLength, out.length);
      for (let from = starts[code]; written < end;) out[written++] = out[from++];
    }
  }
  return written;
}

/** Packs symbols in GIF's way. */
export function packLzw(symbols: Uint8Array, symbolBits: number): Bytes {
  const out = new Uint8Array(Math.ceil(symbols.length * 1.51) + 16);
  /** At `code << symbolBits | symbol`, the code of that string with that symbol added. */
  const longer = new Uint16Array(Math.min(MAX_CODES, symbols.length + 258) << symbolBits);
  const clear = 1 << symbolBits;
  let [next, width] = [clear + 2, symbolBits + 1];
  let [length, buffer, bits] = [0, 0, 0];
  const write = (code: number) => {
    buffer |= code << bits;
    for (bits += width; bits >= 8; bits -= 8, buffer >>= 8) out[length++] = buffer;
    if (next >= 1 << width && width < 12) width++;
  };

  write(clear);
  let code = symbols[0];
  for (let i = 1; i < symbols.length; i++) {
    const key = code << symbolBits | symbols[i];
    if (longer[key]) {
      code = longer[key];
      continue;
    }
    write(code);
    if (next < MAX_CODES) longer[key] = next++;
    else {
      write(clear);
      longer.fill(0);
      [next, width] = [clear + 2, symbolBits + 1];
    }
    code = symbols[i];
  }
  write(code);
  write(clear + 1);
  if (bits > 0) out[length++] = buffer;
  return out.subarray(0, length);
}
