// A layer's picture has a place of its own, and keeps the pixels that are off the canvas.
import assert from "node:assert/strict";
import fc from "fast-check";
import { EFFECTS } from "../../../lib/effects/effects.ts";
import { pixelsIn } from "../../../designer/editor/cel.ts";
import { cutPixels, pastePixels } from "../../../designer/editor/clipboard.ts";
import { cropToSelection, resizeCanvas } from "../../../designer/editor/operations/canvas.ts";
import { applyEffectStep } from "../../../designer/editor/operations/effects.ts";
import { addLayer, mergeDown } from "../../../designer/editor/operations/layers.ts";
import { deleteSelected, deselect, selectAll } from "../../../designer/editor/selection/select.ts";
import {
  flipSelected,
  moveSelected,
  rotateSelected,
  scaleSelected,
} from "../../../designer/editor/selection/transform.ts";
import { hasLayers } from "../../../designer/editor/sizes.ts";
import { activeCel } from "../../../designer/editor/state.ts";
import { bitmapOf, easel, rowsOf } from "./easel.ts";

const step = (sheet, change, ...values) => {
  sheet.editor.edit("Step", (draft) => change(draft, ...values));
  return sheet;
};
const move = (sheet, x, y) => step(sheet, moveSelected, { x, y });

const between = (min, max) => fc.integer({ min, max });
const pixel = fc.tuple(between(0, 6), between(0, 5));
const changes = fc.oneof(
  fc.constantFrom(...EFFECTS.filter(({ category }) => category !== "geometry"))
    .map(({ name }) => (sheet) => step(sheet, applyEffectStep, { name })),
  fc.constantFrom(
    (sheet) => step(sheet, flipSelected, "horizontal"),
    (sheet) => step(sheet, flipSelected, "vertical"),
    (sheet) => step(sheet, rotateSelected, 90),
    (sheet) => step(sheet, rotateSelected, 33),
    (sheet) => step(sheet, scaleSelected, { x: -1, y: 1, width: 9, height: 3 }, true),
    (sheet) => deleteSelected(sheet.editor),
  ),
  fc.tuple(
    fc.constantFrom("pencil", "brush", "eraser", "fill", "gradient", "ellipse", "wand", "move"),
    fc.array(pixel, { minLength: 2, maxLength: 2 }),
    fc.constantFrom("", "xy"),
  ).map(([tool, path, mirror]) => (sheet) => sheet.drag(tool, path, { mirror, colour: "h" })),
);

Deno.test("moving a layer and moving it back changes nothing, whatever other layers go through", () => {
  const picture = "rgbh.o# ".repeat(6);
  const offset = between(-9, 9);
  const property = fc.property(offset, offset, fc.array(changes), (x, y, others) => {
    const sheet = move(easel(picture), x, y);
    addLayer(sheet.editor);
    sheet.drag("line", [[0, 0], [6, 5]]);
    for (const change of others) change(sheet);
    deselect(sheet.editor);
    sheet.editor.activate({ layer: 0 });
    move(sheet, -x, -y).shows(picture);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

Deno.test("a change to a moved layer equals the change to the same pixels drawn in place", () => {
  const drawnAt = ([x, y]) =>
    easel(7, 6).drag("rectangle", [[x, y], [x + 2, y + 1]], { style: "fill", colour: "r" })
      .drag("pencil", [[x, y]], { colour: "b" });
  const corner = fc.tuple(between(0, 4), between(0, 4));
  const property = fc.property(corner, corner, changes, (from, to, change) => {
    const [moved, drawn] = [move(drawnAt(from), to[0] - from[0], to[1] - from[1]), drawnAt(to)];
    [moved, drawn].forEach((sheet) => change(sheet));
    assert.deepEqual(moved.cel, drawn.cel);
  });
  fc.assert(property, { seed: 2, numRuns: 400 });
});

Deno.test("pixels off the canvas are flipped, turned, scaled and recoloured with the rest", () => {
  const effect = (name, params) => (draft) => applyEffectStep(draft, { name, params });
  // "rg" hangs over the left edge, and "b#" is on the canvas.
  const cases = [
    [(draft) => flipSelected(draft, "horizontal"), [0, 0, 4, 1], "#bgr"],
    [effect("flip"), [0, 0, 4, 1], "#bgr"],
    [effect("rotate"), [0, -2, 1, 4], "r g b #"],
    [effect("pad", { margin: 1 }), [-1, 1, 4, 1], "rgb#"],
    [effect("resize", { scale: 2, filter: "nearest" }), [-4, 1, 8, 1], "rrggbb##"],
    [effect("recolor", { color: "#f00" }), [-2, 0, 4, 1], "rrrr"],
    [effect("crop", { width: 1 }), [-2, 0, 4, 1], "..b."],
  ];
  for (const [change, [x, y, width, height], expected] of cases) {
    const sheet = easel(2, 1);
    pastePixels(sheet.editor, bitmapOf("rgb#"), { x: 0, y: 0 });
    deselect(sheet.editor);
    step(move(sheet, -2, 0), change);
    const found = pixelsIn(activeCel(sheet.editor.state), { x, y, width, height });
    assert.equal(rowsOf(found).join(" "), expected);
  }
});

Deno.test("a layer that is turned right and then left is where it was", () => {
  const sheet = easel("rgb# h..o .rr.");
  step(step(sheet, rotateSelected, 90), rotateSelected, -90).shows("rgb# h..o .rr.");
});

Deno.test("a larger canvas shows all of a large paste, and only a crop deletes pixels", () => {
  const sheet = easel(2, 1);
  const { editor } = sheet;
  const canvas = (width, height) => step(sheet, resizeCanvas, { width, height }, { x: 0, y: 0 });
  pastePixels(editor, bitmapOf("rgb# #bgr"), { x: 0, y: 0 });
  canvas(1, 1).shows("r");
  assert.ok(hasLayers(editor.state.project), "a flat file would lose the rest");
  canvas(4, 2).shows("rgb# #bgr");
  assert.ok(!hasLayers(editor.state.project));
  canvas(2, 1);
  selectAll(editor);
  cropToSelection(editor);
  canvas(4, 2).shows("rg.. ....");
});

Deno.test("merging, and cutting and pasting a layer, keep what is off the canvas", () => {
  const sheet = move(easel("rg"), -1, 0);
  addLayer(sheet.editor);
  move(sheet.drag("pencil", [[0, 0], [1, 0]]), 1, 0);
  mergeDown(sheet.editor);
  pastePixels(sheet.editor, cutPixels(sheet.editor), { x: 0, y: 0 });
  step(sheet, resizeCanvas, { width: 4, height: 1 }, { x: 0.5, y: 0 }).shows("rg##");
});

Deno.test("a move copies no pixels, and a stroke that changes none is no step", () => {
  const sheet = move(easel(512, 512), 300, 300).drag("eraser", [[0, 0]]);
  const { steps, bytes } = sheet.editor.history;
  assert.deepEqual([steps.length, bytes], [1, 0]);
});
