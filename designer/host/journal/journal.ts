// The one place where the user's files change. Whatever leaves the disk goes to the deleted images.
import { renameFile } from "../../../lib/output/atomic_file.ts";
import { readFile } from "../../../lib/runtime/read_file.ts";
import { attempt } from "../../../lib/runtime/system_errors.ts";
import type {
  FolderHistory,
  FolderStep,
  Outcome,
  SideEffect,
  Travelled,
} from "../../protocol/messages.ts";
import { stamped } from "../image_files.ts";
import { digestOf } from "../../../lib/output/record.ts";
import type { Backup, Trash } from "../trash.ts";
import { copyFile, digestAt, entryAt, isFreeFor, moveFile, overwrite } from "./disk.ts";

/** A path gets some bytes or a deleted file, or with neither is emptied; or a file is renamed. */
export type Operation =
  | {
    path: string;
    content?: Uint8Array | Backup;
    sideEffect?: SideEffect;
    /** What it replaces is kept for Undo alone. */
    isUnlisted?: boolean;
  }
  | { from: string; to: string };

/** The files that some operations have changed. */
type Effects = Pick<Outcome, "written" | "removed" | "moved">;

/** What an operation did. Contents are digests, and none stands for no file. */
type Change =
  | { path: string; before?: string; after?: string }
  | { from: string; to: string; digest?: string };

/** Whose a step is. */
export interface Owner {
  label: string;
  folder: string;
}

interface Step extends Owner, FolderStep {
  changes: Change[];
  isUndone: boolean;
}

const MOST_STEPS = 200;

export class Journal {
  readonly #trash: Trash;
  /** The oldest first. Of one folder's steps, those that are undone come last. */
  #steps: Step[] = [];
  #lastId = 0;

  constructor(trash: Trash) {
    this.#trash = trash;
  }

  historyOf(folder: string): FolderHistory {
    const [undo, redo] = [this.#next(folder, "undo"), this.#next(folder, "redo")]
      .map((step) => step && { id: step.id, label: step.label });
    return { undo, redo };
  }

  /** Does all of the operations as one step, or none of them. */
  apply(owner: Owner, operations: readonly Operation[]): Outcome {
    const started = Date.now();
    const { folder } = owner;
    const step: Step = { ...owner, id: ++this.#lastId, changes: [], isUndone: false };
    const effects = noEffects();
    this.#steps.push(step);
    try {
      for (const operation of operations) {
        const change = this.#do(operation, effects);
        if (change) step.changes.push(change);
      }
    } catch (error) {
      // If this fails too, the step stays, and Undo can try again.
      this.#replay(step, "undo");
      this.#steps.pop();
      throw error;
    }

    const isStep = step.changes.length > 0;
    if (isStep) {
      this.#steps = this.#steps.filter((each) => !each.isUndone || each.folder !== folder)
        .slice(-MOST_STEPS);
      this.#trash.trim(started);
    } else this.#steps.pop();
    return { ...effects, folder, isStep, history: this.historyOf(folder) };
  }

  /** Undoes or redoes a folder's next step. A file that is not as the step left it stays. */
  travel(folder: string, way: "undo" | "redo"): Travelled | undefined {
    const step = this.#next(folder, way);
    if (!step) return undefined;
    const effects = this.#replay(step, way);
    step.isUndone = way === "undo";
    const { id, label } = step;
    return {
      ...effects,
      folder,
      isStep: true,
      step: { id, label },
      history: this.historyOf(folder),
    };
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

  #replay(step: Step, way: "undo" | "redo"): Effects & Pick<Travelled, "passedOver"> {
    const result = { ...noEffects(), passedOver: [] as Travelled["passedOver"] };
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
  #do(operation: Operation, effects: Effects): Change | undefined {
    if ("from" in operation) {
      const { from, to } = operation;
      const [before, digest] = [stamped(from), digestAt(from)];
      attempt(from, "rename", () => renameFile(from, to));
      effects.moved.push({ before, after: stamped(to) });
      return { from, to, digest };
    }
    const { path, content, isUnlisted } = operation;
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
    if (backupId && isUnlisted) this.#trash.unlist(backupId);
    if (bytes) effects.written.push({ ...stamped(path), digest: after });
    else effects.removed.push(path);
    return before === after ? undefined : { path, before, after };
  }
}

function noEffects(): Effects {
  return { written: [], removed: [], moved: [] };
}

function inverted(change: Change): Change {
  return "from" in change
    ? { ...change, from: change.to, to: change.from }
    : { ...change, before: change.after, after: change.before };
}
