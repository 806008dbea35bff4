import type { Size } from "../../../lib/base/size.ts";
import { sameSize } from "../../../lib/image.ts";
import { Editor } from "../../editor/editor.ts";
import { replaceProject } from "../../editor/operations/sizes.ts";
import type { Project } from "../../editor/project.ts";
import { iconOf, sizesOf } from "../../editor/sizes.ts";
import type { State } from "../../editor/state.ts";
import type { Opened, StampedFile } from "../../protocol/messages.ts";
import type { Snapshot } from "../../protocol/requests.ts";
import { batch, computed, type Signal, signal } from "../kit/mod.ts";
import { noteEdits } from "./step_order.ts";

export interface OpenOptions extends Partial<Omit<Snapshot, "project">> {
  name: string;
  /** For work that exists nowhere else yet, such as a recovered or pasted image. */
  dirty?: boolean;
}

/** An editor with a tab: its name, its file, and signals for the page to follow. */
export class OpenDocument {
  static #opened = 0;
  readonly id = ++OpenDocument.#opened;
  readonly editor: Editor;
  readonly name: Signal<string>;
  /** The file that it was read from or last saved to. */
  readonly origin: Signal<StampedFile | undefined>;
  /** The project beside that file, which is saved with it and holds its layers. */
  readonly layersFile: Signal<StampedFile | undefined>;
  /** The bytes of that file, as it was read or written here. */
  source?: Opened["source"];
  /** What its file has that it could not take in. Saving over the file loses that. */
  leftOut: string[];
  /** The sizes that its file was read with, which that can hold whatever the format says. */
  sizesInFile: Size[];
  /** Its files as this tab last saved them. */
  ownSaves: StampedFile[] = [];
  /** The path and losses that the user has agreed to, so that the next save does not ask again. */
  agreedLosses?: string;
  /** The stock icon that it was made from, whose licence goes wherever it is saved. */
  stockName?: string;
  /** The SVG that was drawn, by the revision that shows it. */
  readonly #svgs = new Map<number, Opened["svg"]>();
  /** The revisions that its files have held, by the digests of those files. */
  readonly #versions = new Map<string, number>();
  #isFollowingFile = false;
  #fileWork: Promise<unknown> = Promise.resolve();
  /** The editor's state, in the middle of a gesture too. */
  readonly state: Signal<State>;
  /** Identifies the content. It changes with each finished edit, and undo brings it back. */
  readonly revision = computed(() => this.state.value.version);
  /** Counts every change to what the canvas shows, in the middle of a stroke too. */
  readonly paints = signal(0);
  /** Counts the finished steps, undos and cancels. */
  readonly rests = signal(0);
  readonly #saved: Signal<number | undefined>;
  readonly edited = computed(() => this.revision.value !== this.#saved.value);
  /** Its file has been deleted. */
  readonly isGone = signal(false);
  /** Whether closing it would lose something. */
  readonly dirty = computed(() => this.edited.value || this.isGone.value);

  constructor(
    project: Project,
    { name, origin, source, layersFile, leftOut = [], svg, dirty, ...more }: OpenOptions,
  ) {
    this.editor = new Editor(project);
    this.name = signal(name);
    this.origin = signal(origin);
    this.layersFile = signal(layersFile);
    this.source = source;
    this.leftOut = leftOut;
    this.sizesInFile = more.sizesInFile ?? (source ? sizesIn(project) : []);
    this.stockName = more.stockName;
    this.#svgs.set(this.editor.state.version, svg);
    this.state = signal(this.editor.state);
    this.#saved = signal(undefined);
    if (!dirty) this.markSaved(this.editor.state.version);
    let position = 0;
    this.editor.subscribe(({ area, settled }) =>
      batch(() => {
        this.state.value = this.editor.state;
        if (area) this.paints.value++;
        if (!settled) return;
        noteEdits(this.editor.history, position, !this.#isFollowingFile);
        position = this.editor.history.position;
        this.rests.value++;
      })
    );
  }

  /** The project as it is now. Reading it subscribes to nothing. */
  get project(): Project {
    return this.editor.state.project;
  }

  /** The SVG that it shows, as long as no pixel was edited. */
  get svg(): Opened["svg"] {
    return this.#svgs.get(this.revision.value);
  }

  /** Its own files as it knows them. */
  get files(): StampedFile[] {
    return [this.origin.peek(), this.layersFile.peek()].filter((file) => file !== undefined);
  }

  /** All that is needed to open it again as it is. */
  get snapshot(): Snapshot {
    const { project, source, leftOut, sizesInFile, svg, stockName } = this;
    const [name, origin, layersFile] = [this.name.value, this.origin.value, this.layersFile.value];
    return { name, origin, layersFile, source, leftOut, sizesInFile, svg, stockName, project };
  }

  /** Pass the revision as it was when the pixels were taken: edits made since then stay unsaved. */
  markSaved(revision: number | undefined): void {
    this.#saved.value = revision;
    const version = versionOf(this.files);
    if (version && revision !== undefined) this.#versions.set(version, revision);
  }

  /** The revision that these files show, if they have held the same bytes before. */
  revisionIn({ origin, layersFile }: Opened): number | undefined {
    return this.#versions.get(versionOf(layersFile ? [origin, layersFile] : [origin]));
  }

  /** Takes these as its files, which show this revision. */
  adopt(opened: Opened, revision: number | undefined): void {
    batch(() => {
      this.origin.value = opened.origin;
      this.layersFile.value = opened.layersFile;
      this.source = opened.source;
      this.leftOut = opened.leftOut;
      this.sizesInFile = sizesIn(opened.project);
      this.markSaved(revision);
    });
  }

  /**
   * Shows what its files hold now. If its history has that version, as after the Undo of a change to
   * the files, it goes there. That is never a step of the user's.
   */
  follow(opened: Opened): void {
    const revision = this.revisionIn(opened);
    if (revision === this.revision.value) return;
    const position = this.editor.history.positionOf(revision);
    this.#isFollowingFile = true;
    try {
      if (position === undefined) this.replace("Changed on disk", opened);
      else this.editor.travel(position);
    } finally {
      this.#isFollowingFile = false;
    }
  }

  /** Shows other content, as a step that can be undone. An icon stays at its size in hand. */
  replace(label: string, { project, svg }: Pick<Opened, "project" | "svg">): void {
    const sizes = sizesOf(project);
    const kept = project.otherSizes && sizes.find((each) => sameSize(each, this.project));
    batch(() => {
      this.editor.edit(
        label,
        (draft) => replaceProject(draft, kept ? iconOf(sizes, kept) : project),
      );
      this.#svgs.set(this.editor.state.version, svg);
    });
  }

  /** Saves and reloads take turns, because each needs the stamp that the one before it brings. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#fileWork.then(work);
    this.#fileWork = result.catch(() => {});
    return result;
  }
}

function sizesIn(project: Project): Size[] {
  return sizesOf(project).map(({ width, height }) => ({ width, height }));
}

function versionOf(files: readonly StampedFile[]): string {
  return files.map(({ digest }) => digest ?? "").join("");
}
