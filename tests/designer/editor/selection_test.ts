import assert from "node:assert/strict";
import { copyPixels, cutPixels, pastePixels } from "../../../designer/editor/clipboard.ts";
import { applyEffectStep } from "../../../designer/editor/operations/effects.ts";
import { addLayer, changeLayer } from "../../../designer/editor/operations/layers.ts";
import { maskEdges } from "../../../designer/editor/selection/mask.ts";
import {
  deleteSelected,
  deselect,
  invertSelection,
  selectAll,
} from "../../../designer/editor/selection/select.ts";
import {
  flipSelected,
  moveSelected,
  rotateSelected,
} from "../../../designer/editor/selection/transform.ts";
import { bitmapOf, easel, rows, rowsOf } from "./easel.ts";

const CENTRE = { x: 2, y: 1 };

// deno-fmt-ignore
const MARKS = [
  ["marquee", [[2, 1], [9, -5]], {}, "..### ..### ..... ....."],
  ["marquee", [[0, 0], [2, 1, "shift"]], {}, "###.. ###.. ###.. ....."],
  ["lasso", [[0, 0], [3, 0], [0, 3]], {}, "####. ###.. ##... #...."],
  ["wand", [[0, 0]], {}, "##... #.... ..... ....."],
  ["wand", [[0, 0]], { contiguous: false }, "##..# #.... ..... ....."],
  ["wand", [[0, 0]], { tolerance: 15 }, "###.. #.... ..... ....."],
];

for (const [tool, path, settings, expected] of MARKS) {
  Deno.test(`${tool} selects ${expected}, with Escape, undo and redo`, () => {
    const sheet = easel("rrs.r r.... ..... .....");
    const { editor } = sheet;
    sheet.hold(tool, path, settings).onCancel();
    assert.equal(editor.state.selection, undefined);
    sheet.drag(tool, path, settings).selects(expected);
    assert.equal(editor.state.version, 0, "selecting leaves the document saved");
    editor.undo();
    assert.equal(editor.state.selection, undefined);
    editor.redo();
    sheet.selects(expected);
  });
}

Deno.test("Shift adds, Alt and the right button subtract, and a click deselects", () => {
  const sheet = easel(6, 1).drag("marquee", [[0, 0], [1, 0]]);
  sheet.drag("marquee", [[3, 0, "shift"], [4, 0, "shift"]]).selects("##.##.");
  sheet.drag("marquee", [[1, 0, "alt"]]).selects("#..##.");
  sheet.drag("marquee", [[4, 0]], { right: true }).selects("#..#..");
  invertSelection(sheet.editor);
  sheet.selects(".##.##").drag("marquee", [[0, 0]]).selects("......");
});

Deno.test("moved pixels give back what they passed over, until they are put down", () => {
  const sheet = easel("rh.gb").drag("marquee", [[0, 0], [1, 0]]);
  sheet.drag("marquee", [[0, 0], [3, 0]]).shows("...r?").selects("...##");
  sheet.drag("marquee", [[3, 0], [-1, 0]]).shows("h..gb");
  sheet.drag("marquee", [[0, 0], [3, 0]]).shows("..r?b");
  deselect(sheet.editor);
  sheet.editor.undo();
  sheet.editor.edit("Nudge", (draft) => moveSelected(draft, { x: -1, y: 0 }));
  sheet.shows(".rhgb");
});

Deno.test("drawing puts floating pixels down", () => {
  const sheet = easel("r.g.").drag("wand", [[0, 0]]).drag("move", [[0, 0], [2, 0]]);
  sheet.drag("pencil", [[2, 0]]).drag("move", [[2, 0], [3, 0]]).shows("...#");
});

Deno.test("Ctrl+drag moves a copy, and only the selected outline moves", () => {
  const sheet = easel("rg.. rrbb").drag("wand", [[0, 0]]);
  sheet.drag("wand", [[0, 0, "mod"], [2, 0]]).shows("rgr. rrrr").selects("..#. ..##");
});

Deno.test("grips scale, and scaling down then up loses nothing", () => {
  const sheet = easel("rg.. b#.. .... ....").drag("marquee", [[0, 0], [1, 1]]);
  sheet.drag("move", [[1.75, 1.75], [0.75, 0.75]]).selects("#... .... .... ....");
  sheet.drag("move", [[0.75, 0.75], [3.75, 1, "shift"]]).shows("rrgg rrgg bb## bb##");
  sheet.drag("move", [[-0.75, 1.5], [1.25, 3]]).shows("..rg ..rg ..b# ..b#");
});

Deno.test("the grip above the selection rotates it", () => {
  const sheet = easel("... rgb ...").drag("marquee", [[0, 1], [2, 1]]);
  sheet.drag("marquee", [[1, -0.7], [5, 1.2, "shift"]]).shows(".r. .g. .b.").selects(".#. .#. .#.");
});

Deno.test("flips and quarter turns take the outline with them, and four turns come home", () => {
  const sheet = easel(".... .rg. ....").drag("marquee", [[1, 1], [2, 1]]);
  const { editor } = sheet;
  editor.edit("Flip", (draft) => flipSelected(draft, "horizontal"));
  editor.edit("Rotate", (draft) => rotateSelected(draft, 90));
  sheet.shows(".... .g.. .r..").selects(".... .#.. .#..");
  for (let turn = 0; turn < 3; turn++) editor.edit("Rotate", (draft) => rotateSelected(draft, 90));
  sheet.shows(".... .gr. ....");
});

Deno.test("cut, then paste on another layer, keeps the place and the outline", () => {
  const sheet = easel("..rg ..rr").drag("wand", [[2, 0]]);
  const cut = cutPixels(sheet.editor);
  assert.deepEqual(rowsOf(cut), rows("r. rr"));
  sheet.shows("...g ....");
  addLayer(sheet.editor);
  pastePixels(sheet.editor, cut, CENTRE);
  sheet.shows("..r. ..rr").selects("..#. ..##");
});

Deno.test("a picture from elsewhere lands in the middle, and deleting it uncovers the layer", () => {
  const sheet = easel("gggg gggg");
  selectAll(sheet.editor);
  copyPixels(sheet.editor);
  pastePixels(sheet.editor, bitmapOf("r. bb"), CENTRE);
  sheet.shows("grgg gbbg");
  deleteSelected(sheet.editor);
  sheet.shows("gggg gggg");
});

Deno.test("a paste that is larger than the canvas keeps what hangs over", () => {
  const sheet = easel(2, 1);
  pastePixels(sheet.editor, bitmapOf("rgb#"), CENTRE);
  sheet.shows("rg").drag("move", [[1, 0], [-1, 0]]).shows("b#");
});

Deno.test("a mask's border is the fewest straight runs", () => {
  const edges = maskEdges({ x: 5, y: 5, width: 2, height: 2, bits: Uint8Array.of(1, 0, 1, 1) });
  assert.deepEqual(
    edges.join("").match(/..../g).sort(),
    ["0002", "0010", "0222", "1011", "1121", "2122"],
  );
});

Deno.test("pixels float on, off the canvas too, through other steps and an effect", () => {
  const sheet = easel("r#.");
  const { editor } = sheet;
  sheet.drag("marquee", [[0, 0], [1, 0]]);
  editor.edit("Move", (draft) => moveSelected(draft, { x: 2, y: 0 }));
  for (const visible of [false, true]) {
    editor.edit("Show", (draft) => changeLayer(draft, 0, { visible }));
  }
  editor.edit("Invert", (draft) => applyEffectStep(draft, { name: "invert", params: {} }));
  editor.edit("Move", (draft) => moveSelected(draft, { x: -2, y: 0 }));
  assert.deepEqual([...sheet.cel.data], [
    0,
    255,
    255,
    255,
    255,
    255,
    255,
    255,
    0,
    0,
    0,
    0,
  ]);
});
