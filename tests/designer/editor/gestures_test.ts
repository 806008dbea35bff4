import assert from "node:assert/strict";
import { easel, rowsOf, snapshot } from "./easel.ts";

const RINGS = "rrrrr r.s.r rrrrr ..r..";

// Tool, what it shows, the picture or its size, the path, the settings, and the result.
// deno-fmt-ignore
const GESTURES = [
  ["pencil", "a click", [3, 2], [[1, 0]], {}, ".#. ..."],
  ["pencil", "no gaps in a quick stroke", [6, 3], [[0, 0], [5, 2]], {}, "##.... ..##.. ....##"],
  ["pencil", "corners", [3, 3], [[0, 0], [1, 0], [1, 1], [2, 1], [2, 2]], {}, "##. .## ..#"],
  ["pencil", "pixel-perfect", [3, 3], [[0, 0], [1, 0], [1, 1], [2, 1], [2, 2]], { pixelPerfect: true }, "#.. .#. ..#"],
  ["pencil", "pixel-perfect keeps a pixel that it crossed before", [5, 3], [[0, 1], [4, 1], [3, 0], [2, 0], [2, 1], [1, 1]], { pixelPerfect: true }, "...#. ##### ....."],
  ["pencil", "a round tip", [4, 4], [[2, 2]], { size: 4 }, ".##. #### #### .##."],
  ["pencil", "a square tip, cut off by the edge", [4, 3], [[0, 0]], { size: 3, tip: "square" }, "##.. ##.. ...."],
  ["pencil", "half alpha does not build up", [3, 1], [[0, 0], [2, 0], [0, 0]], { colour: "h" }, "hhh"],
  ["pencil", "a transparent colour erases", "rrr", [[1, 0]], { colour: "." }, "r.r"],
  ["pencil", "Shift keeps straight", [4, 2], [[0, 0], [3, 1, "shift"]], {}, "#### ...."],
  ["pencil", "a stroke that leaves and comes back", [3, 2], [[0, 0], [-9, 0], [-9, 1], [1, 1]], {}, "#.. ##."],
  ["polygon", "a diamond", [5, 5], [[0, 0], [4, 4]], { corners: 4, antialias: false }, "..#.. .###. ##### .###. ..#.."],
  ["polygon", "outlined and filled", [5, 5], [[0, 0], [4, 4]], { corners: 4, style: "both", antialias: false }, "..#.. .#o#. #ooo# .#o#. ..#.."],
  ["polygon", "a star", [7, 7], [[0, 0], [6, 6]], { shape: "star", corners: 4, antialias: false }, "...#... ...#... ...#... ####### ...#... ...#... ...#..."],
  ["polygon", "an arrow", [9, 5], [[0, 2], [8, 2]], { shape: "arrow", antialias: false }, ".....#... .....##.. ######### .....##.. .....#..."],
  ["brush", "hard", [5, 3], [[1, 1], [3, 1]], { size: 2, hardness: 100, antialias: false }, "####. ####. ....."],
  ["brush", "opacity", [3, 1], [[0, 0], [2, 0], [0, 0]], { size: 1, hardness: 100, opacity: 50 }, "hhh"],
  ["brush", "a smooth edge", [3, 3], [[-2, 1], [4, 1]], { size: 2, hardness: 100 }, "hhh ### hhh"],
  ["eraser", "a stroke", "rrr ggg", [[1, 0], [2, 0]], {}, "r.. ggg"],
  ["eraser", "opacity", "##", [[0, 0]], { opacity: 50 }, "h#"],
  ["spray", "drops within its circle", [5, 5], [[2, 2], [2, 2], [2, 2]], { size: 1 }, "..... ..... ..#.. ..... ....."],
  ["line", "only its last place", [4, 4], [[0, 0], [3, 0], [3, 3]], {}, "#... .#.. ..#. ...#"],
  ["line", "dashed", [9, 1], [[0, 0], [8, 0]], { dash: "dashed" }, "###..###."],
  ["line", "dotted", [5, 1], [[0, 0], [4, 0]], { dash: "dotted" }, "#.#.#"],
  ["line", "thick and dotted", [7, 2], [[1, 1], [6, 1]], { dash: "dotted", size: 2 }, "##..##. ##..##."],
  ["line", "smooth, on whole pixels when level", [5, 3], [[1, 1], [3, 1]], { antialias: true }, "..... .###. ....."],
  ["line", "Shift snaps level", [6, 2], [[0, 0], [5, 1, "shift"]], {}, "###### ......"],
  ["line", "Shift snaps to even steps", [7, 3], [[0, 0], [4, 2, "shift"]], {}, "##..... ..##... ....##."],
  ["rectangle", "drawn backwards", [5, 4], [[3, 2], [0, 0]], {}, "####. #..#. ####. ....."],
  ["rectangle", "filled", [3, 2], [[0, 0], [1, 1]], { style: "fill" }, "##. ##."],
  ["rectangle", "both", [4, 3], [[0, 0], [3, 2]], { style: "both" }, "#### #oo# ####"],
  ["rectangle", "thick", [5, 5], [[0, 0], [4, 4]], { size: 2 }, "##### ##### ##.## ##### #####"],
  ["rectangle", "corners", [5, 4], [[0, 0], [4, 3]], { radius: 1 }, ".###. #...# #...# .###."],
  ["rectangle", "Shift makes a square", [4, 3], [[0, 0], [2, 1, "shift"]], {}, "###. #.#. ###."],
  ["rectangle", "Ctrl draws from the centre", [5, 3], [[2, 1], [4, 2, "mod"]], {}, "##### #...# #####"],
  ["ellipse", "three across", [3, 3], [[0, 0], [2, 2]], {}, ".#. #.# .#."],
  ["ellipse", "seven across", [7, 7], [[0, 0], [6, 6]], { style: "both" }, "..###.. .#ooo#. #ooooo# #ooooo# #ooooo# .#ooo#. ..###.."],
  ["ellipse", "a flat one reaches its ends", [9, 2], [[0, 0], [8, 1]], {}, "######### #########"],
  ["fill", "joined pixels", RINGS, [[0, 0]], {}, "##### #.s.# ##### ..#.."],
  ["fill", "tolerance", RINGS, [[0, 0]], { tolerance: 15 }, "##### #.#.# ##### ..#.."],
  ["fill", "not contiguous", RINGS, [[1, 1]], { contiguous: false }, "rrrrr r#s#r rrrrr ##r##"],
  ["fill", "not through a diagonal", ".r r.", [[0, 0]], {}, "#r r."],
  ["fill", "each mirror side to its own border", ".r...", [[0, 0]], { mirror: "x" }, "#r###"],
  ["gradient", "to transparent", [5, 1], [[1, 0], [3, 0]], { other: "." }, "##h.."],
  ["gradient", "radial", [5, 1], [[2, 0], [4, 0]], { other: ".", spread: "radial" }, ".h#h."],
  ["gradient", "dithered", [3, 4], [[0, 0], [2, 0]], { dither: true }, "##o #oo ##o #oo"],
  ["move", "the whole layer", "rg. ...", [[0, 0], [1, 1]], {}, "... .rg"],
  ["move", "Shift keeps straight", "r.. ...", [[0, 0], [2, 1, "shift"]], {}, "..r ..."],
];

for (const [tool, what, start, path, settings, expected] of GESTURES) {
  Deno.test(`${tool}: ${what}, with Escape, undo and redo`, () => {
    const sheet = easel(...[start].flat());
    const { editor } = sheet;
    const before = snapshot(editor);

    const gesture = sheet.hold(tool, path, settings);
    sheet.shows(expected);
    gesture.onCancel();
    assert.deepEqual(snapshot(editor), before);
    assert.equal(editor.history.steps.length, 0);

    sheet.drag(tool, path, settings).shows(expected);
    assert.equal(editor.history.steps.length, 1);
    editor.undo();
    assert.deepEqual(snapshot(editor), before);
    editor.redo();
    sheet.shows(expected);
  });
}

Deno.test("Shift+click joins to the end of the last stroke", () => {
  easel(4, 2).drag("pencil", [[0, 0]]).drag("pencil", [[3, 1, "shift"]]).shows("##.. ..##");
});

Deno.test("a gesture that changes nothing is not a step", () => {
  const sheet = easel("#.");
  sheet.drag("pencil", [[0, 0]]).drag("eraser", [[1, 0]]).drag("fill", [[9, 9]]);
  sheet.drag("move", [[0, 0], [1, 0], [0, 0]]).drag("gradient", [[0, 0]]).drag("marquee", [[0, 0]]);
  assert.equal(sheet.editor.history.steps.length, 0);
});

Deno.test("undo in the middle of a stroke ends it", () => {
  const sheet = easel(3, 1);
  const gesture = sheet.hold("pencil", [[0, 0]]);
  sheet.editor.undo();
  gesture.onMove({ x: 2, y: 0 });
  gesture.onRelease();
  sheet.shows("...");
});

Deno.test("the spray goes on while it is held still", () => {
  const sheet = easel(16, 16);
  const gesture = sheet.hold("spray", [[8, 8]]);
  const drops = () => rowsOf(sheet.cel).join("").replaceAll(".", "").length;
  const first = drops();
  for (let tick = 0; tick < 10; tick++) gesture.onTick();
  assert.ok(first > 0 && drops() > first);
});

Deno.test("large shapes have no seams between the blocks that they are painted in", () => {
  const sheet = easel(300, 200).drag("ellipse", [[0, 0], [299, 199]]);
  sheet.drag("fill", [[150, 100]], { colour: "r" });
  const both = easel(300, 200).drag("ellipse", [[0, 0], [299, 199]], { style: "both", other: "r" });
  assert.deepEqual(sheet.cel, both.cel);
  for (const row of rowsOf(both.cel)) assert.match(row, /^\.*#+r*#+\.*$/);
});

Deno.test("the eyedropper follows the pointer, and Escape gives the old colour back", () => {
  const sheet = easel("rh");
  sheet.hold("eyedropper", [[0, 0], [1, 0], [7, 0]], { colour: "g" }).onCancel();
  assert.deepEqual(sheet.picked, [[255, 0, 0, 255], [0, 0, 0, 128], [0, 255, 0, 255]]);
});

Deno.test("the hand pans, and Escape pans back", () => {
  const sheet = easel(4, 4);
  sheet.hold("hand", [[1, 1], [3, 2]]).onCancel();
  assert.deepEqual(sheet.pans, [{ x: 2, y: 1 }, { x: -2, y: -1 }]);
});
