import { FileError, StudioError } from "../base/errors.ts";
import { discoverFolders } from "./discover.ts";
import {
  BUILD_FILE_NAMES,
  type BuildOverrides,
  type BuildPlan,
  loadBuildFile,
  planOf,
} from "./load.ts";

/** The work of `build`: from a build file or, with none, a module for each image folder in `assets`. */
export async function planBuild(
  file: string | undefined,
  overrides: BuildOverrides,
): Promise<BuildPlan> {
  if (file !== undefined) return loadBuildFile(file, overrides);
  if (overrides.assets === undefined) {
    throw new StudioError(
      `no ${BUILD_FILE_NAMES[0]} (or .yaml, or .json) in this folder; ` +
        '"gui-image-studio init" writes one, and --config names one elsewhere',
    );
  }
  const found = await discoverFolders(overrides.assets, true);
  if (found.length === 0) {
    throw new FileError(overrides.assets, "no images in this folder or below");
  }
  const resources = found.map(({ folder, output, recursive }) => ({ folder, output, recursive }));
  return planOf({ resources }, ".", overrides);
}
