import assert from "node:assert/strict";
import { removeAbandonedFiles, writeFileAtomically } from "../../lib/output/atomic_file.ts";
import { runtime } from "../../lib/runtime/runtime.ts";
import { scratch } from "../support/folders.ts";
import { run } from "../support/programs.ts";

Deno.test("a link stays a link, and a file keeps its mode", () => {
  using dir = scratch({ "real/a.py": "old" });
  Deno.chmodSync(dir.at("real/a.py"), 0o750);
  Deno.symlinkSync("real/a.py", dir.at("link.py"));
  assert.deepEqual(
    ["new", "new", "wen"].map((text) => writeFileAtomically(dir.at("link.py"), text)),
    [true, false, true],
  );
  assert.ok(Deno.lstatSync(dir.at("link.py")).isSymlink);
  assert.deepEqual([dir.text("real/a.py"), Deno.statSync(dir.at("real/a.py")).mode & 0o777], [
    "wen",
    0o750,
  ]);
  assert.deepEqual(dir.list("real"), ["a.py"]);
});

Deno.test("new content is on the disk before it takes the old one's place", () => {
  using dir = scratch({ "a.py": "old" });
  const { open, rename } = runtime;
  const calls = [];
  const noted = (name, call) => (...args) => (calls.push(name), call(...args));
  runtime.rename = noted("rename", rename);
  runtime.open = (...args) => {
    const file = open(...args);
    return { ...file, write: noted("write", file.write), sync: noted("sync", file.sync) };
  };
  try {
    writeFileAtomically(dir.at("a.py"), "newer");
  } finally {
    Object.assign(runtime, { open, rename });
  }
  assert.deepEqual(calls, ["write", "sync", "rename"]);
});

Deno.test("a pipe is written to, not replaced, and a folder is refused", async () => {
  using dir = scratch();
  await run("mkfifo", [dir.at("pipe")]);
  const reader = run("cat", [dir.at("pipe")]);
  writeFileAtomically(dir.at("pipe"), "through");
  assert.deepEqual([(await reader).stdout, Deno.statSync(dir.at("pipe")).isFifo], [
    "through",
    true,
  ]);
  assert.throws(() => writeFileAtomically(dir.path, "x"), /it is a folder/);
});

Deno.test("only old temporary files are swept away", () => {
  using dir = scratch({
    ".gui-image-studio-old.tmp": "",
    ".gui-image-studio-new.tmp": "",
    "old.tmp": "",
  });
  for (const name of [".gui-image-studio-old.tmp", "old.tmp"]) Deno.utimeSync(dir.at(name), 1, 1);
  removeAbandonedFiles(dir.at("images.py"));
  assert.deepEqual(dir.list(), [".gui-image-studio-new.tmp", "old.tmp"]);
});
