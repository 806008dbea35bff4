import assert from "node:assert/strict";
import { forDarkBackground, needsSwap } from "../../lib/ink/recolor.ts";
import { bitmapOf } from "../designer/support/pictures.ts";

const [BLACK, WHITE, CLEAR] = [[0, 0, 0, 255], [255, 255, 255, 255], [0, 0, 0, 0]];
const [TEXT, BACKGROUND] = [[236, 236, 236, 255], [34, 34, 34, 255]];

/** The twin of three nested squares, as its colours from the outside in. */
function twinOf(...rings) {
  const picture = bitmapOf(9, 9, (x, y) => rings[Math.min(x, y, 8 - x, 8 - y, 2)]);
  const { data } = forDarkBackground(picture, needsSwap(picture));
  return [0, 1, 2].map((ring) => [...data.subarray(ring * 40, ring * 40 + 4)]);
}

Deno.test("greys swap only where a dark background needs it", () => {
  const orange = [255, 160, 0, 255];
  const cases = [
    [[CLEAR, BLACK, WHITE], [CLEAR, TEXT, BACKGROUND]],
    [[CLEAR, [0, 0, 0, 60], CLEAR], [CLEAR, [236, 236, 236, 60], CLEAR]],
    [[WHITE, WHITE, BLACK], [BACKGROUND, BACKGROUND, TEXT]],
    [[CLEAR, WHITE, WHITE], [CLEAR, WHITE, WHITE]],
    [[CLEAR, orange, WHITE], [CLEAR, orange, WHITE]],
    [[BLACK, BLACK, WHITE], [BLACK, BLACK, WHITE]],
  ];
  for (const [rings, expected] of cases) assert.deepEqual(twinOf(...rings), expected);
});

Deno.test("a dark colour keeps its hue and reaches a contrast of 3 to 1", () => {
  const luminance = (colour) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, share, i) => sum + share * (colour[i] / 255) ** 2.2, 0);
  const strongest = (colour) => colour.indexOf(Math.max(...colour.slice(0, 3)));
  for (const colour of [[0, 0, 128], [0, 0, 255], [120, 0, 0], [0, 90, 20], [80, 0, 120]]) {
    const [, twin] = twinOf(CLEAR, [...colour, 255], CLEAR);
    assert.equal(strongest(twin), strongest(colour));
    assert.ok((luminance(twin) + 0.05) / (luminance(BACKGROUND) + 0.05) >= 3, `${colour}: ${twin}`);
  }
});
