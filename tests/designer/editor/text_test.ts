import assert from "node:assert/strict";
import { showText } from "../../../designer/editor/tools/text.ts";
import { easel } from "./easel.ts";

function typed(text, settings) {
  const sheet = easel(6, 3).drag("text", [[0, 0]]);
  showText(sheet.context("text", settings), { text });
  return sheet;
}

Deno.test("text shows as it is typed, can be dragged, and a click elsewhere makes it one step", () => {
  const sheet = typed("abc").shows("#..... #..... #hh...");
  showText(sheet.context("text"), { text: "ab" });
  sheet.drag("text", [[0, 1], [1, 1]]).shows(".#.... .#.... .#h...");
  assert.equal(sheet.editor.history.steps.length, 0);
  sheet.drag("text", [[5, 0]]);
  assert.equal(sheet.editor.draft?.text, undefined);
  sheet.editor.undo();
  sheet.shows("...... ...... ......").editor.redo();
  sheet.shows(".#.... .#.... .#h...");
});

Deno.test("Escape discards text, and empty text is no step", () => {
  const sheet = typed("abc");
  sheet.editor.cancel();
  sheet.shows("...... ...... ......").drag("text", [[0, 0]]).editor.commit();
  assert.equal(sheet.editor.history.steps.length, 0);
});

Deno.test("text without anti-aliasing has whole pixels only, and is mirrored", () => {
  typed("ab", { antialias: false, mirror: "x" }).shows("#....# #....# ##..##");
});
