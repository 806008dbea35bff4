// The open documents, and which of them is being worked on.
import type { Project } from "../../editor/project.ts";
import { batch, signal } from "../kit/mod.ts";
import { OpenDocument, type OpenOptions } from "./open_document.ts";

export type { OpenDocument, OpenOptions };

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
