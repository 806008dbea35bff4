import { Editor } from "../../editor/editor.ts";
import type { Project } from "../../editor/project.ts";
import type { State } from "../../editor/state.ts";
import { batch, computed, type Signal, signal } from "../kit/mod.ts";

/** The file that a document was read from or last saved to. */
export interface FileOrigin {
  path: string;
  /** Changes when the file does. */
  stamp: string;
}

export interface OpenOptions {
  name: string;
  origin?: FileOrigin;
  /** For work that exists nowhere else yet, such as a recovered or pasted image. */
  dirty?: boolean;
}

/** An editor with a tab: its name, its file, and signals for the page to follow. */
export class OpenDocument {
  static #opened = 0;
  readonly id = ++OpenDocument.#opened;
  readonly editor: Editor;
  readonly name: Signal<string>;
  readonly origin: Signal<FileOrigin | undefined>;
  /** The editor's state, in the middle of a gesture too. */
  readonly state: Signal<State>;
  /** Identifies the content. It changes with each finished edit, and undo brings it back. */
  readonly revision = computed(() => this.state.value.version);
  /** Counts every change to what the canvas shows, in the middle of a stroke too. */
  readonly paints = signal(0);
  /** Counts the times that the editor came to rest: after each step, undo and cancel. */
  readonly rests = signal(0);
  readonly #saved: Signal<number | undefined>;
  readonly dirty = computed(() => this.revision.value !== this.#saved.value);

  constructor(project: Project, { name, origin, dirty }: OpenOptions) {
    this.editor = new Editor(project);
    this.name = signal(name);
    this.origin = signal(origin);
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

  /** Pass the revision as it was when the pixels were taken: edits made since then stay unsaved. */
  markSaved(revision: number): void {
    this.#saved.value = revision;
  }
}

export const documents = signal<readonly OpenDocument[]>([]);
export const activeDocument = signal<OpenDocument | undefined>(undefined);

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
