import { counted, formatBytes } from "../../../lib/base/wording.ts";
import { call, launch, onHostEvent } from "../files/host.ts";
import { baseName, pathBelow } from "../files/paths.ts";
import { lastWritten } from "../files/write.ts";
import { showError, signal, toast } from "../kit/mod.ts";
import { documents } from "../state/workspace.ts";
import { choice, imageAt } from "./library.ts";

const MOST_WARNINGS = 3;

/** The run in progress, with how much of it is done from 0 to 1. */
export const generating = signal<{ done: number; run: AbortController } | undefined>(undefined);

/** Writes the library's module. A run that is still going is out of date, and gives way. */
export async function generateModule(): Promise<void> {
  generating.value?.run.abort();
  const run = new AbortController();
  generating.value = { done: 0, run };
  try {
    const result = await call("generate", { page: launch.page, ...choice.value! }, run.signal);
    const { output, images, moduleBytes, changed, warnings } = result;
    const unsaved = documents.value
      .filter(({ dirty, origin }) => dirty.value && imageAt(origin.value?.path));
    const lines = [
      `${baseName(output!)} ${changed ? "now has" : "already has"} ` +
      `${counted(images, "image")} in ${formatBytes(moduleBytes)}`,
      ...[
        ...unsaved.map(({ name }) => `${name.value}: its unsaved changes are not in it`),
        ...warnings.map(({ path, message }) => `${baseName(path)}: ${message}`),
      ].slice(0, MOST_WARNINGS),
    ];
    toast(lines.join("\n"), { kind: lines.length > 1 ? "info" : "success" });
  } catch (error) {
    if (!run.signal.aborted) throw error;
  } finally {
    if (generating.value?.run === run) generating.value = undefined;
  }
}

export function startGenerating(): void {
  onHostEvent("progress", ({ done, total }) => {
    generating.value &&= { ...generating.value, done: done / total };
  });
  lastWritten.subscribe((paths) => {
    const { folder, generateOnSave } = choice.value ?? {};
    if (!generateOnSave || !paths.some((path) => pathBelow(folder!, path))) return;
    // The save that this follows has yet to mark its document as saved.
    setTimeout(() => generateModule().catch(showError));
  });
}
