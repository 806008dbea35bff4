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

/** Advice to use an option. */
export interface Remedy {
  /** The option's flag without its dashes, such as `skip-invalid`. */
  option: string;
  /** The advice, as the command line or a build file would have it. */
  text: string;
}

/** A message in its parts, for a caller that has other options to offer, or none. */
export interface Diagnosis {
  reason: string;
  remedy?: Remedy;
}

/** The whole message: the reason, and then the remedy. */
export function wordingOf({ reason, remedy }: Diagnosis): string {
  return remedy ? `${reason}; ${remedy.text}` : reason;
}

/** A message that advises no option is all reason. */
export function diagnosisOf(message: string | Diagnosis): Diagnosis {
  return typeof message === "string" ? { reason: message } : message;
}

/** A file or folder cannot be read, written or used. */
export class FileError extends StudioError {
  override name = "FileError";

  /** The file or folder at fault. */
  readonly path: string;
  /** What is wrong with it. */
  readonly reason: string;
  /** The same in its parts. */
  readonly diagnosis: Diagnosis;

  constructor(path: string, reason: string | Diagnosis, options?: ErrorOptions) {
    const diagnosis = diagnosisOf(reason);
    super(`${path}: ${wordingOf(diagnosis)}`, options);
    this.path = path;
    this.reason = wordingOf(diagnosis);
    this.diagnosis = diagnosis;
  }
}

/** Something wrong with one file, or worth knowing about it. */
export interface Problem {
  /** The file. */
  path: string;
  /** The cause, without the path. */
  message: string;
  /** The message in its parts, if it has a remedy. */
  diagnosis?: Diagnosis;
}

/** One or more input files cannot be used. All are listed, so that one run finds them all. */
export class InputError extends StudioError {
  override name = "InputError";

  /** One line that sums the problems up. */
  readonly summary: string;
  /** The same in its parts. */
  readonly diagnosis: Diagnosis;
  /** Each file with its cause. */
  readonly problems: readonly Problem[];

  constructor(summary: string | Diagnosis, problems: readonly Problem[]) {
    const diagnosis = diagnosisOf(summary);
    const lines = problems.map(({ path, message }) => `  ${path}: ${message}`);
    super([wordingOf(diagnosis), ...lines].join("\n"));
    this.summary = wordingOf(diagnosis);
    this.diagnosis = diagnosis;
    this.problems = problems;
  }
}
