import assert from "node:assert/strict";
import fc from "fast-check";
import { EFFECTS } from "../../lib/effects/effects.ts";
import { parseEffect } from "../../lib/effects/parse.ts";
import { OptionError } from "../../lib/base/errors.ts";

Deno.test("an effect is read in the forms that people type", () => {
  for (
    const [text, name, params] of [
      ["invert", "invert", {}],
      ["GreyScale:", "grayscale", {}],
      ["blur:3", "blur", { radius: 3 }],
      ["blur=3", "blur", { radius: 3 }],
      ["edge_enhance: amount = .5", "edge-enhance", { amount: 0.5 }],
      ["recolour:colour=F80", "recolor", { color: [255, 136, 0] }],
      ["tint:1,2,3,intensity=1", "tint", { color: [1, 2, 3], intensity: 1 }],
      ["rotate:-30,expand=no", "rotate", { angle: -30, expand: false, smooth: true }],
    ]
  ) assert.deepEqual(parseEffect(text), { name, params }, text);
});

Deno.test("a mistake in an effect is named", () => {
  assert.throws(() => parseEffect("blur:1,radius=2"), /blur: radius is given twice/);
  assert.throws(() => parseEffect("invert:3"), /invert has no parameter "3"; it takes none/);
  assert.throws(() => parseEffect("blur:__proto__=1"), /blur has no parameter/);
  assert.throws(() => parseEffect("flip:vertcal"), /did you mean "vertical"/);
});

Deno.test("any text gives a step that reads back the same, or our own error", () => {
  const words = EFFECTS.flatMap(({ parameters }) => Object.keys(parameters));
  const piece = fc.oneof(
    fc.constantFrom(...words, ",", "=", "1", "fff"),
    fc.string({ maxLength: 2 }),
  );
  const name = fc.constantFrom(...EFFECTS.map((each) => each.name));
  const property = fc.property(name, fc.array(piece, { maxLength: 4 }), (name, pieces) => {
    let step;
    try {
      step = parseEffect(`${name}:${pieces.join("")}`);
    } catch (error) {
      return assert.ok(error instanceof OptionError, error);
    }
    const pairs = Object.entries(step.params).map(([key, value]) => `${key}=${value}`);
    assert.deepEqual(parseEffect(`${name}:${pairs}`), step);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
