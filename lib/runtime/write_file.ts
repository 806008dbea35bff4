import type { OpenFile } from "./types.ts";

/** Writes all the bytes. One call of the system may take only a part of them. */
export function writeAll(file: OpenFile, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += file.write(bytes.subarray(done));
}
