import assert from "node:assert/strict";
import { encodeImage } from "../../mod.ts";
import {
  ANIMATION,
  apng,
  BLUE,
  busy,
  CLEAR,
  filled,
  gif,
  GREEN,
  png,
  RED,
  solid,
  WHITE,
} from "../support/images.ts";
import { needs, testWith } from "../support/programs.ts";
import { assertNear, frameworkOf, QT, runWith, TOOLKITS } from "./support.ts";

const HALF = [255, 0, 0, 128];
const PICTURE = [[RED, GREEN, BLUE], [HALF, CLEAR, WHITE]];
const FILES = {
  "save.png": png(PICTURE),
  "save@2x.png": solid(GREEN, 6, 4),
  "dark_save.png": solid(WHITE, 3, 2),
  "plain.png": solid(BLUE, 4),
  "spin.gif": gif(...ANIMATION.size, ANIMATION.parts),
  "spin.png": apng(...ANIMATION.size, ANIMATION.parts),
  "blend.png": apng(3, 1, [
    { rows: [[WHITE, WHITE, CLEAR]], delay: 10 },
    { rows: [[HALF]], delay: 10, replace: true },
    { rows: [[HALF, HALF]], x: 1, delay: 0 },
  ]),
  "corner.gif": gif(2, 2, [{ rows: [[GREEN]], x: 1, y: 1, delay: 0 }]),
};

for (const [toolkit, requirements] of Object.entries(TOOLKITS)) {
  for (const pillow of frameworkOf(toolkit) === "pil" ? [true] : [true, false]) {
    const all = pillow ? [...requirements, needs.pillow] : requirements;
    testWith(
      all,
      `${toolkit} ${pillow ? "with" : "without"} Pillow: stills, themes, variants, frames`,
      async () => {
        const got = await runWith(
          FILES,
          `
        still = lambda *args, **more: rows(images.get_image(*args, framework=framework, **more))
        frames = lambda name: [(rows(image), delay) for image, delay in images.get_frames(name, framework)]
        report({
            "save": still("save"),
            "dark": still("save.png", theme="dark"),
            "fallback": still("plain.png", theme="dark"),
            "double": still("save.png", size=(6, 4)),
            "corner": still("corner.gif"),
            "first": still("spin.gif"),
            "gif": frames("spin.gif"),
            "apng": frames("spin.png"),
            "blend": frames("blend.png")[2],
            "resized": still("plain.png", size=3),
            "tinted": still("save.png", tint_color="#0000ff"),
        })`,
          { toolkit, pillow },
        );
        assert.deepEqual(got.save, PICTURE);
        assert.deepEqual(got.dark, filled(3, 2, WHITE));
        assert.deepEqual(got.fallback, filled(4, 4, BLUE));
        assert.deepEqual(got.double, filled(6, 4, GREEN));
        assert.deepEqual(got.corner, [[CLEAR, CLEAR], [CLEAR, GREEN]]);
        assert.deepEqual(got.first, ANIMATION.frames[0][0]);
        assert.deepEqual(got.gif, ANIMATION.frames);
        assert.deepEqual(got.apng, ANIMATION.frames);
        assertNear(got.blend[0], [[HALF, [255, 127, 127, 255], HALF]]);
        assert.equal(got.blend[1], 100);
        assertNear(got.resized, filled(3, 3, BLUE), 3);
        assert.deepEqual(got.tinted, [[BLUE, BLUE, BLUE], [[0, 0, 255, 128], CLEAR, BLUE]]);
      },
    );
  }

  testWith([...requirements, needs.pillow], `${toolkit}: JPEG, WebP and transforms`, async () => {
    const flat = busy(16, 8);
    flat.frames[0].data.set(filled(16, 8, [200, 100, 50, 255]).flat(2));
    const second = {
      ...flat.frames[0],
      data: new Uint8ClampedArray(filled(16, 8, BLUE).flat(2)),
      delay: 70,
    };
    const files = {
      "save.png": png(PICTURE),
      "photo.jpg": await encodeImage(flat, "jpg"),
      "moving.webp": await encodeImage(
        { ...flat, frames: [{ ...flat.frames[0], delay: 40 }, second] },
        "webp",
        { lossless: true },
      ),
    };
    const got = await runWith(
      files,
      `
      report({
          "photo": rows(images.get_image("photo.jpg")),
          "moving": [(rows(image)[0][0], delay) for image, delay in images.get_frames("moving.webp")],
          "turned": rows(images.get_image("save.png", rotate=90)),
      })`,
      { toolkit, framework: frameworkOf(toolkit) },
    );
    assertNear(got.photo, filled(16, 8, [200, 100, 50, 255]), 3);
    assert.deepEqual(got.moving, [[[200, 100, 50, 255], 40], [BLUE, 70]]);
    assert.deepEqual(got.turned, [[BLUE, WHITE], [GREEN, CLEAR], [RED, HALF]]);
  });
}

testWith(
  TOOLKITS.PyQt6,
  "Qt on a dense screen gets the sharper variant, at the same size",
  async () => {
    const got = await runWith(
      FILES,
      `
    sharp, plain = images.get_image("save.png", "qt"), images.get_image("plain.png", "qt")
    report([rows(sharp), sharp.devicePixelRatio(), plain.width(), plain.devicePixelRatio()])`,
      { toolkit: "PyQt6", pillow: false, env: { QT_SCALE_FACTOR: "2" } },
    );
    assert.deepEqual(got, [filled(6, 4, GREEN), 2, 4, 1]);
  },
);

testWith(
  [...TOOLKITS.PyQt5, ...TOOLKITS.wx, needs.tk],
  "a toolkit that is not started gives an error, not a crash",
  async () => {
    const got = await runWith(
      FILES,
      `
    import PyQt5.QtGui
    report([failure(lambda: images.get_image("save.png", each)) for each in ("qt", "wx", "tkinter", "gtk")])`,
    );
    assert.match(got[0], /^RuntimeError: Create the QApplication/);
    assert.match(got[1], /^RuntimeError: Create the wx.App/);
    assert.match(got[2], /^RuntimeError: Create the root window/);
    assert.match(got[3], /^ValueError: No framework 'gtk'; it must be 'tkinter' or/);
  },
);

for (const toolkit of QT) {
  testWith(
    TOOLKITS[toolkit],
    `${toolkit} uses a variant that is only partly sharp enough`,
    async () => {
      const got = await runWith(
        FILES,
        `
      pixmaps = [images.get_image("save.png", "qt", size) for size in (None, (4, 3))]
      report([(rows(pixmap), pixmap.devicePixelRatio()) for pixmap in pixmaps])`,
        { toolkit, pillow: false, env: { QT_SCALE_FACTOR: "3" } },
      );
      assert.deepEqual(got, [[filled(9, 6, GREEN), 3], [filled(12, 9, GREEN), 3]]);
    },
  );
}

testWith([...TOOLKITS.PyQt5, ...TOOLKITS.PyQt6], "Qt's binding is the one that runs", async () => {
  const got = await runWith(
    FILES,
    `
    import PyQt6
    report(type(images.get_image("save.png", "qt")).__module__)`,
    { toolkit: "PyQt5" },
  );
  assert.equal(got, "PyQt5.QtGui");
});
