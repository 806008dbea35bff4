import { gunzip } from "../codecs/gzip.ts";

const BLOCK = 512;

/** The files at the top of an npm package's tarball, by name. Throws an `ImageError`. */
export function readTarball(packed: Uint8Array): Map<string, Uint8Array> {
  const tar = gunzip(packed, "tarball");
  const field = (start: number, length: number): string =>
    String.fromCharCode(...tar.subarray(start, start + length)).split("\0")[0];
  const files = new Map<string, Uint8Array>();
  for (let at = 0; at + BLOCK <= tar.length;) {
    const size = parseInt(field(at + 124, 12), 8);
    if (!(size >= 0)) break;
    const name = /^(?:\.\/)?(?:[^/]+\/)?([^/]+)$/.exec(field(at, 100))?.[1];
    if (name) files.set(name, tar.subarray(at + BLOCK, at + BLOCK + size));
    at += BLOCK * (1 + Math.ceil(size / BLOCK));
  }
  return files;
}
