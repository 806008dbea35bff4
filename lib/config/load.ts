import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { FileError, InputError, OptionError } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import type { Given } from "../base/options.ts";
import { DEFAULT_MODULE_NAME, type ModuleOptions, resolveOptions } from "../generate/options.ts";
import type { RCC_OPTIONS } from "../qt/options.ts";
import { readFile, statIfAny } from "../runtime/read_file.ts";
import type { SamplesOptions } from "../samples/create_samples.ts";
import { SAMPLE_OPTIONS } from "../samples/options.ts";
import { runtimeId } from "../targets/python/runtime_file.ts";
import { counted } from "../base/wording.ts";
import { type Fault, parseFile } from "./document.ts";
import type { Complain } from "./fields.ts";
import { BUILD_FILE, type BuildFileValues } from "./schema.ts";

/** The names that a build file is looked for under, in order. */
export const BUILD_FILE_NAMES = [
  "gui-image-studio.yml",
  "gui-image-studio.yaml",
  "gui-image-studio.json",
] as const;

/** What replaces a build file's own settings. Paths are relative to the working folder. */
export interface BuildOverrides {
  /** In place of `assets_dir`. */
  assets?: string;
  /** In place of `output_dir`. */
  output?: string;
  /** Make the samples, whatever the file says. */
  samples?: boolean;
}

/** An entry that has `qrc`, and so no folder. */
type QtEntry = Given<typeof RCC_OPTIONS> & { folder?: undefined };

/** The work that a build file asks for. Its paths are relative to the working folder, or absolute. */
export interface BuildPlan {
  resources: ((ModuleOptions | QtEntry) & { output: string })[];
  samples?: SamplesOptions & { output: string };
}

/** The path of the build file in this folder, if there is one. */
export function findBuildFile(folder: string): string | undefined {
  return BUILD_FILE_NAMES.map((name) => join(folder, name)).find((path) => statIfAny(path));
}

/**
 * Reads a build file.
 *
 * @throws {InputError} With every mistake in it, each as `path:line`.
 */
export function loadBuildFile(path: string, overrides: BuildOverrides = {}): BuildPlan {
  const bytes = readFile(path, (size) => {
    if (size > LIMITS.buildFileBytes) {
      throw new FileError(
        path,
        `past the limit of ${LIMITS.buildFileBytes / 1e6} MB for a build file`,
      );
    }
  });
  const { value, faults, lineOf } = parseFile(bytes);
  const complain: Complain = (keyPath, message) => faults.push({ line: lineOf(keyPath), message });
  const values = faults.length === 0 ? BUILD_FILE.read(value, [], complain) : undefined;
  if (values === undefined || faults.length > 0) throw mistakes(path, faults);

  const plan = planOf(values, dirname(path), overrides);
  if (plan.resources.length === 0 && !plan.samples) {
    complain([], 'there is nothing to build: list some folders under "resources"');
  }
  /** For each file, the first entry that writes it, and for a runtime its ID. */
  const owners = new Map<string, { line: number; id?: string }>();
  plan.resources.forEach((options, index) => {
    const keyPath = ["resources", index, "output"];
    const claim = (file: string, id?: string): void => {
      // The file may be built on Windows or macOS too, where letter case makes no other file.
      const key = resolve(file).toLowerCase();
      const owner = owners.get(key);
      if (!owner) owners.set(key, { line: lineOf(keyPath), id });
      else if (!id || !owner.id) {
        complain(keyPath, `the entry on line ${owner.line} writes ${file} too`);
      } else if (id !== owner.id) {
        complain(
          keyPath,
          `the entry on line ${owner.line} has the runtime ${file} too, so both need the same no_pillow and slim, and with slim the same framework`,
        );
      }
    };
    claim(options.output);
    try {
      if ("qrc" in options) return;
      const { runtime, module } = resolveOptions({ ...options, style: "key" });
      if (runtime) claim(runtime, runtimeId(module));
    } catch (error) {
      if (!(error instanceof OptionError)) throw error;
      complain(keyPath, error.message);
    }
  });
  if (faults.length > 0) throw mistakes(path, faults);
  return plan;
}

/** The work for a build file's values. `base` is the folder that they are relative to. */
export function planOf(
  values: BuildFileValues,
  base: string,
  overrides: BuildOverrides,
): BuildPlan {
  const assets = overrides.assets ?? under(base, values.assets_dir);
  const outputs = overrides.output ?? under(base, values.output_dir);
  const resources = (values.resources ?? []).map((entry) => {
    if ("qrc" in entry) {
      const qrc = entry.qrc.map((path) => under(assets, path));
      return { ...entry, qrc, output: under(outputs, entry.output ?? rccNameFor(qrc[0])) };
    }
    const { usedIn, iconsIn, set } = entry;
    const folder = entry.folder && under(assets, entry.folder);
    const name = entry.moduleName ?? (folder ? moduleNameFor(folder) : DEFAULT_MODULE_NAME);
    const output = entry.output ?? `${name}.py`;
    const runtime = entry.runtime ?? (/(?:\.py|\/)$/i.test(output) ? values.runtime : undefined);
    return {
      ...entry,
      ...runtime && { runtime: under(outputs, runtime) },
      ...folder && { folder },
      ...usedIn && { usedIn: usedIn.map((path) => under(base, path)) },
      ...iconsIn && { iconsIn: iconsIn.map((path) => under(base, path)) },
      ...set && { set: set.map((path) => under(base, path)) },
      output: under(outputs, output),
    };
  });

  const { enabled = values.samples !== undefined, output, ...set } = values.samples ?? {};
  if (!(overrides.samples || enabled)) return { resources };
  return {
    resources,
    samples: { ...set, output: under(base, output ?? SAMPLE_OPTIONS.output.default) },
  };
}

/** A name for a folder's module that Python can import. */
export function moduleNameFor(folder: string): string {
  return basename(resolve(folder)).replace(/[^\p{L}\p{N}_]+/gu, "_").replace(
    /^(?=\d|$)/,
    "images_",
  );
}

/** The file that the code of Designer's forms imports for this .qrc file. */
export function rccNameFor(qrc: string): string {
  return `${basename(qrc).replace(/\.qrc$/i, "")}_rc.py`;
}

function under(folder: string, path = "."): string {
  return isAbsolute(path) ? path : join(folder, path);
}

function mistakes(path: string, faults: Fault[]): InputError {
  return new InputError(
    `${path} has ${counted(faults.length, "mistake")}`,
    faults.sort((a, b) => a.line - b.line).map(({ line, message }) => ({
      path: `${path}:${line}`,
      message,
    })),
  );
}
