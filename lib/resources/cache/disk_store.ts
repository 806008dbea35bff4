import { childPath } from "../../runtime/paths.ts";
import { readFile, statIfAny } from "../../runtime/read_file.ts";
import { runtime } from "../../runtime/runtime.ts";
import { quietly } from "../../runtime/system_errors.ts";
import { writeAll } from "../../runtime/write_file.ts";
import type { Store } from "./cache.ts";

const MOST_BYTES = 512_000_000;
/**
 * The first digit of an entry's name picks its subfolder. Each has an equal share of the size, so a run
 * only has to list those that it wrote to.
 */
const SHARDS = 16;
/** A smaller entry counts as this much, which limits the number of files too. */
const LEAST_BYTES = 16_000;
/** A file's time is that of its last use, to within this. */
const USE_PRECISION_MS = 60 * 60 * 1000;
const ENTRY_NAME = /^[0-9a-f]{40}$/;

/**
 * A store with a file for each entry. It takes no lock and renames nothing: a file that another run is
 * still writing fails its checksum, like any other that is damaged.
 */
export class DiskStore implements Store {
  readonly #folder: string;
  readonly #shardBytes: number;
  /** How much has been written to each subfolder since the last trim. */
  readonly #written = new Map<string, number>();

  constructor(folder: string, mostBytes = MOST_BYTES) {
    this.#folder = folder;
    this.#shardBytes = mostBytes / SHARDS;
  }

  read(name: string): Uint8Array | undefined {
    const path = childPath(this.#shardOf(name), name);
    let entry: Uint8Array | undefined;
    quietly(() => {
      const { kind, size, modified } = runtime.stat(path);
      if (kind !== "file" || size > this.#shardBytes) return;
      entry = readFile(path);
      if (Date.now() - modified > USE_PRECISION_MS) runtime.setModified(path, new Date());
    });
    return entry;
  }

  write(name: string, entry: Uint8Array): void {
    const shard = this.#shardOf(name);
    const before = this.#written.get(shard) ?? 0;
    const after = before + Math.max(entry.length, LEAST_BYTES);
    // More would only push out what the same run has written.
    if (after > this.#shardBytes) return;
    this.#written.set(shard, after);
    const path = childPath(shard, name);
    try {
      if (before === 0) runtime.makeFolders(shard);
      writeFile(path, entry);
    } catch {
      // On a full disk, the part that was written takes room that the module needs.
      quietly(() => runtime.remove(path));
    }
  }

  trim(): void {
    for (const shard of this.#written.keys()) quietly(() => this.#trimShard(shard));
    this.#written.clear();
  }

  #trimShard(shard: string): void {
    const files = runtime.readFolder(shard).filter(({ name }) => ENTRY_NAME.test(name))
      .map(({ name }) => childPath(shard, name))
      // Another run may have removed one meanwhile.
      .map((path) => ({ path, size: 0, modified: 0, ...statIfAny(path) }));
    let room = this.#shardBytes;
    for (const { path, size } of files.sort((a, b) => b.modified - a.modified)) {
      if ((room -= Math.max(size, LEAST_BYTES)) < 0) quietly(() => runtime.remove(path));
    }
  }

  #shardOf(name: string): string {
    return childPath(this.#folder, name[0]);
  }
}

function writeFile(path: string, bytes: Uint8Array): void {
  const file = runtime.open(path, "replace");
  try {
    writeAll(file, bytes);
  } finally {
    file.close();
  }
}
