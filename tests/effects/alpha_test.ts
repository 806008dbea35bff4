import assert from "node:assert/strict";
import { applyEffect, EFFECTS } from "../../lib/effects/effects.ts";
import { BLACK, CLEAR, disc, paint, photo, pixel, pixels, RED, WHITE } from "./bitmaps.ts";

const visible = (bitmap) => pixels(bitmap).map((each) => each[3] === 0 ? CLEAR : each);
const dot = (color) => paint(7, 7, (x, y) => x === 3 && y === 3 ? color : CLEAR);

Deno.test("a white icon on transparent black gets no dark fringe", () => {
  for (
    const [name, params] of [
      ["resize", { width: 7 }],
      ["resize", { width: 61 }],
      ["rotate", { angle: 33 }],
      ["blur", { radius: 3 }],
      ["smooth", { mode: "more" }],
    ]
  ) {
    const shown = pixels(applyEffect(disc(WHITE, CLEAR), name, params)).filter((each) => each[3]);
    assert.ok(shown.some((each) => each[3] < 200), name);
    assert.deepEqual(new Set(shown.flatMap((each) => each.slice(0, 3))), new Set([255]), name);
  }
});

Deno.test("no effect lets the colour under transparent pixels show", () => {
  const icon = (hidden) => disc([200, 120, 40, 255], hidden);
  for (const { name } of EFFECTS) {
    const params = { resize: { width: 9 }, rotate: { angle: 20 } }[name];
    const [a, b] = [CLEAR, [9, 255, 99, 0]].map((each) => applyEffect(icon(each), name, params));
    assert.deepEqual(visible(a), visible(b), name);
  }
});

Deno.test("half-transparent over transparent does not darken", () => {
  const half = [200, 100, 50, 128];
  const shadowed = applyEffect(dot(half), "drop-shadow", { x: 2, y: 1, blur: 0, color: "#00f" });
  assert.deepEqual([pixel(shadowed, 3, 3), pixel(shadowed, 5, 4)], [half, [0, 0, 255, 64]]);
  assert.deepEqual(pixel(applyEffect(dot(half), "opacity"), 3, 3), [200, 100, 50, 64]);
  assert.deepEqual(pixel(applyEffect(dot(half), "flatten"), 3, 3), [227, 177, 152, 255]);
});

Deno.test("colour effects give the expected colour and leave alpha alone", () => {
  for (
    const [name, params, expected] of [
      ["grayscale", {}, [124, 124, 124]],
      ["invert", {}, [55, 155, 205]],
      ["sepia", {}, [144, 120, 91]],
      ["posterize", { levels: 2 }, [255, 0, 0]],
      ["solarize", { threshold: 100 }, [55, 155, 50]],
      ["tint", { color: [0, 0, 250] }, [100, 50, 150]],
      ["recolor", { color: "#123456" }, [0x12, 0x34, 0x56]],
    ]
  ) {
    const result = applyEffect(dot([200, 100, 50, 77]), name, params);
    assert.deepEqual([pixel(result, 3, 3), pixel(result, 0, 0)[3]], [[...expected, 77], 0], name);
  }
});

Deno.test("transparent pixels have no say in autocontrast and equalize", () => {
  for (const name of ["autocontrast", "equalize"]) {
    const padded = applyEffect(photo(), "pad");
    assert.deepEqual(
      visible(applyEffect(padded, name)),
      visible(applyEffect(applyEffect(photo(), name), "pad")),
      name,
    );
  }
});

Deno.test("find-edges shows the outline of a shape of any colour, and keeps its alpha", () => {
  for (const color of [BLACK, WHITE, [200, 100, 50, 90]]) {
    const square = applyEffect(paint(3, 3, () => color), "pad", { margin: 1 });
    const row = pixels(applyEffect(square, "find-edges")).slice(10, 15);
    const [edge, inside] = [[255, 255, 255, color[3]], [0, 0, 0, color[3]]];
    assert.deepEqual(row, [CLEAR, edge, inside, edge, CLEAR]);
  }
});

Deno.test("an outline is as wide as asked on every side", () => {
  const rows = (params) =>
    pixels(applyEffect(dot(RED), "outline", params))
      .map(([red, , , alpha]) => red ? "R" : alpha === 255 ? "#" : alpha ? "+" : ".")
      .join("").match(/.{7}/g).slice(1, 6).join(" ");
  assert.equal(rows({ smooth: false }), "....... ...#... ..#R#.. ...#... .......");
  assert.equal(rows({ smooth: false, width: 2 }), "..###.. .#####. .##R##. .#####. ..###..");
  assert.equal(rows({}), "....... ..+#+.. ..#R#.. ..+#+.. .......");
});

Deno.test("removing the background keeps enclosed areas and leaves no halo", () => {
  const source = disc(BLACK, WHITE);
  source.data.set(WHITE, (10 * 24 + 12) * 4);
  const result = applyEffect(source, "remove-background", { tolerance: 0 });
  assert.deepEqual([pixel(result, 0, 0)[3], pixel(result, 12, 10)], [0, WHITE]);
  const shown = pixels(result).filter((each) => each[3] > 0);
  assert.equal(shown.filter((each) => each[0] > 100).length, 1);
  assert.equal(pixel(applyEffect(source, "color-to-transparent"), 12, 10)[3], 0);
});

Deno.test("an image with a transparent background has none to remove", () => {
  assert.deepEqual(applyEffect(disc(BLACK, CLEAR), "remove-background"), disc(BLACK, CLEAR));
});

Deno.test("softness turns a blend with the key into transparency", () => {
  const params = { tolerance: 0, softness: 255 };
  const result = applyEffect(dot([255, 155, 155, 255]), "color-to-transparent", params);
  assert.deepEqual(pixel(result, 3, 3), [255, 0, 0, 100]);
});
