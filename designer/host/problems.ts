// The library's problems, with the remedies that a user of the designer has.
import { type Diagnosis, FileError, InputError, type Problem } from "../../lib/base/errors.ts";

/** Advice for the options that the designer has controls for. */
const CONTROLS: Record<string, string | undefined> = {
  recursive: 'tick "Take subfolders too" in Module options',
  background: "a tile would help",
};

/** A build file takes every option but `force`. Without one, only the designer's own can be advised. */
export function inDesignerWords({ reason, remedy }: Diagnosis, hasBuildFile = false): string {
  const isOffered = remedy && remedy.option !== "force";
  const advice = isOffered && (hasBuildFile ? remedy.text : CONTROLS[remedy.option]);
  return advice ? `${reason}; ${advice}` : reason;
}

export function rewordedProblem(
  { path, message, diagnosis }: Problem,
  hasBuildFile: boolean,
): Problem {
  return { path, message: diagnosis ? inDesignerWords(diagnosis, hasBuildFile) : message };
}

export function rewordedError(error: unknown, hasBuildFile: boolean): unknown {
  if (error instanceof FileError) {
    return new FileError(error.path, inDesignerWords(error.diagnosis, hasBuildFile));
  }
  if (!(error instanceof InputError)) return error;
  const problems = error.problems.map((each) => rewordedProblem(each, hasBuildFile));
  return new InputError(inDesignerWords(error.diagnosis, hasBuildFile), problems);
}
