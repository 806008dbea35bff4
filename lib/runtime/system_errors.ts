import { FileError } from "../base/errors.ts";

const REASONS: Record<string, string> = {
  EACCES: "permission denied",
  EBUSY: "it is in use by another program",
  EDQUOT: "the disk quota is used up",
  EEXIST: "a file with that name already exists",
  EFBIG: "the file is larger than the system allows",
  EISDIR: "it is a folder, not a file",
  ELOOP: "its links form a loop",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of the path is a file, not a folder",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
};

/** The system's code for an error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === "string" ? code : undefined;
}

/** Why a system call failed, in plain words. */
export function systemReason(error: unknown): string {
  return REASONS[errorCode(error) ?? ""] ?? (error instanceof Error ? error.message : `${error}`);
}

/** Does some system calls on `path`, and turns their failure into a {@link FileError}. */
export function attempt<T>(path: string, verb: string, calls: () => T): T {
  try {
    return calls();
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError(path, `cannot ${verb}: ${systemReason(error)}`, { cause: error });
  }
}

/** For tidying up, whose failure must not hide the result or the error that led to it. */
export function quietly(action: () => unknown): void {
  try {
    action();
  } catch {
    // Nothing depends on it.
  }
}
