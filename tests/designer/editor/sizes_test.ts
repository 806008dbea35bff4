import assert from "node:assert/strict";
import fc from "fast-check";
import { resizeCanvas } from "../../../designer/editor/operations/canvas.ts";
import { addLayer } from "../../../designer/editor/operations/layers.ts";
import { addSizes, fillSize, removeSize } from "../../../designer/editor/operations/sizes.ts";
import { flattenFrame } from "../../../designer/editor/project.ts";
import { sizesOf } from "../../../designer/editor/sizes.ts";
import { framesOfSheet } from "../../../designer/editor/sprite_sheet.ts";
import { bitmapOf, easel, rowsOf } from "./easel.ts";

const square = (side) => ({ width: side, height: side });
const pictures = ({ state }) =>
  sizesOf(state.project).map((size) => rowsOf(flattenFrame(size, 0)).join(" "));

Deno.test("each size is drawn on its own, and can be filled from another", () => {
  const sheet = easel("r. .b");
  const { editor } = sheet;
  addSizes(editor, [square(4)]);
  sheet.drag("pencil", [[3, 0]]);
  editor.activateSize(square(2));
  sheet.drag("pencil", [[0, 1]], { colour: "g" });
  assert.deepEqual(pictures(editor), ["r. gb", "rr.# rr.. ..bb ..bb"]);
  assert.throws(
    () => editor.edit("", (draft) => resizeCanvas(draft, square(4), { x: 0, y: 0 })),
    /size 4 already/,
  );
  editor.activateSize(square(4));
  fillSize(editor, square(2));
  assert.deepEqual(pictures(editor), ["r. gb", "rr.. rr.. ggbb ggbb"]);
});

Deno.test("any work on sizes is undone and redone, whichever size is in hand", () => {
  const other = ({ state: { project } }, n) => project.otherSizes?.[n % project.otherSizes.length];
  const moves = [
    ({ editor }, n) => addSizes(editor, [square(n + 1)]),
    ({ editor }) => removeSize(editor),
    ({ editor }) => addLayer(editor),
    ({ editor }, n) => other(editor, n) && fillSize(editor, other(editor, n)),
    ({ editor }, n) => other(editor, n) && editor.activateSize(other(editor, n)),
    (sheet, n) => sheet.drag("pencil", [[0, 0], [n, n]], { colour: "rgb"[n % 3] }),
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...moves), fc.nat(5)), {
    minLength: 8,
    maxLength: 25,
  });
  fc.assert(
    fc.property(steps, (work) => {
      const sheet = easel("r. .b");
      const { editor } = sheet;
      const seen = [pictures(editor)];
      for (const [move, n] of work) {
        move(sheet, n);
        seen[editor.history.position] = pictures(editor);
      }
      for (const position of [...[...seen.keys()].reverse(), ...seen.keys()]) {
        editor.travel(position);
        assert.deepEqual(pictures(editor), seen[position]);
      }
    }),
    { seed: 17, numRuns: 60 },
  );
});

Deno.test("a sheet is cut row by row, without the empty cells at its end", () => {
  const layout = { width: 2, height: 1, spacing: 1, margin: 1 };
  const { layers, frames } = framesOfSheet(bitmapOf("oooooo orgo.. oooooo obbo.."), layout, 40);
  assert.deepEqual(layers[0].cels.flatMap(rowsOf), ["rg", "..", "bb"]);
  assert.deepEqual(frames, Array(3).fill({ delay: 40 }));
  assert.throws(() => framesOfSheet(bitmapOf("r"), layout, 40), /No frame/);
});
