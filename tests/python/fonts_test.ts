import assert from "node:assert/strict";
import fc from "fast-check";
import { fontNamesOf } from "../../lib/resources/font_names.ts";
import { FONT_NEEDS, fontWithNames, unknownFont } from "../support/fonts.ts";
import { RED, solid } from "../support/images.ts";
import { generateIn, withImages } from "../support/modules.ts";
import { testWith } from "../support/programs.ts";
import { frameworkOf, ON_TK, runWith, TOOLKITS } from "./support.ts";

Deno.test("a font's family is its English name for Windows, wherever that stands", () => {
  const family = fc.string({ unit: "grapheme", minLength: 1 });
  const others = [[1, 0, 1, "Mac"], [3, 0x407, 1, "Deutsch"], [3, 0x409, 4, "Full"], [
    0,
    0,
    1,
    "U",
  ]];
  const property = (name, wider, rest, at, inCollection) => {
    const names = rest.toSpliced(
      at,
      0,
      [3, 0x409, 1, name],
      ...wider ? [[3, 0x409, 16, wider]] : [],
    );
    assert.deepEqual(
      fontNamesOf(fontWithNames(names, { inCollection })),
      { family: name, typographicFamily: wider ?? name },
    );
  };
  const parts = [family, fc.option(family), fc.shuffledSubarray(others), fc.nat(4), fc.boolean()];
  fc.assert(fc.property(...parts, property), { seed: 20 });
  assert.equal(fontNamesOf(fontWithNames([[1, 0, 1, "Caf\x8e"]])).family, "Café");
});

Deno.test("a damaged font has a name or none, and is no error", () => {
  const whole = fontWithNames([[1, 0, 1, "Mac"], [3, 0x409, 1, "Inter"]], { inCollection: true });
  const place = fc.nat(whole.length - 1);
  const property = (at, value, length) => {
    const names = fontNamesOf(
      Uint8Array.from(whole).fill(value, at, at + 1).subarray(0, length + 1),
    );
    assert.ok(names === undefined || names.family.length > 0);
  };
  fc.assert(fc.property(place, fc.nat(255), place, property), { seed: 20, numRuns: 1000 });
});

Deno.test("only a module with a font has the code for fonts, and load_font names one", async () => {
  using dir = withImages({ "a.png": solid(RED), "b.ttf": fontWithNames([[3, 0x409, 1, 'B"\n']]) });
  await generateIn(dir);
  assert.ok(!dir.text("images.py").includes("AddFontResource"));
  dir.write("app.py", 'images.load_font("b.ttf")');
  const usedIn = [dir.at("app.py")];
  await assert.rejects(generateIn(dir, { usedIn }), /b\.ttf is not an image; --files/);
  await generateIn(dir, { usedIn, files: ["*.ttf"] });
  assert.match(dir.text("images.py"), /"b\.ttf": \("B\\"\\n", [^]*AddFontResource/);
});

const IN_TK = `
      from tkinter import font
      def width(family, text):
          return font.Font(family=family).measure(text)`;
const IN_QT = `
      def width(family, text):
          return qt("QtGui").QFontMetrics(qt("QtGui").QFont(family)).horizontalAdvance(text)`;
const MEASURES = {
  tkinter: IN_TK,
  "customtkinter 6": IN_TK,
  PyQt5: IN_QT,
  PySide6: IN_QT,
  wx: `
      import wx
      def width(family, text):
          return wx.Frame(None).GetFullTextExtent(text, wx.Font(wx.FontInfo(12).FaceName(family)))[0]`,
};

for (const [toolkit, measure] of Object.entries(MEASURES)) {
  testWith(
    [...{ ...TOOLKITS, ...ON_TK }[toolkit], ...FONT_NEEDS],
    `load_font in ${toolkit}`,
    async () => {
      const files = {
        "a.png": solid(RED),
        "fonts/Zebra.ttf": unknownFont(),
        "hollow.ttf": fontWithNames([[3, 0x409, 1, "Hollow"]]),
        "text.ttf": "no font",
      };
      const [families, isFixed, errors] = await runWith(
        files,
        `${measure}
      width("serif", "The toolkit has read its list of fonts.")
      families = [images.load_font(name) for name in ("fonts/Zebra.ttf", "assets/fonts/Zebra.ttf")]
      is_fixed = [width(family, "iii") == width(family, "WWW") for family in (families[0], "Yaks Sans")]
      errors = [failure(lambda: images.load_font(name)) for name in ("hollow.ttf", "text.ttf", "a.png")]
      report([families, is_fixed, errors])`,
        { toolkit, framework: frameworkOf(toolkit), recursive: true, files: ["*.ttf"] },
      );
      assert.deepEqual([families, isFixed], [Array(2).fill("Zebras Sans Mono"), [true, false]]);
      assert.match(errors[0], /^OSError: Cannot load the font 'hollow.ttf': .* refuses it/);
      assert.match(errors[1], /^ValueError: 'text.ttf' is not a TrueType or OpenType font/);
      assert.match(errors[2], /^ValueError: No font 'a.png'. It must be '/);
    },
  );
}
