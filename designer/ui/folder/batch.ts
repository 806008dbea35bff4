// Works through many of the folder's images, and writes all the results as one step.
import { FileError } from "../../../lib/base/errors.ts";
import { counted } from "../../../lib/base/wording.ts";
import type { Project } from "../../editor/project.ts";
import { isWritable, kindOfPath, labelOfKind } from "../../protocol/file_kinds.ts";
import type { StampedFile } from "../../protocol/messages.ts";
import { call } from "../connection/host.ts";
import { baseName } from "../connection/paths.ts";
import { encodeWrite, type Write } from "../files/write.ts";
import { showError, withProgress } from "../kit/mod.ts";
import { documentAt } from "../state/workspace.ts";
import { makeStep, type Prepared } from "./steps.ts";

const MOST_NAMED = 4;

export interface Batch {
  /** What Undo calls it. */
  label: string;
  /** Begins the message at the end, as in "Recoloured". */
  done: string;
  /** Where an image's result goes; by default over the image. */
  target?(path: string): string;
  /** These two may throw, to leave an image out with that reason. */
  project(project: Project): Project;
  svg(svg: Uint8Array<ArrayBuffer>): Promise<Uint8Array<ArrayBuffer>>;
}

async function resultOf(
  path: string,
  batch: Batch,
): Promise<{ write: Write; seen: StampedFile[] }> {
  const target = batch.target?.(path) ?? path;
  if ([path, target].some((each) => documentAt(each)?.dirty.value)) {
    throw new Error("it is open with unsaved changes");
  }
  const { project, svg, origin, source, layersFile } = await call("open", { path });
  // Having read a file is leave to replace it only with its own result.
  const seen = target !== path ? [] : layersFile ? [origin, layersFile] : [origin];
  if (svg) return { write: { do: "write", path: target, bytes: await batch.svg(svg) }, seen };
  const kind = kindOfPath(path)!;
  if (!isWritable(kind)) {
    throw new Error(`${labelOfKind(kind)} cannot be written; save it as PNG first`);
  }
  const options = { like: source, withLayers: layersFile !== undefined };
  return { write: await encodeWrite(batch.project(project), target, options), seen };
}

/** Gives the images that it wrote. Nothing is written until all results are there. */
export async function runBatch(paths: readonly string[], batch: Batch): Promise<string[]> {
  const actions: Write[] = [];
  const outcome = await makeStep(batch.label, () => prepare(paths, batch, actions));
  return outcome ? actions.map(({ path }) => path) : [];
}

async function prepare(
  paths: readonly string[],
  batch: Batch,
  actions: Write[],
): Promise<Prepared | undefined> {
  const seen: StampedFile[] = [];
  const leftOut: string[] = [];
  const isComplete = await withProgress(batch.label, paths, async (path) => {
    try {
      const result = await resultOf(path, batch);
      actions.push(result.write);
      seen.push(...result.seen);
    } catch (error) {
      const isOfImage = error instanceof FileError && error.path === path;
      leftOut.push(`${baseName(path)}: ${isOfImage ? error.reason : (error as Error).message}`);
    }
  });
  if (!isComplete) return undefined;

  if (leftOut.length > 0) {
    const more = leftOut.length > MOST_NAMED ? [`and ${leftOut.length - MOST_NAMED} more`] : [];
    showError(
      [`Left out ${counted(leftOut.length, "image")}.`, ...leftOut.slice(0, MOST_NAMED), ...more]
        .join("\n"),
    );
  }
  if (actions.length === 0) return undefined;
  const what = actions.length > 1 ? counted(actions.length, "image") : baseName(actions[0].path);
  return { actions, seen, message: () => `${batch.done} ${what}` };
}
