import assert from "node:assert/strict";
import { runWith } from "../python/support.ts";
import { CORPUS, needs, testWith } from "../support/programs.ts";

// Judges by itself, from the pixels that get_icon gives with no theme, which icons have one grey.
const JUDGE = `
  def luminance(color):
      linear = [each / 255 / 12.92 if each <= 10 else ((each / 255 + 0.055) / 1.055) ** 2.4 for each in color]
      return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2] + 0.05
  def shows(image, grey):
      *color, alpha = max((pixel for row in rows(image) for pixel in row), key=lambda pixel: pixel[3])
      pair = luminance([grey + (each - grey) * alpha / 255 for each in color]), luminance([grey] * 3)
      return max(pair) / min(pair) >= 2
  found = {"grey": [], "lost": [], "coloured": [], "changed": []}
  for name in images.names():
      plain, dark, light = (images.get_icon(name, 48, theme=theme).convert("RGBA") for theme in (None, "dark", "light"))
      pixels = [pixel for row in rows(plain) for pixel in row]
      dense = [pixel[:3] for pixel in pixels if pixel[3] >= 0.8 * max(1, plain.getextrema()[3][1])]
      if any(max(color) - min(color) > 48 for color in dense):
          found["coloured"].append(name)
          if not rows(plain) == rows(dark) == rows(light):
              found["changed"].append(name)
      elif dense and len(dense) < len(pixels) and max(map(sum, dense)) - min(map(sum, dense)) < 48:
          found["grey"].append(name)
          if not (shows(dark, 43) and shows(light, 240)):
              found["lost"].append(name)
  report(found)`;

for (const app of ["butterfly", "labelimg", "pyonedark", "tilia", "vorta"]) {
  testWith(
    [needs.corpus, needs.pillow],
    `${app}'s grey icons show on both backgrounds, and its coloured ones stay`,
    async () => {
      const { grey, lost, changed } = await runWith({ "none.txt": "" }, JUDGE, {
        folder: `${CORPUS}/apps/${app}`,
        recursive: true,
        framework: "pil",
      });
      assert.ok(grey.length > 0);
      assert.ok(lost.length <= 0.02 * grey.length, `${lost}`);
      assert.deepEqual(changed, []);
    },
  );
}
