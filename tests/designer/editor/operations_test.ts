import assert from "node:assert/strict";
import { applyEffect, EFFECTS } from "../../../lib/effects/effects.ts";
import { Editor } from "../../../designer/editor/editor.ts";
import { cropToSelection, resizeCanvas, trim } from "../../../designer/editor/operations/canvas.ts";
import { applyEffectStep } from "../../../designer/editor/operations/effects.ts";
import * as frames from "../../../designer/editor/operations/frames.ts";
import * as layers from "../../../designer/editor/operations/layers.ts";
import {
  flattenFrame,
  projectFromImage,
  projectToImage,
} from "../../../designer/editor/project.ts";
import { bitmapOf, easel, rows, rowsOf, snapshot } from "./easel.ts";

const effect = (editor, name, params, allFrames) =>
  editor.edit(name, (draft) => applyEffectStep(draft, { name, params }, allFrames));
const flat = ({ state }, frame = 0) => rowsOf(flattenFrame(state.project, frame)).join(" ");
const names = ({ state }) => state.project.layers.map(({ name }) => name);

Deno.test("an image comes back from a project byte for byte, hidden colours included", () => {
  const frame = (delay) => ({
    width: 16,
    height: 16,
    delay,
    data: new Uint8ClampedArray(1024).map((_, at) =>
      at % 4 === 3 ? at >> 2 : at * 37 % 256 ^ delay
    ),
  });
  const profile = Uint8Array.of(1, 2);
  for (const all of [[frame(0)], [frame(30), frame(0), frame(70)]]) {
    const image = { width: 16, height: 16, frames: all, plays: 2, profile };
    assert.deepEqual(projectToImage(projectFromImage(structuredClone(image))), image);
  }
});

Deno.test("resize, then two rotations, keeps the resize", () => {
  const sheet = easel("rg");
  effect(sheet.editor, "resize", { width: 4, height: 2, filter: "nearest" });
  effect(sheet.editor, "rotate", { angle: 90 });
  sheet.shows("rr rr gg gg");
  effect(sheet.editor, "rotate", { angle: 90 });
  sheet.shows("ggrr ggrr");
});

Deno.test("every effect gives what the library gives, and undoes", () => {
  const picture = "oooooo orsg.o o#bh.o oooooo";
  for (const { name } of EFFECTS) {
    const sheet = easel(picture);
    effect(sheet.editor, name);
    assert.deepEqual(sheet.cel, applyEffect(bitmapOf(picture), name), name);
    sheet.editor.undo();
    sheet.shows(picture);
  }
});

Deno.test("an effect keeps to the selection, and to its frame unless told otherwise", () => {
  const { editor } = easel("###").drag("marquee", [[0, 0], [1, 0]]);
  frames.duplicateFrame(editor);
  effect(editor, "invert");
  assert.deepEqual([flat(editor, 0), flat(editor, 1)], ["###", "oo#"]);
  effect(editor, "recolor", { color: "#f00" }, true);
  assert.deepEqual([flat(editor, 0), flat(editor, 1)], ["rr#", "rr#"]);
});

Deno.test("canvas size, crop and trim change every layer and frame", () => {
  const sheet = easel("r. ..");
  const { editor } = sheet;
  frames.addFrame(editor);
  layers.addLayer(editor);
  sheet.drag("pencil", [[1, 0]]);
  editor.edit("Canvas", (draft) => resizeCanvas(draft, { width: 4, height: 3 }, { x: 0.5, y: 1 }));
  assert.deepEqual([flat(editor, 0), flat(editor, 1)], [".... .r.. ....", ".... ..#. ...."]);
  cropToSelection(sheet.drag("marquee", [[1, 0], [3, 1]]).editor);
  assert.deepEqual([flat(editor, 0), flat(editor, 1)], ["... r..", "... .#."]);
  trim(editor);
  assert.deepEqual([flat(editor, 0), flat(editor, 1)], ["r.", ".#"]);
});

Deno.test("a refused edit says why, and changes nothing", () => {
  const sheet = easel("..");
  const { editor } = sheet;
  layers.toggleLayer(editor, 0);
  const before = snapshot(editor);
  for (const tool of ["pencil", "line", "fill", "gradient", "text", "move"]) {
    assert.throws(() => sheet.drag(tool, [[0, 0], [1, 0]]), /"Layer 1" is hidden/);
  }
  assert.throws(() => effect(editor, "invert"), /hidden/);
  assert.throws(() => effect(editor, "resize", { width: 60000, height: 60000 }), /past the limit/);
  assert.throws(() => trim(editor), /empty/);
  assert.equal(editor.draft, undefined);
  assert.equal(editor.history.steps.length, 1);
  assert.deepEqual(snapshot(editor), before);
});

Deno.test("layers stack, hide, fade, reorder and merge without changing the picture", () => {
  const sheet = easel("r..");
  const { editor } = sheet;
  layers.addLayer(editor);
  sheet.drag("pencil", [[0, 0], [1, 0]]);
  assert.equal(flat(editor), "##.");
  layers.moveLayer(editor, 1, 0);
  assert.deepEqual([names(editor), flat(editor)], [["Layer 2", "Layer 1"], "r#."]);
  editor.edit("Fade", (draft) => layers.changeLayer(draft, 0, { opacity: 0.5, name: "Ink" }));
  assert.equal(flat(editor), "rh.");
  layers.duplicateLayer(editor);
  sheet.drag("pencil", [[2, 0]]);
  layers.toggleLayer(editor, 1);
  assert.deepEqual([names(editor), flat(editor)], [["Ink", "Ink copy", "Layer 1"], "rh."]);
  assert.equal(layers.canMergeDown(editor.state), false);
  layers.mergeVisible(editor);
  assert.deepEqual([names(editor), flat(editor)], [["Ink", "Ink copy"], "rh."]);
  layers.toggleLayer(editor, 1);
  const picture = flattenFrame(editor.state.project, 0);
  editor.activate({ layer: 1 });
  layers.mergeDown(editor);
  layers.deleteLayer(editor);
  assert.deepEqual([names(editor), sheet.cel], [["Ink"], picture]);
});

Deno.test("frames keep their delays and pixels as they are added, moved and deleted", () => {
  const all = ["r", "g"].map((letter, index) => ({ ...bitmapOf(letter), delay: 10 + index }));
  const editor = new Editor(projectFromImage({ width: 1, height: 1, frames: all, plays: 0 }));
  const reel = () => editor.state.project.frames.map(({ delay }, at) => flat(editor, at) + delay);
  frames.duplicateFrame(editor);
  editor.edit("Delay", (draft) => frames.setDelay(draft, 50));
  frames.addFrame(editor);
  assert.deepEqual(reel(), rows("r10 r50 .50 g11"));
  frames.moveFrame(editor, 3, 1);
  frames.reverseFrames(editor);
  assert.deepEqual(reel(), rows(".50 r50 g11 r10"));
  frames.deleteFrame(editor);
  editor.edit("Delay", (draft) => frames.setDelay(draft, 20, true));
  assert.deepEqual(reel(), rows(".20 r20 r20"));
});
