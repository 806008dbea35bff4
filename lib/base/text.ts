/**
 * The text of a file in UTF-8 or UTF-16, with or without a byte-order mark. Bytes that are neither
 * become U+FFFD.
 */
export function decodeFileText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const little = first === 0xff && second === 0xfe || first > 0 && second === 0;
  const big = first === 0xfe && second === 0xff || first === 0 && second > 0;
  return new TextDecoder(little ? "utf-16le" : big ? "utf-16be" : "utf-8").decode(bytes);
}
