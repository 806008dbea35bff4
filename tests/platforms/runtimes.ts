// The runtimes of other systems, and the bundle that they run.
import { existsSync, mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { bundle, completeForPackage } from "../../scripts/packaging/bundle.ts";
import { must } from "../shipping/support.ts";
import { scratch } from "../support/folders.ts";
import { ROOT } from "../support/programs.ts";

/** What takes long to fetch or set up stays here for the next run. */
export const KEPT = join(ROOT, "dist", "platforms");

/** Gives the kept folder of this name. The first time, `fill` is called with an empty one. */
export async function kept(name, fill) {
  const folder = join(KEPT, name);
  if (existsSync(folder)) return folder;
  mkdirSync(KEPT, { recursive: true });
  const unfinished = Deno.makeTempDirSync({ dir: KEPT });
  try {
    await fill(unfinished);
  } catch (error) {
    Deno.removeSync(unfinished, { recursive: true });
    throw error;
  }
  renameSync(unfinished, folder);
  return folder;
}

/** Unpacks an npm package, which `npm install` would refuse if it is for another system. */
export function npmPackage(name, version) {
  return kept(`${name.replace(/\W/g, "")}-${version}`, async (folder) => {
    using dir = scratch();
    await must("npm", ["pack", `${name}@${version}`], { cwd: dir.path });
    await must("tar", ["-xzf", dir.at(dir.list()[0]), "--strip-components=1", "-C", folder]);
  });
}

/** Writes the bundle as the npm package and the wheel hold it. */
export async function writeBundle(folder) {
  await bundle(folder);
  await completeForPackage(folder);
  await Deno.writeTextFile(join(folder, "package.json"), '{ "type": "module" }');
}
