import assert from "node:assert/strict";
import { createAppIcon } from "../../lib/app_icon/create_app_icon.ts";
import { decodeImage } from "../../lib/decode.ts";
import { encodeIco } from "../../lib/codecs/encode.ts";
import { paint, pixel, RED, WHITE } from "../effects/bitmaps.ts";
import { scratch } from "../support/folders.ts";
import { cli } from "../support/programs.ts";

const logo = (color) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 4"><path d="M1 1h2v2H1z" fill="${color}"/></svg>`;
const make = (dir, options = {}) =>
  createAppIcon({ source: dir.at("logo.svg"), output: dir.at("out"), ...options });

Deno.test("app-icon prints PyInstaller's flags, and tells a fault by its exit code", async () => {
  using dir = scratch({ "logo.svg": logo("red"), "broken.png": "no picture" });
  const run = (...args) => cli(["app-icon", ...args], { cwd: dir.path });
  const { code, stdout, stderr } = await run("logo.svg", "--output", "Tom's icons");
  assert.deepEqual([code, stderr], [0, ""]);
  assert.ok(stdout.includes(`pyinstaller --icon "Tom's icons/logo.ico"`), stdout);
  assert.ok(stdout.includes(`--windowed --icon 'Tom'\\''s icons/logo.icns'`), stdout);

  const again = JSON.parse((await run("logo.svg", "-o", "Tom's icons", "--json")).stdout);
  assert.deepEqual([again.files.length, again.files.some(({ changed }) => changed)], [13, false]);
  for (
    const [args, expected, message] of [
      [["broken.png"], 1, /broken\.png: not an image/],
      [["missing.svg"], 1, /missing\.svg/],
      [["logo.svg", "--name", "../up"], 2, /cannot be a file's name/],
    ]
  ) {
    const { code, stderr } = await run(...args);
    assert.equal(code, expected, stderr);
    assert.match(stderr, message);
  }
  assert.deepEqual(dir.list(), ["Tom's icons", "broken.png", "logo.svg"]);
});

Deno.test("a later run replaces its own files, and others only by force", async () => {
  using dir = scratch({ "logo.svg": logo("red"), "out/favicon.ico": "mine" });
  await assert.rejects(make(dir), /favicon\.ico: it exists; --force/);
  assert.deepEqual([dir.list("out"), dir.text("out/favicon.ico")], [["favicon.ico"], "mine"]);
  await make(dir, { force: true });

  const { files } = await make(dir, { background: "#000" });
  assert.ok(files.every(({ changed }) => changed));
  assert.deepEqual(dir.list("out/hicolor/scalable/apps"), []);

  dir.write("out/logo.ico", "retouched");
  await assert.rejects(make(dir), /logo\.ico: it was edited/);
});

Deno.test("the source is never replaced or removed", async () => {
  const [ico, scalable] = [
    await encodeIco([paint(16, 16, () => RED)]),
    "out/hicolor/scalable/apps/a.svg",
  ];
  using dir = scratch({ "out/logo.ico": ico, [scalable]: logo("red") });
  await assert.rejects(
    make(dir, { source: dir.at("out/logo.ico"), force: true }),
    /it is the source/,
  );
  assert.deepEqual(dir.read("out/logo.ico"), ico);

  const { warnings } = await make(dir, { source: dir.at(scalable), background: "#000" });
  assert.deepEqual([dir.text(scalable), warnings.map(({ path }) => path)], [logo("red"), [
    dir.at(scalable),
  ]]);
});

Deno.test("a stock icon is white on a tile, and its licence is there as long as it is", async () => {
  using dir = scratch({ "logo.svg": logo("red") });
  const { name, warnings } = await make(dir, { source: "mdi:square" });
  const { frames: [picture] } = await decodeImage(dir.read("out/hicolor/16x16/apps/square.png"));
  assert.deepEqual([name, warnings], ["square", []]);
  assert.deepEqual([pixel(picture, 0, 8), pixel(picture, 8, 8)], [[0x1c, 0x71, 0xd8, 255], WHITE]);
  assert.match(dir.text("out/square.LICENSE.txt"), /Apache/);

  await make(dir, { name });
  assert.ok(!dir.list("out").includes("square.LICENSE.txt"));
  await assert.rejects(make(dir, { source: "rockett" }), /did you mean lucide:rocket/);
});

Deno.test("a stock icon can come from a set of the user's", async () => {
  const icons = { dot: { body: '<circle cx="8" cy="8" r="4" fill="currentColor"/>' } };
  using dir = scratch({ "set.json": JSON.stringify({ prefix: "mine", icons }) });
  await make(dir, { source: "mine:dot", set: [dir.at("set.json")], color: "f00" });
  const { frames: [picture] } = await decodeImage(dir.read("out/hicolor/16x16/apps/dot.png"));
  assert.deepEqual(pixel(picture, 8, 8), RED);
});
