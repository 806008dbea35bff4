import { splitPath } from "./paths.ts";
import { statIfAny } from "./read_file.ts";
import { runtime } from "./runtime.ts";

/** How often to look when no event comes. */
export const POLL_MS = 1000;
/** Events closer together than this are one change, such as a save by rename. */
const QUIET_MS = 25;
/** A folder that never rests is still looked at this often. */
const LONGEST_MS = 500;

/**
 * Tells when something may have changed in some folders. It is only a hint: the caller finds out
 * what did, and also looks now and then without one, because network drives, container mounts and
 * the files behind links send no events. Call `close` in a `finally`.
 */
export class FolderWatcher {
  readonly #watchers = new Map<string, () => void>();
  #changed = false;
  #onChange: (() => void) | undefined;

  /** Listens to exactly these folders from now on. */
  follow(folders: readonly string[]): void {
    const wanted = new Set(folders);
    for (const [folder, stop] of this.#watchers) {
      if (wanted.has(folder)) continue;
      stop();
      this.#watchers.delete(folder);
    }
    for (const folder of wanted) {
      if (this.#watchers.has(folder)) continue;
      try {
        this.#watchers.set(folder, runtime.watchFolder(folder, this.#noteChange));
      } catch {
        // The system is out of watchers, or the folder has gone: the timed looks remain.
      }
    }
  }

  /** Resolves once events have come and settled, the time is up, or the signal fires. */
  wait(milliseconds: number, signal?: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      let latest = Infinity;
      const done = (): void => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", done);
        this.#onChange = undefined;
        this.#changed = false;
        resolve();
      };
      let timer = setTimeout(done, signal?.aborted ? 0 : milliseconds);
      signal?.addEventListener("abort", done);
      this.#onChange = () => {
        latest = Math.min(latest, performance.now() + LONGEST_MS);
        clearTimeout(timer);
        timer = setTimeout(done, Math.min(QUIET_MS, Math.max(0, latest - performance.now())));
      };
      if (this.#changed) this.#onChange();
    });
  }

  close(): void {
    this.follow([]);
  }

  readonly #noteChange = (): void => {
    this.#changed = true;
    this.#onChange?.();
  };
}

/** Resolves once a file's stamp is no longer this one, or the signal fires. */
export async function untilChanged(
  path: string,
  stamp: string | undefined,
  signal: AbortSignal,
): Promise<void> {
  const watcher = new FolderWatcher();
  try {
    watcher.follow([splitPath(path).folder || "."]);
    while (!signal.aborted && statIfAny(path)?.stamp === stamp) await watcher.wait(POLL_MS, signal);
  } finally {
    watcher.close();
  }
}
