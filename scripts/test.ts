// Runs all tests, after it has installed the Python packages that they need: deno task test
import { globSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { BUILD_CACHE_VARIABLE } from "./packaging/build_cache.ts";
import { inScratchFolder, ROOT } from "./packaging/project.ts";
import { makeEnvironments } from "./testing/environments.ts";

/** These start first, so that no core is idle at the end. */
const SLOWEST = ["python", "designer-files", "shipping", "designer-host", "codecs", "released"];

/**
 * Writes a module for each folder of tests that imports its files, and gives their paths. Deno loads
 * and compiles our code anew for each module that it is given, which takes about a second.
 */
function writeGroups(folder: string): string[] {
  const files = globSync("**/*_test.ts", { cwd: join(ROOT, "tests") }).sort();
  const groups = Map.groupBy(files, (file) => {
    // Those that build a release take minutes each.
    const name = file.startsWith("shipping") ? file.replace("_test.ts", "") : dirname(file);
    return name === "." ? "others" : name.replace(/[\\/]/g, "-");
  });
  return [...groups].map(([name, members]) => {
    const rank = SLOWEST.findIndex((start) => name.startsWith(start));
    const path = join(folder, `${rank < 0 ? SLOWEST.length : rank}-${name}.ts`);
    const urls = members.map((file) => pathToFileURL(join(ROOT, "tests", file)));
    writeFileSync(path, urls.map((url) => `import ${JSON.stringify(url)};\n`).join(""));
    return path;
  }).sort();
}

for (const failure of await makeEnvironments()) {
  console.error(`warning: the tests that need packages from PyPI will be skipped: ${failure}`);
}

const passed = await inScratchFolder(async (scratch) => {
  // Many tests wait for a window, so one more than there are cores keeps those busy.
  const jobs = Deno.env.get("DENO_JOBS") ?? `${navigator.hardwareConcurrency + 1}`;
  const env = { [BUILD_CACHE_VARIABLE]: scratch, DENO_JOBS: jobs };
  for (const words of [["--doc", "lib"], writeGroups(scratch)]) {
    const args = ["test", "-A", "--no-check", "--parallel", "--config", "deno.json", ...words];
    const { success } = await new Deno.Command(Deno.execPath(), { args, cwd: ROOT, env }).spawn()
      .status;
    if (!success) return false;
  }
  return true;
});
Deno.exit(passed ? 0 : 1);
