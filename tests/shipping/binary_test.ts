// `deno compile` downloads its runtime. All tests but the last do without, by handing it `deno` itself:
// the result starts as plain Deno, but holds the real payload.
import assert from "node:assert/strict";
import { cpSync, globSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { THIS_SYSTEM } from "../../scripts/packaging/binary.ts";
import { smokeTest } from "../../scripts/smoke.ts";
import { scratch } from "../support/folders.ts";
import { run, testWith } from "../support/programs.ts";
import { copySource, must } from "./support.ts";

/** The payload is 43 MB, most of it stock icons. A test or build dependency would add far more. */
const MOST_ADDED = 48e6;

const linux = { install: "this needs Linux", isMet: () => Deno.build.os === "linux" };

function compileIn(dir, systems, env) {
  copySource(dir.at("source"));
  const args = ["run", "-A", "scripts/compile.ts", ...systems];
  return run(Deno.execPath(), args, { cwd: dir.at("source"), env });
}

/** Makes the payload again, in `payload`, and gives those of its files that the binary holds. */
async function embeddedFiles(dir, binary) {
  const script = `import { THIS_SYSTEM, writePayload } from "./scripts/packaging/binary.ts";
    await writePayload(Deno.args[0], THIS_SYSTEM);`;
  await must(Deno.execPath(), ["eval", script, dir.at("payload")], { cwd: dir.at("source") });
  const text = readFileSync(binary).subarray(-MOST_ADDED).toString("latin1");
  return globSync("**/*.*", { cwd: dir.at("payload") })
    .filter((file) => text.includes(readFileSync(dir.at("payload", file), "latin1")));
}

testWith(
  [linux],
  "a binary holds all that it needs",
  async () => {
    using dir = scratch();
    const { code, stderr } = await compileIn(dir, [], { DENORT_BIN: Deno.execPath(), GZIP: "-1" });
    assert.equal(code, 0, stderr);
    await must("sha256sum", ["--check", "--strict", "SHA256SUMS"], { cwd: dir.at("source/dist") });
    const archive = dir.at(`source/dist/gui-image-studio-${THIS_SYSTEM}.tar.gz`);
    assert.equal(
      await must("tar", ["-tzf", archive]),
      "LICENSE.txt\nTHIRD_PARTY_NOTICES.txt\ngui-image-studio\n",
    );
    const size = (path) => Deno.statSync(path).size;
    const built = dir.at("source/dist", THIS_SYSTEM);
    assert.ok(
      size(`${built}/gui-image-studio`) - size(Deno.execPath()) < MOST_ADDED,
      "it holds too much",
    );

    const files = await embeddedFiles(dir, `${built}/gui-image-studio`);
    assert.deepEqual(files.map((file) => basename(file)).filter((name) => /^webview/.test(name)), [
      `webview_${THIS_SYSTEM.slice("linux-".length)}.so`,
    ]);

    // Deno's Node layer would add half to the time of a small job.
    const atStart = new Set([
      "gui-image-studio.js",
      ...files.filter((file) => /^generate/.test(file)),
    ]);
    for (const file of atStart) {
      for (const [, from] of dir.text(`payload/${file}`).matchAll(/(?:from|^import) "(.+)";$/gm)) {
        assert.match(from, /^\.\//, file);
        atStart.add(from.slice(2));
      }
    }

    for (const file of files) cpSync(dir.at("payload", file), dir.at("held", file));
    await smokeTest([
      Deno.execPath(),
      "run",
      "-A",
      "--no-config",
      dir.at("held/gui-image-studio.js"),
    ]);
  },
);

Deno.test("the real binary passes the smoke test, where Deno can fetch its runtime", async (t) => {
  using dir = scratch();
  const { code, stderr } = await compileIn(dir, [], {});
  const isOffline = /denort/.test(stderr) && /download|error sending request/i.test(stderr);
  await t.step({
    name: `smoke test${isOffline ? " (skipped: the runtime cannot be fetched)" : ""}`,
    ignore: code !== 0 && isOffline,
    async fn() {
      assert.equal(code, 0, stderr);
      await smokeTest([dir.at("source/dist", THIS_SYSTEM, "gui-image-studio")]);
    },
  });
});
