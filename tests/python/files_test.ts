// get_bytes, get_path and get_data_url, which need no toolkit.
import assert from "node:assert/strict";
import fc from "fast-check";
import { decodeImage, encodeImage } from "../../mod.ts";
import { paint } from "../codecs/support.ts";
import { BLACK, block, blockRows } from "../ink/icons.ts";
import { BLUE, busy, gif, RED, WHITE } from "../support/images.ts";
import { CORPUS, needs, testWith } from "../support/programs.ts";
import { DARK_INK, ICONS, LIGHT_INK } from "./icons.ts";
import { QT, runWith, TOOLKITS } from "./support.ts";

const FILES = {
  ...ICONS,
  "black.png": block(BLACK),
  "white.gif": gif(16, 16, [{ rows: blockRows(() => WHITE), delay: 0 }]),
};
const firstFrame = async (text) => (await decodeImage(Uint8Array.fromBase64(text))).frames[0];

async function lookOf(text) {
  const { width, height, data } = await firstFrame(text);
  const at = 4 * ((height >> 1) * width + (width >> 1));
  return [width, [...data.subarray(at, at + 4)]];
}

testWith(
  [needs.tk],
  "a size or a colour gives a PNG of the icon, without a toolkit or Pillow",
  async () => {
    const [files, others] = await runWith(
      { ...FILES, "photo.jpg": await encodeImage(busy(8, 8), "jpg") },
      `
    import base64, pathlib, warnings
    text = lambda *args, **more: base64.b64encode(images.get_bytes(*args, **more)).decode()
    files = [
        text("block", size=40), text("block", color="blue"), text("block", "dark", size=20),
        text("black", "dark", size=32), text("white", size=8, color=(255, 0, 0)), text("save", "dark", size=4),
        text("block"), text("block", "dark"), text("badge", "dark"), text("black", "dark"),
    ]
    same = lambda *args, **more: [
        pathlib.Path(images.get_path(*args, **more)).read_bytes() == images.get_bytes(*args, **more),
        images.get_data_url(*args, **more).replace(text(*args, **more), "..."),
    ]
    with warnings.catch_warnings(record=True) as caught:
        images.get_bytes("block", color="#ff000000")
    report([files, [
        same("block", "dark"), same("app", size=20), same("photo"),
        failure(lambda: images.get_bytes("photo", size=4)),
        failure(lambda: images.get_bytes("block", color="teal")),
        [f"{each.filename}: {each.message}" for each in caught],
        "tkinter" in sys.modules,
    ]])`,
      { pillow: false },
    );
    assert.deepEqual(await Promise.all(files.map(lookOf)), [
      [40, DARK_INK],
      [24, BLUE],
      [20, LIGHT_INK],
      [32, LIGHT_INK],
      [8, RED],
      [4, WHITE],
      [24, BLACK],
      [24, LIGHT_INK],
      [24, LIGHT_INK],
      [16, BLACK],
    ]);
    const png = [true, "data:image/png;base64,..."];
    assert.deepEqual(others.slice(0, 3), [png, png, [true, "data:image/jpeg;base64,..."]]);
    assert.match(others[3], /^ImportError: 'photo.jpg' is a JPEG, which needs Pillow/);
    assert.match(others[4], /^ValueError: No colour 'teal'/);
    assert.match(`${others[5]}`, /^<string>: .*'#ff000000'.*#rrggbbaa, where Qt writes #aarrggbb/);
    assert.equal(others[6], false);
  },
);

async function assertGifsAreRead(files) {
  const got = await runWith(
    files,
    `
    import base64
    report({name: base64.b64encode(images.get_bytes(name, size=max(images._IMAGES.catalog.find(name, "default")[0].size))).decode() for name in images.names()})`,
    { pillow: false, skipInvalid: true },
  );
  const visible = (data) => data.map((value, i) => data[i | 3] ? value : 0);
  const wrong = [];
  for (const [name, text] of Object.entries(got)) {
    const [{ data }] = (await decodeImage(files[name])).frames;
    if (`${visible((await firstFrame(text)).data)}` !== `${visible(data)}`) wrong.push(name);
  }
  assert.deepEqual(wrong, []);
  return Object.keys(got).length;
}

testWith([needs.tk], "plain Python reads any GIF that we write", async () => {
  const shape = fc.tuple(
    fc.integer({ min: 1, max: 120 }),
    fc.integer({ min: 1, max: 120 }),
    fc.integer({ min: 1, max: 255 }),
    fc.nat(9),
  );
  const files = {};
  for (
    const [i, [width, height, colours, run]] of fc.sample(shape, { seed: 1, numRuns: 40 }).entries()
  ) {
    const bitmap = paint(width, height, (x, y) => {
      const index = (Math.imul(y * width + x >> run, 2654435761) >>> 9) % colours;
      return [index, 255 - index, 9, index === 1 ? 0 : 255];
    });
    files[`${i}.gif`] = await encodeImage({
      width,
      height,
      frames: [{ ...bitmap, delay: 0 }],
      plays: 0,
    }, "gif");
  }
  assert.equal(await assertGifsAreRead(files), 40);
});

testWith(
  [needs.corpus, needs.tk],
  "plain Python reads the first picture of the corpus's GIFs",
  async () => {
    // The others have a side of 65,535 pixels, or a first frame of several pictures.
    const names = [...Deno.readDirSync(`${CORPUS}/gif`)].map(({ name }) => name)
      .filter((name) => !/max-(width|height|size)|images-|high-color|restore-previous/.test(name));
    const files = Object.fromEntries(
      names.map((name) => [name, Deno.readFileSync(`${CORPUS}/gif/${name}`)]),
    );
    assert.ok(await assertGifsAreRead(files) > 50);
  },
);

for (const toolkit of QT) {
  testWith(
    TOOLKITS[toolkit],
    `${toolkit}: a symbolic icon is light in a dark theme's pictures and resources`,
    async () => {
      const got = await runWith(
        FILES,
        `
      gui = qt("QtGui")
      images.register_qt_resources("dark", "dark")
      images.register_qt_resources("blue", color="#00f")
      paths = ["dark/block.png", "dark/block@2x.png", "dark/black.png", "blue/block.png", "blue/black.png", "blue/save.png"]
      report([middle(images.get_image("block", theme="dark", size=30)), *(middle(gui.QPixmap(":/" + path)) for path in paths)])`,
        { toolkit, framework: "qt", pillow: false },
      );
      assert.deepEqual(got, [LIGHT_INK, LIGHT_INK, LIGHT_INK, BLACK, BLUE, BLUE, RED]);
    },
  );
}
