// Apart from the reader, so that a watch loads none of the sets' code.
import { childPath } from "../runtime/paths.ts";
import { statIfAny } from "../runtime/read_file.ts";

/** The file that holds the icons of a set, given its path or its package's folder. */
export function fileOfSet(path: string): string {
  if (statIfAny(path)?.kind !== "folder") return path;
  const unpacked = childPath(childPath(path, "package"), "icons.json");
  return statIfAny(unpacked) ? unpacked : childPath(path, "icons.json");
}
