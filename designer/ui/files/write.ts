import type { Project } from "../../editor/project.ts";
import { kindOfPath, withKind } from "../../protocol/file_kinds.ts";
import type { StampedFile, Written } from "../../protocol/messages.ts";
import { call } from "../connection/host.ts";
import { baseName, folderOf } from "../connection/paths.ts";
import { confirm } from "../kit/mod.ts";
import { lastWritten } from "../state/folder.ts";
import { listed } from "./losses.ts";

export interface FileToWrite {
  path: string;
  bytes: Uint8Array<ArrayBuffer>;
}

const MOST_NAMED = 5;

/**
 * A project as the files that Save writes, as true to the pixels as the format can be: the project
 * for the layers if one is wanted, and then the image.
 */
export async function encodeFiles(
  project: Project,
  path: string,
  { like, withLayers }: { like?: string; withLayers?: boolean } = {},
): Promise<FileToWrite[]> {
  const kind = kindOfPath(path)!;
  const linked = withLayers && kind !== "ora";
  // Drawing may go on during the wait, and both files must show the same.
  if (linked) project = structuredClone(project);
  const bytes = await call("encode", {
    project,
    kind,
    like,
    quality: 95,
    lossless: kind === "webp",
  });
  if (!linked) return [{ path, bytes }];
  const layers = await call("encode", { project, kind: "ora", image: { kind, bytes } });
  return [{ path: withKind(path, "ora"), bytes: layers }, { path, bytes }];
}

interface WriteOptions {
  /** Files that are replaced unasked as long as they have these stamps. */
  own?: readonly StampedFile[];
  /** Those go to Deleted images too. */
  keepOwn?: boolean;
  /** Hears of each file, which matters where a later one fails. */
  onWritten?(file: Written): void;
}

/**
 * Writes files, after one question if any would be replaced. What is replaced goes to Deleted images.
 * Gives nothing if the user declines.
 */
export async function writeFiles(
  files: readonly FileToWrite[],
  { own = [], keepOwn, onWritten }: WriteOptions = {},
): Promise<Written[] | undefined> {
  const paths = files.map(({ path }) => path);
  const stamps = await call("stamps", { paths });
  const known = new Map(own.map(({ path, stamp }) => [path, stamp]));
  const taken = paths.filter((path, index) => stamps[index] && stamps[index] !== known.get(path));
  if (taken.length > 0 && !await mayReplace(taken, taken.every((path) => known.has(path)))) {
    return undefined;
  }

  const written: Written[] = [];
  for (const [index, file] of files.entries()) {
    const keepOld = keepOwn || taken.includes(file.path);
    const reply = await call("write", { ...file, replaces: stamps[index] ?? undefined, keepOld });
    if ("conflict" in reply) {
      throw new Error(`${file.path} changed on disk just now, so it was not written. Try again.`);
    }
    written.push(reply);
    onWritten?.(reply);
  }
  lastWritten.value = paths;
  return written;
}

function mayReplace(paths: string[], areOwn: boolean): Promise<boolean> {
  const names = paths.slice(0, MOST_NAMED).map(baseName);
  if (paths.length > MOST_NAMED) names.push(`${paths.length - MOST_NAMED} more`);
  const question = areOwn
    ? {
      title: `${names.at(-1)} has changed on disk`,
      message:
        "It was changed after you opened or saved it here. If you replace it, that version goes to Deleted images.",
    }
    : {
      title: paths.length === 1 ? `Replace ${names[0]}?` : `Replace ${paths.length} files?`,
      message: `${folderOf(paths[0])} already has ${
        listed(names)
      }. What you replace goes to Deleted images.`,
    };
  return confirm({ ...question, action: "Replace", danger: true });
}
