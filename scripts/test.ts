// Runs all tests, after it has installed the Python packages that they need: deno task test
import { BUILD_CACHE_VARIABLE } from "./packaging/build_cache.ts";
import { inScratchFolder, ROOT } from "./packaging/project.ts";
import { makeEnvironments } from "./testing/environments.ts";

for (const failure of await makeEnvironments()) {
  console.error(`warning: the tests that need packages from PyPI will be skipped: ${failure}`);
}

const passed = await inScratchFolder(async (cache) => {
  // Many tests wait for a window, so one more than there are cores keeps those busy.
  const jobs = Deno.env.get("DENO_JOBS") ?? `${navigator.hardwareConcurrency + 1}`;
  const env = { [BUILD_CACHE_VARIABLE]: cache, DENO_JOBS: jobs };
  for (const words of [["--doc", "lib"], ["tests"]]) {
    const args = ["test", "-A", "--no-check", "--parallel", ...words];
    const { success } = await new Deno.Command(Deno.execPath(), { args, cwd: ROOT, env }).spawn()
      .status;
    if (!success) return false;
  }
  return true;
});
Deno.exit(passed ? 0 : 1);
