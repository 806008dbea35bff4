// Keeps the results of costly work from one run to the next. docs/internals/cache.md has the rules.
import { toBase64 } from "../../base/bytes.ts";
import { hexFingerprint } from "../fingerprint.ts";
import { decodeEntry, encodeEntry } from "./entry.ts";

/** The version of an entry's layout. It is a part of each key, so other versions are never read. */
const CACHE_VERSION = 1;

/** Holds entries under hexadecimal names. It may lose or damage any of them, but never throws. */
export interface Store {
  read(name: string): Uint8Array | undefined;
  write(name: string, entry: Uint8Array): void;
  /** Drops the entries that were used longest ago, until the store is within its size. */
  trim(): void;
}

/** Values by key. A key has to state all that its value depends on, except the program's build. */
export class Cache {
  readonly #store: Store;
  readonly #prefix: string;

  /** @param build Tells this program from others that use the same store. */
  constructor(store: Store, build = "") {
    this.#store = store;
    this.#prefix = `${CACHE_VERSION} ${build} `;
  }

  /** What was set for this key, if it is still there. The key decides the type. */
  get<Value>(key: string): Value | undefined {
    const whole = this.#prefix + key;
    const entry = this.#store.read(nameOf(whole));
    return entry && decodeEntry(whole, entry) as Value | undefined;
  }

  /** Keeps a value that is made of JSON's types and `Uint8Array`s. */
  set(key: string, value: unknown): void {
    const whole = this.#prefix + key;
    this.#store.write(nameOf(whole), encodeEntry(whole, value));
  }

  /** Call it at the end of each run. */
  trim(): void {
    this.#store.trim();
  }
}

/** What a step of a run needs to be skipped or stopped. */
export interface CachedRun {
  cache?: Cache;
  signal?: AbortSignal;
}

/** The key for the result of some work on these files, by their SHA-256. */
export async function contentKey(work: string, ...files: Uint8Array[]): Promise<string> {
  const digests = await Promise.all(
    files.map((bytes) => crypto.subtle.digest("SHA-256", bytes as Uint8Array<ArrayBuffer>)),
  );
  return [work, ...digests.map((digest) => toBase64(new Uint8Array(digest)))].join(" ");
}

/** The result of some work on these files: from the cache if it is there, or else made and kept. */
export async function cached<Value>(
  cache: Cache | undefined,
  work: string,
  files: readonly Uint8Array[],
  make: () => Promise<Value>,
): Promise<Value> {
  if (!cache) return await make();
  const key = await contentKey(work, ...files);
  let value = cache.get<Value>(key);
  if (value === undefined) cache.set(key, value = await make());
  return value;
}

function nameOf(key: string): string {
  return hexFingerprint(new TextEncoder().encode(key));
}
