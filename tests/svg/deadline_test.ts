import assert from "node:assert/strict";
import { scratch } from "../support/folders.ts";
import { RED, solid } from "../support/images.ts";
import { cli } from "../support/programs.ts";

/** Drawing it takes minutes. */
const SLOW = `<svg xmlns="http://www.w3.org/2000/svg" width="400" height="400">
  <filter id="f">${'<feMorphology radius="60"/>'.repeat(200)}</filter>
  <circle cx="200" cy="200" r="190" fill="red" filter="url(#f)"/></svg>`;

Deno.test("an SVG that is past its deadline is an invalid file, and the run goes on", async () => {
  using dir = scratch({ "icons/a.svg": SLOW, "icons/b.png": solid(RED) });
  const options = { cwd: dir.path, env: { GUI_IMAGE_STUDIO_TIME_FACTOR: "0.07" } };
  const { code, stdout, stderr } = await cli(
    ["generate", "-f", "icons", "--skip-invalid"],
    options,
  );
  assert.equal(code, 0, stderr);
  assert.match(stderr, /a\.svg: left out: drawing it is past the limit of 2 seconds/);
  assert.match(stdout, /: 1 image,/);
});
