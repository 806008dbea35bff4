// A JSON file in which a command notes what it wrote into a folder.
import { createHash } from "node:crypto";
import { FileError } from "../base/errors.ts";
import { decodeFileText } from "../base/text.ts";
import { readFile, statIfAny } from "../runtime/read_file.ts";

export function digestOf(content: Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

/** A record that is missing or damaged is empty. One of a version past `newest` is an error. */
export function readRecordFile<Content>(path: string, newest: number): Partial<Content> {
  let record: Partial<Content> & { version?: number } | null = null;
  try {
    if (statIfAny(path)?.kind === "file") record = JSON.parse(decodeFileText(readFile(path)));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  if ((record?.version ?? 0) > newest) {
    throw new FileError(
      path,
      "a newer GUI Image Studio wrote it; upgrade, or choose another folder",
    );
  }
  return record ?? {};
}
