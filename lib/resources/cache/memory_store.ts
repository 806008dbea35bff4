import type { Store } from "./cache.ts";

const MOST_BYTES = 256_000_000;

/** A store for a process that packs a folder again and again, and leaves nothing on the disk. */
export class MemoryStore implements Store {
  /** In the order of their last use. */
  readonly #entries = new Map<string, Uint8Array>();
  readonly #mostBytes: number;

  constructor(mostBytes = MOST_BYTES) {
    this.#mostBytes = mostBytes;
  }

  read(name: string): Uint8Array | undefined {
    const entry = this.#entries.get(name);
    if (entry) this.write(name, entry);
    return entry;
  }

  write(name: string, entry: Uint8Array): void {
    this.#entries.delete(name);
    this.#entries.set(name, entry);
  }

  trim(): void {
    let room = this.#mostBytes;
    for (const [name, entry] of [...this.#entries].reverse()) {
      if ((room -= entry.length) < 0) this.#entries.delete(name);
    }
  }
}
