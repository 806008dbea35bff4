import type { Size } from "../../../lib/base/size.ts";
import { sameSize } from "../../../lib/image.ts";
import { Editor } from "../../editor/editor.ts";
import { replaceProject } from "../../editor/operations/sizes.ts";
import type { Project } from "../../editor/project.ts";
import { iconOf, sizesOf } from "../../editor/sizes.ts";
import type { State } from "../../editor/state.ts";
import type { Opened, StampedFile } from "../../protocol/messages.ts";
import { batch, computed, type Signal, signal } from "../kit/mod.ts";

export interface OpenOptions extends Partial<Omit<Opened, "project">> {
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
  /** The sizes that it was opened with, which its own file can hold whatever the format says. */
  readonly openedSizes: readonly Size[];
  /** The path and losses that the user has agreed to, so that the next save does not ask again. */
  agreedLosses?: string;
  /** The stock icon that it was made from, whose licence goes wherever it is saved. */
  stockName?: string;
  /** The SVG that was drawn, by the revision that shows it. */
  readonly #svgs = new Map<number, Opened["svg"]>();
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
    { name, origin, source, layersFile, leftOut = [], svg, dirty }: OpenOptions,
  ) {
    this.editor = new Editor(project);
    this.name = signal(name);
    this.origin = signal(origin);
    this.layersFile = signal(layersFile);
    this.source = source;
    this.leftOut = leftOut;
    this.openedSizes = sizesOf(project).map(({ width, height }) => ({ width, height }));
    this.#svgs.set(this.editor.state.version, svg);
    this.state = signal(this.editor.state);
    this.#saved = signal(dirty ? undefined : this.editor.state.version);
    this.editor.subscribe(({ area, settled }) =>
      batch(() => {
        this.state.value = this.editor.state;
        if (area) this.paints.value++;
        if (settled) this.rests.value++;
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

  /** Pass the revision as it was when the pixels were taken: edits made since then stay unsaved. */
  markSaved(revision: number | undefined): void {
    this.#saved.value = revision;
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

export const documents = signal<readonly OpenDocument[]>([]);
export const activeDocument = signal<OpenDocument | undefined>(undefined);

/** The tab of an image, or of the project that holds its layers. */
export function documentAt(path: string): OpenDocument | undefined {
  return documents.value.find(({ origin, layersFile }) =>
    origin.value?.path === path || layersFile.value?.path === path
  );
}

export function activateDocument(document: OpenDocument): void {
  activeDocument.peek()?.editor.commit();
  activeDocument.value = document;
}

/** Opens a project in a new tab, which takes its pixels over. */
export function openDocument(project: Project, options: OpenOptions): OpenDocument {
  const document = new OpenDocument(project, options);
  batch(() => {
    documents.value = [...documents.value, document];
    activateDocument(document);
  });
  return document;
}

/** Closes a tab without asking. */
export function removeDocument(document: OpenDocument): void {
  const index = documents.value.indexOf(document);
  batch(() => {
    documents.value = documents.value.filter((each) => each !== document);
    if (activeDocument.value === document) {
      activeDocument.value = documents.value[index] ?? documents.value.at(-1);
    }
  });
}

/** "Untitled", or the first of "Untitled 2", "Untitled 3" and so on that no tab has. */
export function untitledName(): string {
  const taken = documents.value.map((document) => document.name.value);
  let name = "Untitled";
  for (let number = 2; taken.includes(name); number++) name = `Untitled ${number}`;
  return name;
}
