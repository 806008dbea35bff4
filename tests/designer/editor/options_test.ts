import assert from "node:assert/strict";
import { flip } from "../../../lib/effects/orient.ts";
import { addLayer } from "../../../designer/editor/operations/layers.ts";
import { showText } from "../../../designer/editor/tools/text.ts";
import { TOOLS } from "../../../designer/editor/tools/tools.ts";
import { easel } from "./easel.ts";

const PATH = [[2, 2], [3, 2], [3, 3], [9, 5], [13, 11]];

// Values for each option that differ from one another, and from every tool's first.
const OTHERS = {
  size: [2, 3],
  hardness: [10, 50],
  opacity: [20, 60],
  radius: [1, 3],
  shape: ["star", "arrow"],
  corners: [3, 6],
  tolerance: [20, 255],
  density: [5, 90],
  fontSize: [20],
  font: ["serif"],
  tip: ["round", "square"],
  dash: ["dashed", "dotted"],
  style: ["outline", "fill", "both"],
  spread: ["radial"],
  sample: ["layer"],
  combine: ["add", "subtract", "intersect"],
};
// The settings under which an option has anything to do.
const NEEDS = {
  tip: { size: 5 },
  "eraser hardness": { size: 5, antialias: true },
  "eraser antialias": { size: 5 },
  "rectangle antialias": { radius: 3 },
  "polygon size": { style: "outline" },
};

function outcome(tool, settings) {
  const stripes = "rrrrssgggrrrrrrr ".repeat(12) + "................ ".repeat(4);
  const sheet = easel(stripes);
  if ("sample" in settings) addLayer(sheet.editor);
  if (TOOLS[tool].kind === "select") sheet.drag("marquee", [[3, 4], [14, 14]]);
  // The grip at the selection's lower right corner.
  const path = "smooth" in settings ? [[14.75, 14.75], [11, 11]] : PATH;
  sheet.drag(tool, tool === "text" ? [PATH[0]] : path, settings);
  showText(sheet.context("text", settings), { text: "abc" });
  const { selection } = sheet.editor.state;
  return JSON.stringify([[...sheet.cel.data], sheet.picked, selection && { ...selection }]);
}

for (const [tool, { defaults, unused }] of Object.entries(TOOLS)) {
  for (const [option, first] of Object.entries(defaults)) {
    Deno.test(`${tool}: each value of ${option} gives another result`, () => {
      const base = NEEDS[`${tool} ${option}`] ?? NEEDS[option] ?? {};
      const values = new Set([first, ...typeof first === "boolean" ? [!first] : OTHERS[option]]);
      const results = [...values].map((value) => outcome(tool, { ...base, [option]: value }));
      assert.ok(values.size > 1);
      assert.equal(new Set(results).size, values.size);
      assert.ok(!unused?.({ ...defaults, ...base }).includes(option), "it is shown as unused");
    });
  }
}

const PAINTS = Object.keys(TOOLS).filter((tool) => TOOLS[tool].kind === "paint");

for (const tool of PAINTS) {
  Deno.test(`${tool}: mirroring is exact for even and odd sizes of tip and canvas`, () => {
    for (const [width, height] of [[16, 15], [15, 16]]) {
      for (const size of [1, 2, 3, 4]) {
        for (const mirror of ["x", "y", "xy"]) {
          for (
            const extra of [{ pixelPerfect: true }, { antialias: true, opacity: 50, dither: true }]
          ) {
            const settings = { size, mirror, ...extra };
            const sheet = easel(width, height);
            if (tool === "eraser") sheet.drag("fill", [[0, 0]]);
            const blank = sheet.cel.data.slice();
            sheet.drag(tool, [[2.2, 1.9], [3, 2], [3, 3], [10.3, 9.1]], settings);
            showText(sheet.context("text", settings), { text: "abc" });
            assert.notDeepEqual(sheet.cel.data, blank);
            if (mirror.includes("x")) assert.deepEqual(flip(sheet.cel, "horizontal"), sheet.cel);
            if (mirror.includes("y")) assert.deepEqual(flip(sheet.cel, "vertical"), sheet.cel);
          }
        }
      }
    }
  });

  Deno.test(`${tool}: only selected pixels change`, () => {
    const paint = (selected) => {
      const sheet = easel("rrrrrrrr ".repeat(8));
      if (selected) {
        sheet.drag("marquee", [[0, 0], [3, 7]]).drag("marquee", [[0, 0, "alt"], [7, 1]]);
      }
      const settings = { size: 3, density: 100 };
      sheet.drag(tool, [[1, 1], [6, 1], [1, 6], [2, 3]], settings);
      showText(sheet.context("text", settings), { text: "abcde" });
      return sheet.cel.data;
    };
    const isSelected = (at) => (at >> 2) % 8 < 4 && at >> 5 > 1;
    const untouched = easel("rrrrrrrr ".repeat(8)).cel.data;
    const expected = paint(false).map((value, at) => isSelected(at) ? value : untouched[at]);
    assert.notDeepEqual(expected, untouched);
    assert.notDeepEqual(expected, paint(false));
    assert.deepEqual(paint(true), expected);
  });
}
