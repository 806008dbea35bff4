import assert from "node:assert/strict";
import { createSamples, generate, OptionError, processImages } from "../../mod.ts";
import { GENERATE_OPTIONS } from "../../lib/generate/options.ts";
import { PROCESS_OPTIONS } from "../../lib/process/options.ts";
import { SAMPLE_OPTIONS } from "../../lib/samples/options.ts";
import { scratch } from "../support/folders.ts";

Deno.test("a value of the wrong type is an OptionError that names its option", async () => {
  using dir = scratch();
  const jobs = [
    [generate, GENERATE_OPTIONS, { folder: dir.path, output: dir.at("a.py") }],
    [processImages, PROCESS_OPTIONS, { input: dir.path, output: dir.path }],
    [createSamples, SAMPLE_OPTIONS, { output: dir.path }],
  ];
  for (const [job, table, usual] of jobs) {
    const cases = [["onProgress", "yes"], ["signal", {}]];
    if (job === processImages) cases.push(["effects", "blur"], ["effects", [null]]);
    for (const [key, { type }] of Object.entries(table)) {
      cases.push([key, {}], [key, [[]]], [key, Symbol("x")]);
      if (type.item) cases.push([key, "*.bak"], [key, [null]]);
      if (type.schema.type === "boolean") cases.push([key, "false"]);
    }
    for (const [key, value] of cases) {
      await assert.rejects(
        job({ ...usual, [key]: value }),
        (error) => error instanceof OptionError && error.message.startsWith(`${key}: `),
        `${job.name} ${key}`,
      );
    }
    await assert.rejects(job(null), OptionError);
  }
  assert.deepEqual(dir.list(), []);
});
