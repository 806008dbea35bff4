import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import fc from "fast-check";
import { applyEffect, applyEffects, EFFECTS } from "../../lib/effects/effects.ts";
import { OptionError } from "../../lib/base/errors.ts";
import { BLACK, disc, paint, photo, pixel, WHITE } from "./bitmaps.ts";

const SOURCES = [
  photo(),
  disc([200, 120, 40, 255], [0, 0, 0, 0]),
  disc(BLACK, WHITE),
  disc([235, 235, 235, 255], WHITE),
];
// Values without which some of the others have nothing to act on.
const BASES = { resize: { width: 50, height: 50 }, crop: { x: 1 }, rotate: { angle: 20 } };

function otherValues(parameter) {
  if (parameter.kind === "choice") return parameter.choices;
  if (parameter.kind === "boolean") return [true, false];
  if (parameter.kind === "color") return [parameter.default, "#c87828"];
  const step = parameter.default + parameter.step * 10 > parameter.max ? -10 : 10;
  return [parameter.default, parameter.default + parameter.step * step];
}

const outcome = (name, params) =>
  SOURCES.map((source) => applyEffect(source, name, { ...BASES[name], ...params }))
    .map(({ width, data }) => `${width}:${data}`).join();

Deno.test("every effect, and every value of every option, changes the result", () => {
  for (const { name, parameters } of EFFECTS) {
    assert.notEqual(outcome(name, {}), outcome("pad", { margin: 0 }), name);
    for (const [key, parameter] of Object.entries(parameters)) {
      const outcomes = otherValues(parameter).map((value) => outcome(name, { [key]: value }));
      assert.equal(new Set(outcomes).size, outcomes.length, `${name}: ${key}`);
    }
  }
});

function anyValue({ kind, choices, slider, min, max }) {
  if (kind === "choice") return fc.constantFrom(...choices);
  if (kind === "boolean") return fc.boolean();
  if (kind === "color") return fc.array(fc.nat(255), { minLength: 3, maxLength: 3 });
  const range = { min: slider?.[0] ?? min, max: Math.min(slider?.[1] ?? max, 40) };
  return kind === "integer" ? fc.integer(range) : fc.double({ ...range, noNaN: true });
}

Deno.test("any values on any small bitmap give a new bitmap and leave the source alone", () => {
  const side = fc.integer({ min: 1, max: 6 });
  const bytes = fc.uint8Array({ minLength: 144, maxLength: 144 });
  for (const { name, parameters, changesSize } of EFFECTS) {
    const entries = Object.entries(parameters).map(([key, each]) => [key, anyValue(each)]);
    const values = fc.record(Object.fromEntries(entries));
    const property = fc.property(side, side, bytes, values, (width, height, noise, params) => {
      const fresh = () => paint(width, height, (x, y) => noise.slice((y * 6 + x) * 4).slice(0, 4));
      if (name === "crop") params = { ...params, x: params.x % width, y: params.y % height };
      const source = fresh();
      const result = applyEffect(source, name, params);
      assert.deepEqual(source, fresh());
      assert.notEqual(result.data.buffer, source.data.buffer);
      assert.equal(result.data.length, result.width * result.height * 4);
      if (!changesSize) assert.deepEqual([result.width, result.height], [width, height]);
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  }
});

Deno.test("a wrong name or value is explained", () => {
  for (
    const [name, params, message] of [
      ["blurr", {}, 'there is no effect "blurr" (did you mean "blur"?)'],
      ["blur", { raduis: 1 }, 'blur has no parameter "raduis" (did you mean "radius"?)'],
      ["invert", { toString: 1 }, 'invert has no parameter "toString"; it takes none'],
      ["blur", { radius: -1 }, 'blur: radius must be a number from 0 to 1000, not "-1"'],
      ["blur", { radius: "" }, 'blur: radius must be a number from 0 to 1000, not ""'],
      ["pad", { margin: 1.5 }, 'pad: margin must be a whole number from 0 to 65535, not "1.5"'],
      ["rotate", { expand: "maybe" }, 'rotate: expand must be true or false, not "maybe"'],
      [
        "tint",
        { color: [0, 0, 256] },
        'tint: color must be an opaque colour such as #3584e4, not "0,0,256"',
      ],
    ]
  ) assert.throws(() => applyEffect(photo(), name, params), new OptionError(message));
});

Deno.test("every frame is changed alike, and the timing stays", () => {
  const frame = (background, delay) => ({
    ...paint(4, 2, (x) => x === 0 ? [100, 100, 100, 255] : background),
    delay,
  });
  const image = { width: 4, height: 2, plays: 3, frames: [frame(WHITE, 30), frame(BLACK, 250)] };
  const result = applyEffects(image, [{ name: "contrast" }, { name: "rotate" }]);
  assert.deepEqual([result.width, result.height, result.plays], [2, 4, 3]);
  assert.deepEqual(result.frames.map((each) => [each.delay, pixel(each, 0, 0)[0]]), [
    [30, 77],
    [250, 77],
  ]);
});

Deno.test("pixels given as a Node Buffer are not changed in place", () => {
  const data = Buffer.from([10, 20, 30, 255]);
  const inverted = applyEffect({ width: 1, height: 1, data }, "invert");
  assert.deepEqual([[...data], [...inverted.data]], [[10, 20, 30, 255], [245, 235, 225, 255]]);
});
