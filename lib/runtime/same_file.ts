import { statIfAny } from "./read_file.ts";
import { runtime } from "./runtime.ts";
import { attempt } from "./system_errors.ts";

/** Whether two paths lead to one file that exists, by whatever links or spelling. */
export function isSameFile(a: string, b: string): boolean {
  const real = (path: string): string => attempt(path, "read", () => runtime.realPath(path));
  return statIfAny(a)?.kind === "file" && statIfAny(b)?.kind === "file" && real(a) === real(b);
}
