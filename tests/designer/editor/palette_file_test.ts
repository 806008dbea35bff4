import assert from "node:assert/strict";
import fc from "fast-check";
import { toHex } from "../../../designer/editor/colour.ts";
import { formatPalette, parsePalette } from "../../../designer/editor/palette_file.ts";
import { StudioError } from "../../../lib/base/errors.ts";

const SEEDED = { seed: 17, numRuns: 200 };

Deno.test("palettes are read as other programs and people write them", () => {
  const cases = [
    [
      "GIMP Palette\r\nName: Sea\r\nColumns: 4\r\n#\r\n255   0   0\tRed 2\r\n  0 128 255 7\r\n",
      "Sea",
    ],
    ["GIMP Palette\n#Palette Name: x\n255\t0\t0\tff0000\n0\t128\t255\t0080ff", "file"],
    ["FF0000\r0080ff\r", "file"],
    ["# mine\n#f00, #0080FF; #ff0000 // again\n\n", "file"],
    ["0xff0000 0x0080ff", "file"],
    [";paint.net Palette File\n;Colors: 2\nFFFF0000\nFF0080FF\n", "file"],
  ];
  for (const [text, name] of cases) {
    assert.deepEqual(parsePalette(text, "file"), { name, colours: ["#ff0000", "#0080ff"] }, text);
  }
  assert.throws(() => parsePalette("GIMP Palette\n1 2 3\n1 2 300", ""), /line 3 is not a colour/);
  assert.throws(() => parsePalette("\n", ""), /no colours/);
});

Deno.test("any palette comes back from either form", () => {
  const channel = fc.nat(255);
  const colour = fc.tuple(channel, channel, channel, fc.oneof(fc.constant(255), channel)).map(
    toHex,
  );
  const palette = fc.record({
    name: fc.stringMatching(/^[!-~]+( [!-~]+)?$/),
    colours: fc.uniqueArray(colour, { minLength: 1 }),
  });
  fc.assert(
    fc.property(palette, fc.constantFrom("gpl", "hex"), ({ name, colours }, form) => {
      assert.deepEqual(
        parsePalette(formatPalette({ name, colours }, form), form === "hex" ? name : ""),
        { name, colours },
      );
    }),
    SEEDED,
  );
});

Deno.test("any text gives a palette or our own error", () => {
  fc.assert(
    fc.property(
      fc.constantFrom("", "GIMP Palette\n", ";"),
      fc.string({ unit: fc.constantFrom(..."01fF#; \n:x") }),
      (head, text) => {
        try {
          for (const hex of parsePalette(head + text, "").colours) {
            assert.match(
              hex,
              /^#[\da-f]{6,8}$/,
            );
          }
        } catch (error) {
          assert.ok(error instanceof StudioError, error);
        }
      },
    ),
    SEEDED,
  );
});
