import { toBase64, viewOf } from "../base/bytes.ts";

const [K1, K2, K3, K4] = [0x239b961b, 0xab0e9789 | 0, 0x38b34ae5, 0xa1e38b93 | 0];
const tail = new Uint8Array(16);
const tailView = viewOf(tail);

function rotate(word: number, bits: number): number {
  return word << bits | word >>> 32 - bits;
}

/**
 * A key that tells different files apart: the length and the 128-bit state of MurmurHash3's block
 * function. No two files have the same by accident, but it does not guard against a forged one;
 * SHA-256 through `crypto.subtle` would add a third to the time of a large folder.
 */
export function fingerprint(bytes: Uint8Array): string {
  const whole = bytes.length & ~15;
  for (let i = 0; i < 16; i++) tail[i] = whole + i < bytes.length ? bytes[whole + i] : 0;

  const body = viewOf(bytes);
  let a = 0, b = 0, c = 0, d = 0;
  for (let offset = 0; offset <= whole; offset += 16) {
    const view = offset < whole ? body : tailView;
    const at = offset < whole ? offset : 0;
    a ^= Math.imul(rotate(Math.imul(view.getInt32(at, true), K1), 15), K2);
    a = Math.imul(rotate(a, 19) + b, 5) + 0x561ccd1b | 0;
    b ^= Math.imul(rotate(Math.imul(view.getInt32(at + 4, true), K2), 16), K3);
    b = Math.imul(rotate(b, 17) + c, 5) + 0x0bcaa747 | 0;
    c ^= Math.imul(rotate(Math.imul(view.getInt32(at + 8, true), K3), 17), K4);
    c = Math.imul(rotate(c, 15) + d, 5) + (0x96cd1c35 | 0) | 0;
    d ^= Math.imul(rotate(Math.imul(view.getInt32(at + 12, true), K4), 18), K1);
    d = Math.imul(rotate(d, 13) + a, 5) + 0x32ac3b17 | 0;
  }
  const n = bytes.length;
  return String.fromCharCode(a, a >>> 16, b, b >>> 16, c, c >>> 16, d, d >>> 16, n, n >>> 16);
}

/** The {@link fingerprint} as 40 hexadecimal digits. */
export function hexFingerprint(bytes: Uint8Array): string {
  const print = fingerprint(bytes);
  let hex = "";
  for (let i = 0; i < print.length; i++) hex += print.charCodeAt(i).toString(16).padStart(4, "0");
  return hex;
}

const IDAT = 0x49444154;
/** The last bytes of an IDAT chunk: its CRC-32 and, in the last one, the Adler-32 of all pixels. */
const CHECKSUM_BYTES = 8;
/** This many bytes are quicker to spell out than to hash. */
const FEW_BYTES = 64;

/**
 * The same for a PNG whose checksums are known to be right. They stand for its pixels, which saves a
 * second pass over nearly all of its bytes.
 */
export function pngFingerprint(png: Uint8Array): string {
  const view = viewOf(png);
  let print = "";
  let from = 8;
  for (let at = from, end; at < png.length; at = end) {
    end = at + 12 + view.getUint32(at);
    if (view.getUint32(at + 4) !== IDAT) continue;
    print += printOf(png.subarray(from, at + 4));
    from = end - CHECKSUM_BYTES;
  }
  return print + printOf(png.subarray(from));
}

function printOf(bytes: Uint8Array): string {
  return bytes.length > FEW_BYTES ? fingerprint(bytes) : toBase64(bytes);
}
