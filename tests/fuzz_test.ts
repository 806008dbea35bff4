import assert from "node:assert/strict";
import { ROOT, run } from "./support/programs.ts";

Deno.test("a short run of the fuzzer finds no fault", async () => {
  // Other tests share the cores, so only a case that never ends counts as slow here.
  const { code, stdout, stderr } = await run(Deno.execPath(), ["task", "fuzz", "--cases", "650"], {
    cwd: ROOT,
    env: { FUZZ_CASE_SECONDS: "60" },
  });
  assert.deepEqual([code, /^650 cases .*: 0 faults$/m.test(stdout)], [0, true], stdout + stderr);
});
