// An icon is no blurrier than its file would be in the toolkit's own hands.
import assert from "node:assert/strict";
import { BLUE, png, RED } from "../support/images.ts";
import { testWith } from "../support/programs.ts";
import { svg } from "./icons.ts";
import { runWith, TOOLKITS } from "./support.ts";

const HALVES = '<path d="M0 0h12v24H0z" fill="red"/><path d="M12 0h12v24H12z" fill="blue"/>';
const FILES = {
  "plain.svg": svg(HALVES),
  "long.svg": svg(`${HALVES}<desc>${"a ".repeat(3000)}</desc>`),
  // Its source is stored only as an original.
  "huge.svg": svg(`${HALVES}<desc>${"a ".repeat(9000)}</desc>`),
  // Qt knows neither a variable nor a clip path.
  "variable.svg": svg(HALVES.replace('fill="red"', 'style="--a:red;fill:var(--a)"')),
  "clipped.svg": svg(
    '<clipPath id="c"><path d="M0 0h12v24H0z"/></clipPath><path d="M0 0h24v24H0z" fill="blue"/>' +
      '<path d="M0 0h24v24H0z" fill="red" clip-path="url(#c)"/>',
  ),
};

testWith(
  TOOLKITS.PySide6,
  "Qt draws the large sizes of an SVG that it draws correctly",
  async () => {
    for (const output of ["images.py", "images/"]) {
      const got = await runWith(
        FILES,
        `
      images.register_qt_resources("art")
      def look(icon):
          image = icon.pixmap(960, 960).toImage()
          colors = [image.pixelColor(x, 480).name() for x in range(200, 760)]
          return f"{colors[0]} {colors[-1]} {'sharp' if len(set(colors)) == 2 else 'soft'}"
      names = "plain.svg", "long.svg", "huge.svg", "variable.svg", "clipped.svg"
      report([[look(images.get_icon(name)), look(qt("QtGui").QIcon(f":/art/{name}"))] for name in names])`,
        { toolkit: "PySide6", output, framework: "qt", originals: true },
      );
      assert.deepEqual(got.slice(0, 3).flat(), Array(6).fill("#ff0000 #0000ff sharp"));
      for (const look of got.slice(3).flat()) assert.match(look, /^#ff0000 #0000ff/);
    }
  },
);

testWith(TOOLKITS.wx, "wx gets a small PNG at twice its size with hard edges", async () => {
  const got = await runWith(
    { "a.png": png([[RED, BLUE], [BLUE, RED]]) },
    `report(rows(images.get_icon("a").GetBitmap((4, 4)))[0])`,
    { toolkit: "wx" },
  );
  assert.deepEqual(got, [RED, RED, BLUE, BLUE]);
});
