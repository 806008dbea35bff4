import assert from "node:assert/strict";
import fc from "fast-check";
import { EFFECTS } from "../../../lib/effects/effects.ts";
import { StudioError } from "../../../lib/base/errors.ts";
import { cutPixels, pastePixels } from "../../../designer/editor/clipboard.ts";
import { Editor } from "../../../designer/editor/editor.ts";
import { History } from "../../../designer/editor/history.ts";
import { cropToSelection, resizeCanvas, trim } from "../../../designer/editor/operations/canvas.ts";
import { applyEffectStep } from "../../../designer/editor/operations/effects.ts";
import * as frames from "../../../designer/editor/operations/frames.ts";
import * as layers from "../../../designer/editor/operations/layers.ts";
import { createProject } from "../../../designer/editor/project.ts";
import * as select from "../../../designer/editor/selection/select.ts";
import {
  flipSelected,
  rotateSelected,
  scaleSelected,
} from "../../../designer/editor/selection/transform.ts";
import { showText } from "../../../designer/editor/tools/text.ts";
import { TOOLS } from "../../../designer/editor/tools/tools.ts";
import { bitmapOf, easel, snapshot } from "./easel.ts";

const small = fc.integer({ min: 0, max: 2 });
const side = fc.integer({ min: 1, max: 70 });
const coordinate = fc.integer({ min: -3, max: 72 });
const pointer = fc.tuple(
  coordinate,
  fc.integer({ min: -3, max: 8 }),
  fc.constantFrom("", "", "shift", "alt", "mod"),
);

const gesture = fc.record({
  tool: fc.constantFrom(...Object.keys(TOOLS)),
  path: fc.array(pointer, { minLength: 1, maxLength: 4 }),
  settings: fc.record({
    colour: fc.constantFrom("r", "h", "."),
    mirror: fc.constantFrom("", "x", "xy"),
    size: fc.integer({ min: 1, max: 6 }),
    antialias: fc.boolean(),
    pixelPerfect: fc.boolean(),
  }),
  ending: fc.constantFrom("onRelease", "onRelease", "onCancel"),
});

// Each edit is plain data, so that a failure prints as a recipe.
const EDITS = {
  gesture: [gesture, (sheet, { tool, path, settings, ending }) => {
    const held = sheet.hold(tool, path, settings);
    showText(sheet.context("text"), { text: "abc" });
    held[ending]();
    sheet.editor.commit();
  }],
  simple: [
    fc.constantFrom(
      ...[layers.addLayer, layers.duplicateLayer, layers.deleteLayer, layers.mergeDown],
      ...[layers.mergeVisible, frames.addFrame, frames.duplicateFrame, frames.deleteFrame],
      ...[frames.reverseFrames, cropToSelection, trim, cutPixels, ...Object.values(select)],
    ),
    ({ editor }, operation) => operation(editor),
  ],
  travel: [fc.constantFrom("undo", "redo"), ({ editor }, way) => editor[way]()],
  activate: [
    fc.record({ layer: small, frame: small }),
    ({ editor }, place) => editor.activate(place),
  ],
  reorder: [small, ({ editor }, to) => layers.moveLayer(editor, editor.state.layer, to)],
  reorderFrames: [small, ({ editor }, to) => frames.moveFrame(editor, editor.state.frame, to)],
  paste: [coordinate, ({ editor }, x) => pastePixels(editor, bitmapOf("rh. gbo"), { x, y: 2 })],
};
const STEPS = {
  effect: [fc.constantFrom(...EFFECTS.map(({ name }) => ({ name }))), applyEffectStep],
  canvas: [
    fc.record({ width: side, height: side }),
    (draft, size) => resizeCanvas(draft, size, { x: 0.5, y: 0 }),
  ],
  flip: [fc.constantFrom("horizontal", "vertical"), flipSelected],
  rotate: [fc.constantFrom(90, 33), rotateSelected],
  scale: [fc.record({ x: coordinate, y: small, width: side, height: side }), scaleSelected],
  delay: [side, frames.setDelay],
  layer: [
    fc.record({ opacity: fc.constantFrom(0.4, 1), visible: fc.boolean() }),
    (draft, changes) => layers.changeLayer(draft, draft.state.layer, changes),
  ],
};
const edit = fc.oneof(
  ...Object.entries({ ...EDITS, ...STEPS }).map(([name, [value]]) => ({
    arbitrary: fc.tuple(fc.constant(name), value),
    weight: { gesture: 12, simple: 5, travel: 2 }[name] ?? 1,
  })),
);

Deno.test("any edits, all undone, give the first image back, and redo gives each state again", () => {
  // Wider than one tile of the history.
  const picture = `${"rgbh.o#".repeat(10)} `.repeat(6);
  const property = fc.property(fc.array(edit, { maxLength: 25, size: "max" }), (edits) => {
    const sheet = easel(picture);
    const { editor } = sheet;
    const states = [snapshot(editor)];
    for (const [name, value] of edits) {
      const { position } = editor.history;
      try {
        if (name in EDITS) EDITS[name][1](sheet, value);
        else editor.edit(name, (draft) => STEPS[name][1](draft, value));
      } catch (error) {
        if (!(error instanceof StudioError)) throw error;
      }
      if (name !== "travel" && editor.history.position > position) {
        states.splice(position + 1, Infinity, snapshot(editor));
      }
      assert.deepEqual(snapshot(editor), states[editor.history.position]);
      const cels = editor.state.project.layers.flatMap((layer) => layer.cels);
      assert.equal(new Set(cels.map((cel) => cel.data)).size, cels.length, "cels share pixels");
    }
    editor.travel(0);
    sheet.shows(picture);
    for (const state of states) {
      assert.deepEqual(snapshot(editor), state);
      editor.redo();
    }
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});

Deno.test("a step holds the tiles that changed, not the image", () => {
  const { editor } = easel(2048, 2048).drag("pencil", [[10, 10], [100, 10]]);
  assert.equal(editor.history.bytes, 2 * 64 * 64 * 4);
});

Deno.test("past its budget the history drops the oldest steps, but never the last", () => {
  const whole = 64 * 64 * 4;
  for (const [budget, kept] of [[3 * whole, 3], [1, 1]]) {
    const editor = new Editor(createProject(64, 64), new History(budget));
    for (let level = 1; level <= 5; level++) {
      editor.edit(
        "Paint",
        (draft) =>
          draft.write(
            { ...draft.cel, data: new Uint8ClampedArray(whole).fill(level) },
            draft.canvas,
          ),
      );
    }
    assert.deepEqual([editor.history.steps.length, editor.history.trimmed], [kept, true]);
    editor.travel(0);
    assert.equal(editor.state.project.layers[0].cels[0].data[0], 5 - kept);
  }
});

Deno.test("a deleted layer counts against the budget", () => {
  const { editor } = easel(64, 64);
  layers.addLayer(editor);
  const before = editor.history.bytes;
  layers.deleteLayer(editor);
  assert.equal(editor.history.bytes - before, 64 * 64 * 4);
});

Deno.test("undo returns to the version that was saved, and a new edit never reuses one", () => {
  const sheet = easel(2, 1).drag("pencil", [[0, 0]]);
  const { editor } = sheet;
  const { version } = editor.state;
  editor.undo();
  assert.equal(editor.state.version, 0);
  sheet.drag("pencil", [[1, 0]]);
  assert.ok(![0, version].includes(editor.state.version));
});

Deno.test("an editor's own history keeps 1,000 steps", () => {
  const { editor } = easel(1, 1);
  for (let step = 0; step < 1005; step++) layers.toggleLayer(editor, 0);
  assert.deepEqual([editor.history.steps.length, editor.history.trimmed], [1000, true]);
});

Deno.test("an editor's own history keeps 256 MB", () => {
  // Each step holds one layer of 64 MB, whose memory is never touched.
  const editor = new Editor(createProject(4096, 4096));
  for (let step = 0; step < 5; step++) layers.addLayer(editor);
  assert.deepEqual([editor.history.steps.length, editor.history.bytes], [4, 256 * 2 ** 20]);
});
