import { showError, type Signal, signal } from "../kit/mod.ts";
import { call, launch } from "./host.ts";

/** A slider changes its setting many times a second. */
const GATHER_MS = 200;

const unsaved = new Map<string, unknown>();
let timer: ReturnType<typeof setTimeout> | undefined;
let saving = Promise.resolve();

/**
 * A signal of JSON data that keeps its value from run to run. A stored value of another type than
 * the fallback is passed over.
 */
export function setting<T>(key: string, fallback: T): Signal<T> {
  const stored = launch.settings[key];
  const fits = stored != null && stored.constructor === (fallback ?? stored).constructor;
  const value = signal(fits ? stored as T : fallback);
  let last = value.peek();
  value.subscribe((now) => now !== last && storeSetting(key, last = now));
  return value;
}

export function storeSetting(key: string, value: unknown): void {
  unsaved.set(key, value);
  clearTimeout(timer);
  timer = setTimeout(flushSettings, GATHER_MS);
}

/** Settles when every change so far is on disk. */
export function flushSettings(): Promise<void> {
  return saving = saving.then(async () => {
    for (const [key, value] of unsaved) {
      unsaved.delete(key);
      await call("saveSetting", { key, value: value ?? null }).catch(showError);
    }
  });
}
