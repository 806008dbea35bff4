// The one place where the user's files change. Whatever leaves the disk goes to the deleted images.
import { renameFile } from "../../../lib/output/atomic_file.ts";
import { readFile } from "../../../lib/runtime/read_file.ts";
import { attempt } from "../../../lib/runtime/system_errors.ts";
import type { FolderHistory, Outcome, Travelled } from "../../protocol/messages.ts";
import { stamped } from "../image_files.ts";
import { digestOf } from "../../../lib/output/record.ts";
import type { Backup, Trash } from "../trash.ts";
import { copyFile, digestAt, entryAt, isFreeFor, moveFile, overwrite } from "./disk.ts";

/** A path gets some bytes or a deleted file, or with neither is emptied; or a file is renamed. */
export type Operation =
  | { path: string; content?: Uint8Array | Backup }
  | { from: string; to: string };

/** What an operation did. Contents are digests, and none stands for no file. */
type Change =
  | { path: string; before?: string; after?: string }
  | { from: string; to: string; digest?: string };

/** Whose a step is. */
export interface Owner {
  label: string;
  folder: string;
  /** The tab that saves. Its next save of the same files joins the step. */
  writer?: string;
}

interface Step extends Owner {
  changes: Change[];
  isUndone: boolean;
}

const MOST_STEPS = 200;

export class Journal {
  readonly #trash: Trash;
  /** The oldest first. Of one folder's steps, those that are undone come last. */
  #steps: Step[] = [];

  constructor(trash: Trash) {
    this.#trash = trash;
  }

  historyOf(folder: string): FolderHistory {
    return { undo: this.#next(folder, "undo")?.label, redo: this.#next(folder, "redo")?.label };
  }

  /** Does all of the operations as one step, or none of them. */
  apply(owner: Owner, operations: readonly Operation[]): Outcome {
    const started = Date.now();
    const earlier = this.#stepToJoin(owner, operations);
    const step: Step = { ...owner, changes: [], isUndone: false };
    const outcome = emptyOutcome(owner.folder);
    const backupIds = new Map<Change, string | undefined>();
    this.#steps.push(step);
    try {
      for (const operation of operations) {
        const done = this.#do(operation, outcome);
        if (!done) continue;
        step.changes.push(done.change);
        backupIds.set(done.change, done.backupId);
      }
    } catch (error) {
      // If this fails too, the step stays, and Undo can try again.
      this.#replay(step, "undo");
      this.#drop(step);
      throw error;
    }

    outcome.isStep = step.changes.length > 0;
    if (!outcome.isStep || earlier) this.#drop(step);
    if (!outcome.isStep) return outcome;
    if (earlier) this.#join(earlier, backupIds);
    this.#steps = this.#steps.filter(({ folder, isUndone }) => !isUndone || folder !== owner.folder)
      .slice(-MOST_STEPS);
    this.#trash.trim(started);
    return outcome;
  }

  /** Undoes or redoes a folder's next step. A file that is not as the step left it stays. */
  travel(folder: string, way: "undo" | "redo"): Travelled | undefined {
    const step = this.#next(folder, way);
    if (!step) return undefined;
    const result = this.#replay(step, way);
    step.isUndone = way === "undo";
    return result;
  }

  /** Keeps a copy of a file that the library is about to replace. */
  keepCopy(path: string): void {
    this.#trash.backUp(path, digestAt(path)!, copyFile);
  }

  #next(folder: string, way: "undo" | "redo"): Step | undefined {
    const steps = this.#steps.filter((step) => step.folder === folder);
    return way === "undo"
      ? steps.findLast(({ isUndone }) => !isUndone)
      : steps.find(({ isUndone }) => isUndone);
  }

  #drop(step: Step): void {
    this.#steps = this.#steps.filter((each) => each !== step);
  }

  /** The writer's own earlier save, if nothing has touched any of these files since. */
  #stepToJoin({ writer, folder }: Owner, operations: readonly Operation[]): Step | undefined {
    const paths = new Set(operations.flatMap(pathsOf));
    const last = this.#steps.findLast(({ changes, isUndone }) =>
      !isUndone && changes.flatMap(pathsOf).some((path) => paths.has(path))
    );
    if (!writer || last?.writer !== writer || last.folder !== folder) return undefined;
    const isAsLeft = last.changes.every((change) =>
      "path" in change && (!paths.has(change.path) || digestAt(change.path) === change.after)
    );
    return isAsLeft ? last : undefined;
  }

  /** Adds changes to an earlier step, and forgets the versions that this one wrote. */
  #join(earlier: Step, backupIds: ReadonlyMap<Change, string | undefined>): void {
    for (const [change, backupId] of backupIds) {
      const own = earlier.changes.find((each) => pathsOf(each)[0] === pathsOf(change)[0]);
      if (own && "path" in own && "path" in change) {
        own.after = change.after;
        if (backupId) this.#trash.forget(backupId);
      } else earlier.changes.push(change);
    }
  }

  #replay(step: Step, way: "undo" | "redo"): Travelled {
    const result: Travelled = { ...emptyOutcome(step.folder), label: step.label, passedOver: [] };
    const changes = way === "undo" ? step.changes.toReversed().map(inverted) : step.changes;
    const versions = Map.groupBy(this.#trash.list(), ({ digest, path }) => `${digest} ${path}`);
    for (const change of changes) {
      if ("from" in change) {
        const { from, to, digest } = change;
        if (digestAt(from) === digest && isFreeFor(from, to)) this.#do(change, result);
        else if (digestAt(to) !== digest) result.passedOver.push({ path: from, why: "changed" });
        continue;
      }
      const { path, before, after } = change;
      const now = digestAt(path);
      if (now === after) continue;
      const content = versions.get(`${after} ${path}`)?.shift();
      if (now !== before) result.passedOver.push({ path, why: "changed" });
      else if (after && !content) result.passedOver.push({ path, why: "forgotten" });
      else this.#do({ path, content }, result);
    }
    return result;
  }

  /** Gives nothing if the disk was so already. */
  #do(operation: Operation, outcome: Outcome): { change: Change; backupId?: string } | undefined {
    if ("from" in operation) {
      const { from, to } = operation;
      const [before, digest] = [stamped(from), digestAt(from)];
      attempt(from, "rename", () => renameFile(from, to));
      outcome.moved.push({ before, after: stamped(to) });
      return { change: { from, to, digest } };
    }
    const { path, content } = operation;
    const backup = content instanceof Uint8Array ? undefined : content;
    const bytes = backup ? readFile(backup.backup.path) : content as Uint8Array | undefined;
    const [before, after] = [digestAt(path), bytes && digestOf(bytes)];
    let backupId: string | undefined;
    if (before !== after) {
      // A file that is replaced stays in its place, so that it keeps its permissions.
      if (before) backupId = this.#trash.backUp(path, before, bytes ? copyFile : moveFile);
      try {
        if (backup && !entryAt(path)) moveFile(backup.backup.path, path);
        else if (bytes) overwrite(path, bytes);
      } catch (error) {
        if (backupId) this.#trash.forget(backupId);
        throw error;
      }
    }
    if (backup) this.#trash.forget(backup.id);
    if (bytes) outcome.written.push(stamped(path));
    else outcome.removed.push(path);
    return before === after ? undefined : { change: { path, before, after }, backupId };
  }
}

function emptyOutcome(folder: string): Outcome {
  return { folder, isStep: true, written: [], removed: [], moved: [] };
}

function pathsOf(each: Operation | Change): string[] {
  return "from" in each ? [each.from, each.to] : [each.path];
}

function inverted(change: Change): Change {
  return "from" in change
    ? { ...change, from: change.to, to: change.from }
    : { ...change, before: change.after, after: change.before };
}
