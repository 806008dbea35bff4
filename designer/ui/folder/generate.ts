import { counted, formatBytes } from "../../../lib/base/wording.ts";
import { call, launch, onHostEvent } from "../connection/host.ts";
import { baseName, pathBelow } from "../connection/paths.ts";
import { showError, toast } from "../kit/mod.ts";
import { choice, generating, imageAt, lastWritten } from "../state/folder.ts";
import { documents } from "../state/workspace.ts";
import { claimModule, noteGenerated } from "./module_owner.ts";

const MOST_WARNINGS = 3;

/** Writes the folder's module. A run that is still going is out of date, and gives way. */
export async function generateModule(): Promise<void> {
  const claim = await claimModule();
  if (!claim) return;
  generating.value?.run.abort();
  const run = new AbortController();
  generating.value = { done: 0, run };
  try {
    const result = await call("generate", { page: launch.page, ...claim }, run.signal);
    noteGenerated(claim.folder, result.output!);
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
