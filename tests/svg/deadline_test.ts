import assert from "node:assert/strict";
import { scratch } from "../support/folders.ts";
import { RED, SLOW_SVG, solid } from "../support/images.ts";
import { cli } from "../support/programs.ts";

Deno.test("an SVG that is past its deadline is an invalid file, and the run goes on", async () => {
  using dir = scratch({ "icons/a.svg": SLOW_SVG, "icons/b.png": solid(RED) });
  const options = { cwd: dir.path, env: { GUI_IMAGE_STUDIO_TIME_FACTOR: "0.07" } };
  const { code, stdout, stderr } = await cli(
    ["generate", "-f", "icons", "--skip-invalid"],
    options,
  );
  assert.equal(code, 0, stderr);
  assert.match(stderr, /a\.svg: left out: drawing it is past the limit of 2 seconds/);
  assert.match(stdout, /: 1 image,/);
});
