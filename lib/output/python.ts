// What keeps Python from importing a file that was just written.
import type { Problem } from "../base/errors.ts";
import { childPath, splitExtension, splitPath } from "../runtime/paths.ts";
import { namesIn, statIfAny } from "../runtime/read_file.ts";
import { runtime } from "../runtime/runtime.ts";
import { quietly } from "../runtime/system_errors.ts";
import type { FileInfo } from "../runtime/types.ts";

/** An old file whose time is further ahead than this has it from a wrong clock. */
const MOST_SECONDS_AHEAD = 60;

/**
 * Makes Python compile a changed file again. It takes a `.pyc` for current if the source has the same
 * length and the same time in whole seconds.
 */
export function outdateCompiled(path: string, old: FileInfo | undefined): void {
  const { folder, name } = splitPath(path);
  const { stem, extension } = splitExtension(name);
  if (extension.toLowerCase() !== ".py") return;
  const cache = childPath(folder, "__pycache__");
  quietly(() => {
    const compiled = namesIn(cache).filter((each) => each.startsWith(`${stem}.`));
    for (const each of compiled) runtime.remove(childPath(cache, each));
  });

  // The cache may lie elsewhere, as under PYTHONPYCACHEPREFIX and with the Python of macOS.
  const now = statIfAny(path);
  if (!old || now?.kind !== "file") return;
  const [before, after] = [old, now].map(({ modified }) => Math.floor(modified / 1000));
  if (after <= before && before - after < MOST_SECONDS_AHEAD) {
    quietly(() => runtime.setModified(path, new Date((before + 1) * 1000)));
  }
}

/** Warnings for a module and a package that have one name, of which Python imports the package. */
export function shadowWarnings(path: string): Problem[] {
  const { folder, name } = splitPath(path);
  const { stem, extension } = splitExtension(name);
  if (extension.toLowerCase() !== ".py") return [];
  const isPackage = stem === "__init__";
  const base = isPackage ? folder.slice(0, -1) : folder + stem;
  const [module, init] = [`${base}.py`, childPath(base, "__init__.py")];
  if (base === "" || statIfAny(isPackage ? module : init)?.kind !== "file") return [];
  const message = `Python imports the package ${childPath(base, "")} instead of this file; ` +
    "remove or rename one of the two";
  return [{ path: module, message }];
}
