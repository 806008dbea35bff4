import assert from "node:assert/strict";
import { renderSvg } from "../../lib/svg/render.ts";
import { editSvg } from "../../lib/process/vector.ts";
import { pixelAt, utf8 } from "../codecs/support.ts";

/** A square on the left half of a page far too large to draw whole. */
const VAST = utf8('<svg viewBox="0 0 200000 100000"><rect width="100000" height="100000"/></svg>');
const resize = (params) => ({ name: "resize", params });

Deno.test("a vast SVG is resized, whatever comes before", async () => {
  const cases = [
    [[], [64, 32]],
    [[{ name: "rotate", params: { angle: 90 } }], [64, 128]],
    [[{ name: "crop", params: { width: 50000, height: 25000 } }], [64, 32]],
    [[{ name: "blur", params: { radius: 50 } }], [64, 32]],
  ];
  for (const [before, size] of cases) {
    const { image } = await editSvg(VAST, [...before, resize({ width: 64 })]);
    assert.deepEqual([image.width, image.height, pixelAt(image.frames[0], 8, 8)[3]], [
      ...size,
      255,
    ]);
  }
});

Deno.test("an icon's sizes are drawn afresh, unless an effect counts in pixels", async () => {
  const round = utf8('<svg viewBox="0 0 50000 50000"><circle cx="50%" cy="50%" r="40%"/></svg>');
  const { inSquare } = await editSvg(round, [], 256);
  assert.deepEqual(await inSquare(16), await renderSvg(round, { width: 16, height: 16 }));
  const blurred = await editSvg(round, [{ name: "blur", params: { radius: 4 } }], 256);
  assert.deepEqual([blurred.image.width, blurred.inSquare], [256, undefined]);
});
