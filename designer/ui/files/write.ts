import type { StampedFile } from "../../protocol/messages.ts";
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
 * Writes files, after one question if any would be replaced. The file `own` is replaced unasked as
 * long as it has that stamp. Gives nothing if the user declines.
 */
export async function writeFiles(
  files: readonly FileToWrite[],
  own?: StampedFile,
): Promise<StampedFile[] | undefined> {
  const stamps = await Promise.all(
    files.map(async ({ path }) => (await call("locate", { folder: path, typed: path })).stamp),
  );
  const taken = files.map(({ path }) => path)
    .filter((path, i) => stamps[i] && !(path === own?.path && stamps[i] === own.stamp));
  if (taken.length > 0 && !await mayReplace(taken, own)) return undefined;

  const written: StampedFile[] = [];
  for (const [index, file] of files.entries()) {
    const reply = await call("write", { ...file, replaces: stamps[index] });
    if ("conflict" in reply) {
      throw new Error(`${file.path} changed on disk just now, so it was not written. Try again.`);
    }
    written.push(reply);
  }
  lastWritten.value = written.map(({ path }) => path);
  return written;
}

function mayReplace(paths: string[], own: StampedFile | undefined): Promise<boolean> {
  const names = paths.slice(0, MOST_NAMED).map(baseName);
  if (paths.length > MOST_NAMED) names.push(`${paths.length - MOST_NAMED} more`);
  const question = paths[0] === own?.path
    ? {
      title: `${names[0]} has changed on disk`,
      message: "It was changed after you opened or saved it here. Saving replaces that version.",
    }
    : {
      title: paths.length === 1 ? `Replace ${names[0]}?` : `Replace ${paths.length} files?`,
      message: `${folderOf(paths[0])} already has ${listed(names)}.`,
    };
  return confirm({ ...question, action: "Replace", danger: true });
}
