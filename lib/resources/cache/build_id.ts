// The binaries and the packages have scripts/bundled/build_id.ts in place of this.
import { childPath, splitPath } from "../../runtime/paths.ts";
import { statIfAny } from "../../runtime/read_file.ts";
import { runtime } from "../../runtime/runtime.ts";
import { hexFingerprint } from "../fingerprint.ts";

/**
 * Text that changes whenever a file of `lib` does. There is none for a program that runs from a URL, or
 * that may not read its own code. It is found only once, as a later edit does not change this process.
 */
export function buildId(): string | undefined {
  if (import.meta.dirname === undefined) return undefined;
  const lib = splitPath(splitPath(import.meta.dirname).folder).folder;
  if (!runtime.mayAccess(lib, "read")) return undefined;
  return id ??= hexFingerprint(new TextEncoder().encode(stampsIn(lib).sort().join()));
}

let id: string | undefined;

function stampsIn(folder: string): string[] {
  return runtime.readFolder(folder).flatMap(({ name, kind }) => {
    const path = childPath(folder, name);
    if (kind === "folder") return stampsIn(path);
    return name.endsWith(".ts") ? `${path} ${statIfAny(path)?.stamp}` : [];
  });
}
