/** A view for reading whole words from these bytes, wherever they start. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Whether two arrays hold the same bytes. */
export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  const [wordsA, wordsB] = [viewOf(a), viewOf(b)];
  let i = 0;
  for (; i + 4 <= a.length; i += 4) {
    if (wordsA.getInt32(i, true) !== wordsB.getInt32(i, true)) return false;
  }
  for (; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Base64 text for some bytes. */
export function toBase64(bytes: Uint8Array): string {
  // Node before 25 has no `toBase64`, and Deno would load its Node layer for `Buffer`.
  if (typeof bytes.toBase64 === "function") return bytes.toBase64();
  // deno-lint-ignore no-node-globals
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("base64");
}
