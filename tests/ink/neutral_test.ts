import assert from "node:assert/strict";
import { neutralBackgrounds, neutralBackgroundsOfPng } from "../../lib/ink/neutral.ts";
import { CLEAR, filled, png, RED, WHITE } from "../support/images.ts";
import { bitmapOfRows, BLACK, blockRows } from "./icons.ts";

function backgroundsOf(rows) {
  const bitmap = bitmapOfRows(rows);
  const backgrounds = neutralBackgrounds(bitmap);
  assert.deepEqual(neutralBackgroundsOfPng(png(rows)), backgrounds);
  return backgrounds;
}

Deno.test("an icon in one grey is known with the backgrounds on which it vanishes", () => {
  const cases = [
    [BLACK, ["dark"]],
    [[0, 0, 0, 138], ["dark"]],
    [[0x2c, 0x3e, 0x50, 255], ["dark"]],
    [[0xf1, 0xf1, 0xf1, 255], ["light"]],
    [[0xc3, 0xcc, 0xdf, 255], ["light"]],
    [[128, 128, 128, 255], []],
  ];
  for (const [colour, expected] of cases) {
    assert.deepEqual(backgroundsOf(blockRows(() => colour)), expected, `${colour}`);
  }
});

Deno.test("neither a second opacity nor a pale fringe is a second colour", () => {
  assert.deepEqual(backgroundsOf(blockRows((x) => [0, 0, 0, x < 8 ? 255 : 80])), ["dark"]);
  assert.deepEqual(backgroundsOf(blockRows((x) => x === 4 ? [200, 200, 200, 40] : BLACK)), [
    "dark",
  ]);
});

Deno.test("colours, two greys, opaque pictures and shadows are no such icons", () => {
  const shadow = filled(32, 32).map((row) => row.map((_, x) => [0, 0, 0, 4 * x]));
  const cases = {
    "dark red": blockRows(() => [96, 0, 0, 255]),
    "nearly black red": blockRows(() => [32, 0, 0, 255]),
    pink: blockRows(() => [255, 224, 224, 255]),
    "one red pixel at the end": blockRows((x, y) => x === 11 && y === 11 ? RED : BLACK),
    "black and white": blockRows((x) => x < 8 ? BLACK : WHITE),
    "faded colours": blockRows((x) => x < 8 ? [196, 180, 136, 102] : [150, 170, 196, 102]),
    "faded greys": blockRows((x) => x < 8 ? [200, 200, 200, 102] : [140, 140, 140, 102]),
    // Each pixel is too faint to be measured against the grey, but together they are a second tone.
    "faint white beside black": blockRows((x) => x < 8 ? BLACK : [255, 255, 255, 120]),
    opaque: filled(16, 16, BLACK),
    empty: filled(16, 16, CLEAR),
    shadow,
  };
  for (const [name, rows] of Object.entries(cases)) {
    assert.equal(backgroundsOf(rows), undefined, name);
  }
});
