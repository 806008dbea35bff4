// Works through many of the folder's images, and writes all the results as one step.
import { counted } from "../../../lib/base/wording.ts";
import type { Project } from "../../editor/project.ts";
import { isWritable, kindOfPath, labelOfKind } from "../../protocol/file_kinds.ts";
import type { StampedFile } from "../../protocol/messages.ts";
import { call } from "../connection/host.ts";
import { baseName } from "../connection/paths.ts";
import { encodeFiles, type FileToWrite, writeFiles } from "../files/write.ts";
import { showError, withProgress } from "../kit/mod.ts";
import { documentAt } from "../state/workspace.ts";
import { changeFiles, noting, showChange } from "./steps.ts";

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
): Promise<{ files: FileToWrite[]; own: StampedFile[] }> {
  const target = batch.target?.(path) ?? path;
  if ([path, target].some((each) => documentAt(each)?.dirty.value)) {
    throw new Error("it is open with unsaved changes");
  }
  const { project, svg, origin, layersFile } = await call("open", { path });
  const own = layersFile ? [origin, layersFile] : [origin];
  if (svg) return { files: [{ path: target, bytes: await batch.svg(svg) }], own };
  const kind = kindOfPath(path)!;
  if (!isWritable(kind)) {
    throw new Error(`${labelOfKind(kind)} cannot be written; save it as PNG first`);
  }
  const options = { like: path, withLayers: layersFile !== undefined };
  return { files: await encodeFiles(batch.project(project), target, options), own };
}

/** Gives the images that it wrote. Nothing is written until all results are there. */
export async function runBatch(paths: readonly string[], batch: Batch): Promise<string[]> {
  const files: FileToWrite[] = [];
  const own: StampedFile[] = [];
  const made: string[] = [];
  const leftOut: string[] = [];
  const isComplete = await withProgress(batch.label, paths, async (path) => {
    try {
      const result = await resultOf(path, batch);
      files.push(...result.files);
      own.push(...result.own);
      made.push(result.files.at(-1)!.path);
    } catch (error) {
      leftOut.push(`${baseName(path)}: ${(error as Error).message.replace(`${path}: `, "")}`);
    }
  });
  if (!isComplete) return [];

  if (leftOut.length > 0) {
    const more = leftOut.length > MOST_NAMED ? [`and ${leftOut.length - MOST_NAMED} more`] : [];
    showError(
      [`Left out ${counted(leftOut.length, "image")}.`, ...leftOut.slice(0, MOST_NAMED), ...more]
        .join("\n"),
    );
  }
  if (files.length === 0) return [];
  let isWritten = false;
  await changeFiles(batch.label, async (step) => {
    isWritten =
      await writeFiles(files, { own, keepOwn: true, onWritten: noting(step) }) !== undefined;
    if (!isWritten) return undefined;
    await showChange(...made);
    return `${batch.done} ${made.length > 1 ? counted(made.length, "image") : baseName(made[0])}`;
  });
  return isWritten ? made : [];
}
