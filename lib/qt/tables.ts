// Reads Qt's resource format: a tree of nodes, their names, and the files' data.
import { inflateSync } from "node:zlib";
import { Decompress } from "npm:fzstd@0.1.1";
import { viewOf } from "../base/bytes.ts";
import { LIMITS } from "../base/limits.ts";
import { LiteralError } from "../targets/literal.ts";
import { languageOf } from "./locales.ts";
import { cleanPath, type StoredResource } from "./resource.ts";

/** What a module hands to `qRegisterResourceData`. */
export interface Tables {
  /** From 2 on, a node ends in a time. */
  version: number;
  /** The major version of the Qt whose numbers for languages it has. */
  qt: number;
  tree: Uint8Array;
  names: Uint8Array;
  data: Uint8Array;
}

export type Compression = "plain" | "zlib" | "zstd";

const FLAGS = { zlib: 1, folder: 2, zstd: 4 };
const LONGEST_PATH = 4096;
/** The most that one module's files may unpack to. */
const LARGEST_TOTAL = 4 * LIMITS.fileBytes;

/** Every file. Of two with one path and language, Qt finds the first. Throws a `LiteralError`. */
export function readTables({ version, qt, tree, names, data }: Tables): StoredResource[] {
  const nodeSize = version >= 2 ? 22 : 14;
  const nodeAt = (index: number): DataView => viewOf(within(tree, index * nodeSize, nodeSize));
  const utf16 = new TextDecoder("utf-16be", { ignoreBOM: true });
  const nameAt = (offset: number): string =>
    utf16.decode(within(names, offset + 6, 2 * viewOf(within(names, offset, 2)).getUint16(0)));
  const fileAt = fileReader(data);

  const files: StoredResource[] = [];
  const nodes = [{ node: nodeAt(0), path: "" }];
  for (const { node, path } of nodes) {
    const flags = node.getUint16(4);
    if (flags & FLAGS.folder) {
      for (let i = 0; i < node.getUint32(6); i++) {
        const child = nodeAt(node.getUint32(10) + i);
        nodes.push({ node: child, path: `${path}/${nameAt(child.getUint32(0))}` });
      }
      // A tree has each node once.
      if (nodes.length * nodeSize > tree.length || path.length > LONGEST_PATH) throw damaged();
      continue;
    }
    const [country, number] = [node.getUint16(6), node.getUint16(8)];
    const compression = flags & FLAGS.zstd ? "zstd" : flags & FLAGS.zlib ? "zlib" : "plain";
    files.push({
      path: cleanPath(path) || "/unnamed",
      language: languageOf(number, country, qt) ?? `unknown${number}_${country}`,
      bytes: fileAt(node.getUint32(10), compression, path),
    });
  }
  return files;
}

/** Gives a reader of the files in some data, each of which follows its length. */
export function fileReader(
  data: Uint8Array,
): (offset: number, compression: Compression, path: string) => Uint8Array {
  let total = 0;
  return (offset, compression, path) => {
    const stored = within(data, offset + 4, lengthAt(data, offset));
    const bytes = compression === "plain" ? stored : unpacked(stored, compression, path);
    if ((total += bytes.length) <= LARGEST_TOTAL) return bytes;
    throw new LiteralError(`its files are past the limit of ${LARGEST_TOTAL / 1e6} MB in all`);
  };
}

/** The length that stands before a file. */
export function lengthAt(data: Uint8Array, offset: number): number {
  return viewOf(within(data, offset, 4)).getUint32(0);
}

function unpacked(stored: Uint8Array, compression: Compression, path: string): Uint8Array {
  try {
    if (compression === "zlib") {
      const bytes = inflateSync(stored.subarray(4), { maxOutputLength: LIMITS.fileBytes });
      return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    }
    const pieces: Uint8Array[] = [];
    let length = 0;
    new Decompress((piece) => {
      if ((length += piece.length) > LIMITS.fileBytes) throw new RangeError();
      pieces.push(piece.slice());
    }).push(stored, true);
    const bytes = new Uint8Array(length);
    pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
    return bytes;
  } catch {
    throw new LiteralError(
      `:${path} is damaged, or past the limit of ${LIMITS.fileBytes / 1e6} MB per file`,
    );
  }
}

function within(bytes: Uint8Array, start: number, length: number): Uint8Array {
  if (start + length > bytes.length) throw damaged();
  return bytes.subarray(start, start + length);
}

function damaged(): LiteralError {
  return new LiteralError("its tables of Qt resources are damaged");
}
