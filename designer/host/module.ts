// Writes the module that a folder belongs to.
import { isAbsolute } from "node:path";
import { FileError, StudioError } from "../../lib/base/errors.ts";
import { generate, type GenerateResult } from "../../lib/generate/generate.ts";
import { type ModuleOptions, resolveOptions } from "../../lib/generate/options.ts";
import { isReadOnly } from "../../lib/output/atomic_file.ts";
import { isReplaceable } from "../../lib/output/guard.ts";
import { keyOf } from "../../lib/resources/names.ts";
import { statIfAny } from "../../lib/runtime/read_file.ts";
import { MODULE } from "../../lib/targets/module_kind.ts";
import { readModule } from "../../lib/targets/read_module.ts";
import type { FolderChoice } from "../protocol/requests.ts";
import { folderOptions } from "./folder_options.ts";
import { rewordedError, rewordedProblem } from "./problems.ts";

/** The names in the module that is there now and not in the folder, which tell that it is another's. */
export async function foreignImages(choice: FolderChoice): Promise<string[] | undefined> {
  const { options, scan, buildFile } = await folderOptions(choice);
  const { output } = options;
  if (buildFile || statIfAny(output)?.kind !== "file" || !await isReplaceable(output, MODULE)) {
    return undefined;
  }
  const { naming } = resolveOptions(options);
  const own = new Set(scan!.files.map(({ relativePath }) => keyOf(relativePath, naming).name));
  try {
    return [...new Set(readModule(output).map(({ name }) => name))].filter((name) =>
      !own.has(name)
    );
  } catch (error) {
    // A module that cannot be read serves no program.
    if (!(error instanceof StudioError)) throw error;
  }
}

/** Writes the module. The designer has no `--force`, so its refusal offers none. */
export async function generateModule(
  choice: FolderChoice,
  keepOld: ((path: string) => void) | undefined,
  run: Pick<ModuleOptions, "onProgress" | "signal">,
): Promise<GenerateResult> {
  const { options, buildFile } = await folderOptions(choice);
  const hasBuildFile = buildFile !== undefined;
  const { output } = options;
  if (!isAbsolute(output)) throw new FileError(output, "not an absolute path");
  if (!await isReplaceable(output, MODULE)) {
    throw new FileError(output, "not a generated module, so it is left alone; choose another name");
  }
  if (isReadOnly(output)) throw new FileError(output, "it is read-only, so it is left alone");
  if (statIfAny(output)) keepOld?.(output);
  try {
    const result = await generate({ ...options, ...run, cache: true });
    const warnings = result.warnings.map((each) => rewordedProblem(each, hasBuildFile));
    return { ...result, warnings };
  } catch (error) {
    throw rewordedError(error, hasBuildFile);
  }
}
