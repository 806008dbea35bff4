import assert from "node:assert/strict";
import { Pool } from "../../lib/runtime/pool.ts";
import { FileError, LimitError, StudioError } from "../../mod.ts";
import { scratch } from "../support/folders.ts";
import { ROOT } from "../support/programs.ts";

const WORKER = `import { allowTime, serveTask } from "${ROOT}lib/runtime/pool.ts";
import { FileError, LimitError } from "${ROOT}lib/base/errors.ts";
serveTask((input) => {
  if (input === "limit") throw new LimitError("too much");
  if (input === "file") throw new FileError("a.png", "gone");
  if (input === "bug") throw new TypeError("oops");
  if (input === "crash") return new Promise(() => setTimeout(() => { throw new Error("dead"); }));
  if (input === "endless") for (allowTime(0.1, "it"), allowTime(0.9, "it");;);
  return input * 2;
});`;

Deno.test("a worker's errors keep their class, and its death fails the work", async () => {
  using dir = scratch({ "worker.js": WORKER });
  const pool = new Pool({ entry: new URL(`file://${dir.at("worker.js")}`), workers: 2 });
  try {
    const [limit, file, bug, ...numbers] = await Promise.all(
      ["limit", "file", "bug", 1, 2, 3].map((input) => pool.run(input).catch((error) => error)),
    );
    assert.ok(
      limit instanceof LimitError && file instanceof FileError && !(bug instanceof StudioError),
    );
    assert.deepEqual([file.message, bug.message, numbers], ["a.png: gone", "oops", [2, 4, 6]]);
    await assert.rejects(pool.run("crash"), /dead/);
    await assert.rejects(pool.run(1), /dead/);
  } finally {
    pool.close();
  }
});

Deno.test("a job past its deadline fails alone", async () => {
  using dir = scratch({ "worker.js": WORKER });
  const entry = new URL(`file://${dir.at("worker.js")}`);
  const pool = new Pool({
    entry,
    workers: 1,
    signal: new AbortController().signal,
    overdue: ({ message }) => message,
  });
  try {
    const inputs = [1, "endless", ...Array(40).fill(2)];
    const outputs = await Promise.all(inputs.map((input) => pool.run(input)));
    assert.deepEqual(outputs, [2, "it is past the limit of 1 seconds", ...Array(40).fill(4)]);
  } finally {
    pool.close();
  }
});
