import { childPath } from "../runtime/paths.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { runtime } from "../runtime/runtime.ts";
import { attempt, errorCode, quietly } from "../runtime/system_errors.ts";

const LOCK_NAME = ".gui-image-studio.lock";
/** A lock is held for a moment, so one that stays the same for this long is a killed run's. */
const ABANDONED_AFTER_MS = 5000;
const PAUSE_MS = 10;

/** Does some short work on a folder, which is created, while no other run does. */
export async function withLock<T>(
  folder: string,
  signal: AbortSignal | undefined,
  work: () => T,
): Promise<T> {
  const path = childPath(folder, LOCK_NAME);
  // The waiting is timed here, as the clock of a network drive may differ from ours.
  for (let seen, since = 0; !attempt(folder, "write", () => take(folder, path));) {
    const stamp = statIfAny(path)?.stamp ?? "";
    if (stamp !== seen) [seen, since] = [stamp, performance.now()];
    else if (performance.now() - since > ABANDONED_AFTER_MS) {
      attempt(path, "write", () => runtime.remove(path));
      continue;
    }
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    signal?.throwIfAborted();
  }
  try {
    return work();
  } finally {
    quietly(() => runtime.remove(path));
  }
}

function take(folder: string, path: string): boolean {
  runtime.makeFolders(folder || ".");
  try {
    runtime.open(path, "create").close();
    return true;
  } catch (error) {
    // Windows denies the name of a file that is still being removed.
    const isTaken = errorCode(error) === "EEXIST" || runtime.windows && statIfAny(path);
    if (isTaken) return false;
    throw error;
  }
}
