// Keeps a run from replacing a file that somebody wrote.
import { equalBytes } from "../base/bytes.ts";
import { FileError } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import { decodeFileText } from "../base/text.ts";
import { readFile, readStart, statIfAny } from "../runtime/read_file.ts";
import { type Banner, BANNER_BYTES, readBanner } from "./banner.ts";

/** A kind of file that a command writes. */
export interface OutputKind {
  /** Its name in a message, such as "a generated module". */
  name: string;
  /** Tells from the first kilobyte, or else from the whole text, whether a file is one. */
  recognise(start: string, whole: () => string): boolean | Promise<boolean>;
}

/** Whether writing to this path loses nothing: it is new, blank, a device, or of this kind. */
export async function isReplaceable(path: string, kind: OutputKind): Promise<boolean> {
  const info = statIfAny(path);
  if (info?.kind !== "file") return true;
  const start = decodeFileText(readStart(path, 1024));
  if (info.size <= 1024 && start.trim() === "") return true;
  const whole = (): string =>
    info.size > LIMITS.moduleBytes ? start : decodeFileText(readFile(path));
  return await kind.recognise(start, whole);
}

/** Throws a `FileError` unless the file {@link isReplaceable} or the user has said to replace it. */
export async function guardOutput(
  path: string,
  force: boolean | undefined,
  kind: OutputKind,
): Promise<void> {
  if (force || await isReplaceable(path, kind)) return;
  throw new FileError(path, {
    reason: `it is not ${kind.name}, so it was left alone`,
    remedy: { option: "force", text: "choose another name, or replace it with --force" },
  });
}

/** Whether a file holds just this, so that it is in nobody's way: a stopped run may have left it. */
export function hasContent(path: string, content: Uint8Array | string): boolean {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  const info = statIfAny(path);
  return info?.kind === "file" && info.size === bytes.length && equalBytes(readFile(path), bytes);
}

/** Our banner, if the file at this path has it. */
export function bannerOfFile(path: string): Banner | undefined {
  if (statIfAny(path)?.kind !== "file") return undefined;
  return readBanner(decodeFileText(readStart(path, BANNER_BYTES)));
}
