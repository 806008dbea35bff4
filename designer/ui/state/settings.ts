// What the user chose and the next run should remember.
import { call } from "../connection/host.ts";
import { showError, type Signal, signal } from "../kit/mod.ts";

/** A slider changes its setting many times a second. */
const GATHER_MS = 200;

const settings = new Map<string, Signal<unknown>>();
const unsaved = new Map<string, unknown>();
/** For each list that designers share: what this one last read or saved. */
const known = new Map<string, unknown[]>();
let saving = Promise.resolve();

/** A signal of JSON data that keeps its value from run to run, once {@link startSettings} has run. */
export function setting<T>(key: string, fallback: T): Signal<T> {
  const value = signal(fallback);
  settings.set(key, value);
  return value;
}

/** A setting whose items may be added and removed by several designers at once. */
export function sharedList<T>(key: string): Signal<readonly T[]> {
  known.set(key, []);
  return setting<readonly T[]>(key, []);
}

/**
 * Gives each setting its first value, and saves every later one. A value of another type than the
 * fallback is passed over.
 */
export function startSettings(values: Record<string, unknown>): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  for (const [key, value] of settings) {
    const first = values[key];
    if (first?.constructor === value.peek()!.constructor) value.value = first;
    let last = value.peek();
    if (known.has(key)) known.set(key, last as unknown[]);
    value.subscribe((now) => {
      if (now === last) return;
      unsaved.set(key, last = now);
      clearTimeout(timer);
      timer = setTimeout(flushSettings, GATHER_MS);
    });
  }
}

/** Settles when every change so far is on disk. */
export function flushSettings(): Promise<void> {
  return saving = saving.then(async () => {
    for (const [key, value] of unsaved) {
      unsaved.delete(key);
      const was = known.get(key);
      await call("saveSetting", { key, value: value ?? null, was })
        .then(() => was && known.set(key, value as unknown[]), showError);
    }
  });
}
