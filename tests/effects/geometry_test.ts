import assert from "node:assert/strict";
import { applyEffect } from "../../lib/effects/effects.ts";
import { flip, rotateQuarters } from "../../lib/effects/orient.ts";
import { fitWithin, resize } from "../../lib/effects/resize.ts";
import { LimitError } from "../../lib/base/errors.ts";
import { CLEAR, paint, photo, pixel, pixels, RED } from "./bitmaps.ts";

// 1 2 3
// 4 5 6
const numbered = paint(3, 2, (x, y) => [y * 3 + x + 1, 0, 0, 100]);
const layout = ({ width, data }) =>
  data.filter((_, i) => i % 4 === 0).join("").match(new RegExp(`.{${width}}`, "g")).join("/");

Deno.test("pixels land exactly where they belong", () => {
  for (
    const [name, params, expected] of [
      ["rotate", { angle: 90 }, "41/52/63"],
      ["rotate", { angle: 180 }, "654/321"],
      ["rotate", { angle: 270 }, "36/25/14"],
      ["rotate", { angle: -90 }, "36/25/14"],
      ["rotate", { angle: 360 }, "123/456"],
      ["flip", {}, "321/654"],
      ["flip", { direction: "vertical" }, "456/123"],
      ["crop", { x: 1 }, "23/56"],
      ["crop", { y: 1, width: 2, height: 9 }, "45"],
      ["pad", { margin: 1 }, "00000/01230/04560/00000"],
      ["resize", { scale: 2, filter: "nearest" }, "112233/112233/445566/445566"],
    ]
  ) assert.equal(layout(applyEffect(numbered, name, params)), expected, JSON.stringify(params));
});

Deno.test("turning and flipping work on wide images and on unaligned views", () => {
  const source = photo(150, 70);
  const data = new Uint8ClampedArray(source.data.length + 1).subarray(1);
  data.set(source.data);
  const turned = rotateQuarters({ ...source, data }, 1);
  assert.deepEqual(turned, paint(70, 150, (x, y) => pixel(source, y, 69 - x)));
  assert.deepEqual(rotateQuarters(source, 2), flip(flip(source, "vertical"), "horizontal"));
});

Deno.test("a free rotation goes clockwise, keeps the area and opens clear corners", () => {
  const nearly = applyEffect(photo(20, 20), "rotate", { angle: 89.999, expand: false });
  assert.deepEqual(nearly, rotateQuarters(photo(20, 20), 1));
  const turned = applyEffect(paint(20, 10, () => RED), "rotate", { angle: 30 });
  assert.deepEqual([turned.width, turned.height, pixel(turned, 0, 0)], [23, 19, CLEAR]);
  const area = pixels(turned).reduce((sum, each) => sum + each[3] / 255, 0);
  assert.ok(Math.abs(area - 200) < 3, `${area}`);
});

Deno.test("resize fits 40x30 as asked", () => {
  for (
    const [params, expected] of [
      [{ width: 20, height: 20 }, [20, 20]],
      [{ width: 20 }, [20, 15]],
      [{ height: 60 }, [80, 60]],
      [{ width: 80, height: 80, fit: "contain" }, [80, 60]],
      [{ width: 80, height: 80, fit: "shrink" }, [40, 30]],
      [{ height: 15, fit: "shrink" }, [20, 15]],
      [{ width: 10, height: 10, fit: "cover", scale: 2 }, [20, 20]],
      [{ width: 500, height: 1 }, [500, 1]],
      [{ scale: 0.01 }, [1, 1]],
    ]
  ) {
    const { width, height } = applyEffect(photo(), "resize", params);
    assert.deepEqual([width, height], expected, JSON.stringify(params));
  }
  const box = { width: 100, height: 100 };
  assert.deepEqual(fitWithin({ width: 4032, height: 3024 }, box), { width: 100, height: 75 });
  assert.deepEqual(fitWithin({ width: 5000, height: 2 }, box), { width: 100, height: 1 });
});

Deno.test("impossible sizes are refused", () => {
  assert.throws(() => resize(numbered, 60000, 60000), LimitError);
  assert.throws(() => resize(numbered, 0, 2.5), /cannot resize to 0x2.5/);
  assert.throws(() => applyEffect(numbered, "crop", { x: 3 }), /outside the image of 3x2/);
});
