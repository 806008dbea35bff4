// The files that a module of images has on the disk.
import { FileError } from "../base/errors.ts";
import { bannerOfFile } from "../output/guard.ts";
import type { ModuleFiles, ModulePlace } from "../output/module.ts";
import { childPath, splitPath } from "../runtime/paths.ts";
import { namesIn, statIfAny } from "../runtime/read_file.ts";
import { isSameFile } from "../runtime/same_file.ts";
import { MODULE, RUNTIME_FILE } from "../targets/module_kind.ts";
import type { Destination } from "../targets/module_writer.ts";
import { PACKAGE_RUNTIME, TEXTS_FILE } from "../targets/target.ts";
import type { ResolvedOptions } from "./options.ts";

/** The file that is the module, or a package's `__init__.py`. */
export function mainFileOf(output: string, { isPackage }: ResolvedOptions): string {
  return isPackage ? childPath(output, "__init__.py") : output;
}

/** The file that has the module's code, unless that is the module itself. */
function runtimeFileOf(
  output: string,
  { runtime, isPackage }: ResolvedOptions,
): string | undefined {
  return runtime ?? (isPackage ? childPath(output, `${PACKAGE_RUNTIME}.py`) : undefined);
}

/** Whether a file among a run's inputs is one that the run writes, or Python's copy of one. */
export function isOfModule(path: string, options: ResolvedOptions): boolean {
  if (typeof options.output !== "string") return false;
  const [{ name }, main] = [splitPath(path), mainFileOf(options.output, options)];
  return TEXTS_FILE.test(name) || name.endsWith(".pyc") ||
    [main, stubOf(main), runtimeFileOf(options.output, options) ?? []].flat().some((own) =>
      name === splitPath(own).name && isSameFile(path, own)
    );
}

/** Where the module lies. A stub that is no longer asked for goes, as editors would believe it. */
export function placeOf(output: string, options: ResolvedOptions): ModulePlace {
  const { isPackage, stub, language } = options;
  if (isPackage && (statIfAny(output.slice(0, -1))?.kind ?? "folder") !== "folder") {
    throw new FileError(output, "cannot write: it is not a folder");
  }
  const [path, runtime] = [mainFileOf(output, options), runtimeFileOf(output, options)];
  return {
    path,
    kind: MODULE,
    companions: [
      ...stub ? [{ path: stubOf(path), kind: MODULE }] : [],
      ...runtime ? [{ path: runtime, kind: RUNTIME_FILE }] : [],
    ],
    listOthers() {
      const names = (isPackage ? namesIn(output) : [])
        .filter((name) => TEXTS_FILE.test(name) || name === `${PACKAGE_RUNTIME}.py`);
      const stubs = language === ".py" ? [stubOf(path)] : [];
      return [...names.map((name) => childPath(output, name)), ...stubs].filter(bannerOfFile);
    },
  };
}

/** Sends each part of the module to its file. */
export async function destinationOf(
  output: string,
  options: ResolvedOptions,
  files: ModuleFiles,
): Promise<Destination> {
  const destination: Destination = { write: files.write };
  if (options.isPackage) {
    // It imports a `node:` module.
    const { PackageTexts } = await import("../targets/python/package.ts");
    destination.texts = new PackageTexts((name, bytes) =>
      files.add(childPath(output, name), bytes)
    );
  }
  const writerOf = (path: string) => (text: string) =>
    files.add(path, new TextEncoder().encode(text));
  if (options.stub) destination.writeStub = writerOf(stubOf(mainFileOf(output, options)));
  const runtime = runtimeFileOf(output, options);
  if (runtime) destination.writeRuntime = writerOf(runtime);
  return destination;
}

function stubOf(path: string): string {
  return `${path}i`;
}
