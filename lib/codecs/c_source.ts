// XPM and XBM files are C source.
import { decodeFileText } from "../base/text.ts";

/** The file's text. Unless it is UTF-16, each byte is one character, as a C compiler counts them. */
export function sourceText(bytes: Uint8Array): string {
  const isWide = bytes[0] >= 0xfe || bytes[0] === 0 || bytes[1] === 0;
  return isWide ? decodeFileText(bytes) : new TextDecoder("latin1").decode(bytes);
}

/** Matches a comment, even one that is never closed. */
export const COMMENT = /\/\*[^]*?(?:\*\/|$)|\/\/.*/g;
