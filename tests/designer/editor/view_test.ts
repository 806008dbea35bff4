import assert from "node:assert/strict";
import fc from "fast-check";
import { createBitmap } from "../../../lib/image.ts";
import { celOf } from "../../../designer/editor/cel.ts";
import { fromHsv, parseHex, toHex, toHsv } from "../../../designer/editor/colour.ts";
import { wholeOf } from "../../../designer/editor/geometry.ts";
import { addFrame, duplicateFrame } from "../../../designer/editor/operations/frames.ts";
import { paletteOf } from "../../../designer/editor/palette.ts";
import { onionSheets, renderView } from "../../../designer/editor/view/render.ts";
import * as view from "../../../designer/editor/view/viewport.ts";
import { bitmapOf, easel, INKS, rowsOf } from "./easel.ts";

function rendered(sheets, width, height, viewport) {
  const screen = createBitmap(width, height);
  renderView(screen, wholeOf(screen), sheets[0].cel, sheets, { x: 0, y: 0, zoom: 1, ...viewport });
  return screen;
}

const sheet = (picture, opacity = 1) => ({ cel: celOf(bitmapOf(picture)), opacity });

Deno.test("the view enlarges to hard pixels, stacks layers, and averages when it reduces", () => {
  const shown = (...given) => rowsOf(rendered(...given)).join(" ");
  assert.equal(shown([sheet("rg bh")], 3, 3, { x: -1, zoom: 2 }), "rgg rgg bhh");
  assert.equal(shown([sheet("rr."), sheet(".g."), sheet("..#", 0.5)], 3, 1), "rgh");
  const moved = { cel: celOf(bitmapOf("bg"), { x: -1, y: 1 }), opacity: 1 };
  assert.equal(shown([sheet("rr .r"), moved], 2, 2), "rr gr");
  assert.equal(shown([sheet("#.rr #.rr")], 2, 1, { zoom: 0.5 }), "hr");
});

Deno.test("onion skin shows the frame before in red and the one after in blue", () => {
  const reel = easel("#..");
  addFrame(reel.editor);
  reel.drag("pencil", [[1, 0]]);
  addFrame(reel.editor);
  reel.drag("pencil", [[2, 0]]);
  const { data } = rendered(onionSheets(reel.editor.state.project, 1, 0), 3, 1);
  assert.deepEqual([...data], [128, 35, 35, 89, ...INKS["#"], 30, 65, 128, 89]);
});

Deno.test("onion skin wraps round, and shows on an opaque layer only what differs", () => {
  const reel = easel("#rr");
  duplicateFrame(reel.editor);
  reel.drag("pencil", [[1, 0]]);
  const { data } = rendered(onionSheets(reel.editor.state.project, 0, 0), 3, 1);
  assert.deepEqual([...data], [...INKS["#"], 210, 12, 12, 255, ...INKS.r]);
});

Deno.test("zoom runs from 10% to 6400% and keeps the point under the pointer", () => {
  const anchor = { x: 300, y: 200 };
  let shown = view.fitView({ width: 32, height: 32 }, { width: 600, height: 400 });
  assert.deepEqual(shown, { zoom: 10, x: 140, y: 40 });
  for (const [direction, last] of [[1, 64], [-1, 0.1]]) {
    for (let step = 0; step < 30; step++) {
      shown = view.zoomAt(shown, view.stepZoom(shown.zoom, direction), anchor);
      const { x, y } = view.toImage(shown, anchor);
      assert.ok(Math.hypot(x - 16, y - 16) < 1e-6);
    }
    assert.equal(shown.zoom, last);
  }
});

Deno.test("every colour survives hex and HSV", () => {
  const channel = fc.integer({ min: 0, max: 255 });
  const property = fc.property(fc.tuple(channel, channel, channel, channel), (colour) => {
    assert.deepEqual(parseHex(toHex(colour)), [...colour]);
    assert.deepEqual(fromHsv(toHsv(colour), colour[3]), [...colour]);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
  assert.deepEqual(["F80", " #f808 ", "#12345", "red"].map(parseHex), [
    [255, 136, 0, 255],
    [255, 136, 0, 136],
    undefined,
    undefined,
  ]);
});

Deno.test("the palette has the commonest visible colours, greys first", () => {
  const { project } = easel("bbrr oo.g ....").editor.state;
  assert.deepEqual(paletteOf(project, 0, 3), [INKS.o, INKS.r, INKS.b]);
});
