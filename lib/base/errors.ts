/** A failure that the user can mend. Anything else that the library throws is a bug. */
export class StudioError extends Error {
  override name = "StudioError";
}

/** An option has a value that cannot work. */
export class OptionError extends StudioError {
  override name = "OptionError";
}

/**
 * Bytes that are not a readable image, or pixels that a format cannot hold. The message is the cause
 * alone ("cut short: ..."): codecs do not know file names, so the caller puts the name in front.
 */
export class ImageError extends StudioError {
  override name = "ImageError";
}

/** An image or file is past one of the documented limits. */
export class LimitError extends ImageError {
  override name = "LimitError";
}

/** A file or folder cannot be read, written or used. */
export class FileError extends StudioError {
  override name = "FileError";

  /** The file or folder at fault. */
  readonly path: string;
  /** What is wrong with it. */
  readonly reason: string;

  constructor(path: string, reason: string, options?: ErrorOptions) {
    super(`${path}: ${reason}`, options);
    this.path = path;
    this.reason = reason;
  }
}

/** Something wrong with one file, or worth knowing about it. */
export interface Problem {
  /** The file. */
  path: string;
  /** The cause, without the path. */
  message: string;
}

/** One or more input files cannot be used. All are listed, so that one run finds them all. */
export class InputError extends StudioError {
  override name = "InputError";

  /** One line that sums the problems up. */
  readonly summary: string;
  /** Each file with its cause. */
  readonly problems: readonly Problem[];

  constructor(summary: string, problems: readonly Problem[]) {
    super([summary, ...problems.map(({ path, message }) => `  ${path}: ${message}`)].join("\n"));
    this.summary = summary;
    this.problems = problems;
  }
}
