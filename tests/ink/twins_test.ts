// The command "icons twins".
import assert from "node:assert/strict";
import { globSync } from "node:fs";
import { decodeImage, encodeImage } from "../../mod.ts";
import { encodeIco } from "../../lib/codecs/encode.ts";
import { decodeVariants } from "../../lib/decode.ts";
import { darkTwinPath } from "../../lib/resources/twin_paths.ts";
import { makeTwins } from "../../lib/twins/twins.ts";
import { svg } from "../python/icons.ts";
import { scratch } from "../support/folders.ts";
import { CLEAR, png, RED, solid, WHITE } from "../support/images.ts";
import { cli } from "../support/programs.ts";
import { bitmapOfRows, BLACK, block } from "./icons.ts";

const rowsOf = (side, colourAt) =>
  Array.from({ length: side }, (_, y) => Array.from({ length: side }, (_, x) => colourAt(x, y)));

/** A black frame around a dot. */
const frameRows = (scale = 1, dot = RED) =>
  rowsOf(16 * scale, (x, y) => {
    const ring = Math.floor(Math.min(x, y, 16 * scale - 1 - x, 16 * scale - 1 - y) / scale);
    return ring === 1 || ring === 2 ? BLACK : ring > 6 ? dot : CLEAR;
  });
const FRAME = png(frameRows());
const FRAME_SVG = svg(
  '<path d="M3 3h18v18H3z" fill="none" stroke="#222" stroke-width="2"/>\n<circle cx="12" cy="12" r="2" fill="#e8590c"/>',
);
/** A bright body in a black outline. */
const SHADED = png(rowsOf(32, (x, y) => {
  const ring = Math.min(x, y, 31 - x, 31 - y);
  return ring < 1 ? CLEAR : ring < 3 ? BLACK : [120 + 2 * y, 130 + 2 * y, 140 + 2 * x, 255];
}));

const files = (dir) => globSync("**/*.*", { cwd: dir.path }).sort();
const added = (dir, given) => files(dir).filter((name) => !(name in given));
const states = async (dir, options) =>
  (await makeTwins({ folder: dir.path, recursive: true, ...options })).twins
    .map(({ twin, state }) => `${twin} ${state}`);

async function pixel(bytes, x, y) {
  const { width, frames: [{ data }] } = await decodeImage(bytes);
  return [...data.subarray(4 * (y * width + x)).subarray(0, 4)];
}

Deno.test("only what is hard to read gets a twin, with its variants and in its own format", async () => {
  const frames = [RED, WHITE].map((dot) => ({ ...bitmapOfRows(frameRows(1, dot)), delay: 50 }));
  const given = {
    "a.png": FRAME,
    "a@2x.png": png(frameRows(2)),
    "b.svg": FRAME_SVG,
    "c.gif": await encodeImage({ width: 16, height: 16, frames, loop: 0 }, "gif"),
    "d.ico": await encodeIco([frameRows(2), frameRows()].map(bitmapOfRows)),
    "e.png": FRAME,
    "e_2x.png": png(frameRows(2)),
    "has_twin.png": FRAME,
    "dark_has_twin.png": solid(RED),
    "one_grey.png": block(BLACK),
    "pawn_black.png": FRAME,
    "photo.png": solid(BLACK, 32),
    "reads_well.png": block(RED),
    "shaded.png": SHADED,
  };
  using dir = scratch(given);
  await states(dir);
  assert.deepEqual(
    added(dir, given),
    ["a.png", "a@2x.png", "b.svg", "c.gif", "d.ico", "e.png", "e_2x.png"].map((x) => `dark_${x}`),
  );
  assert.deepEqual(await pixel(dir.read("dark_a@2x.png"), 3, 3), [236, 236, 236, 255]);
  const [red, green, blue] = await pixel(dir.read("dark_a.png"), 8, 8);
  assert.ok(red === 255 && green === blue && green < 128, "red stays red");
  assert.match(dir.text("dark_b.svg"), /stroke="#d1d1d1"[^]*fill="#ec7231"/);
  assert.equal((await decodeImage(dir.read("dark_c.gif"))).frames.length, 2);
  const sizes = (await decodeVariants(dir.read("dark_d.ico"))).map(({ image }) => image.width);
  assert.deepEqual(sizes, [32, 16]);

  await states(dir, { all: true });
  assert.deepEqual(added(dir, given).slice(7), ["dark_one_grey.png"]);
});

Deno.test("a twin follows the folder's convention", async () => {
  for (
    const [example, expected] of [
      ["dark/bar/x.png", ["dark/bar/a.png", "dark/bar/a@2x.png"]],
      ["bar/dark/x.png", ["bar/dark/a.png", "bar/dark/a@2x.png"]],
      ["bar/x-dark.png", ["bar/a-dark.png", "bar/a-dark@2x.png"]],
      ["bar/x_dark.png", ["bar/a_dark.png", "bar/a_dark@2x.png"]],
    ]
  ) {
    const given = {
      "bar/a.png": FRAME,
      "bar/a@2x.png": png(frameRows(2)),
      "bar/x.png": block(BLACK),
      [example]: block(WHITE),
    };
    using dir = scratch(given);
    await states(dir);
    assert.deepEqual(added(dir, given), expected);
    assert.deepEqual(await states(dir), expected.map((twin) => `${twin} unchanged`));
  }
  assert.equal(darkTwinPath("light/a.png", "prefix"), "dark/a.png");
  assert.equal(darkTwinPath("b/light_a.png", "outer folder"), "b/dark_a.png");
});

Deno.test("a twin of ours is renewed, and what somebody edited or deleted stays so", async () => {
  using dir = scratch({ "a.png": FRAME, "b.png": FRAME, "c.png": FRAME, "d.svg": FRAME_SVG });
  await states(dir);
  const changed = png(frameRows(1, [0, 200, 0, 255]));
  for (const name of ["a.png", "b.png"]) dir.write(name, changed);
  dir.write("a@2x.png", png(frameRows(2)));
  dir.write("dark_b.png", solid(RED));
  Deno.removeSync(dir.at("dark_c.png"));
  for (const name of ["d.svg", "dark_d.svg"]) dir.write(name, dir.text(name).replace("\n", "\r\n"));

  const expected = [
    "dark_a.png renewed",
    "dark_a@2x.png new",
    "dark_b.png edited",
    "dark_c.png deleted",
    "dark_d.svg unchanged",
  ];
  assert.deepEqual(await states(dir, { check: true }), expected);
  assert.deepEqual(await states(dir), expected);
  assert.ok((await pixel(dir.read("dark_a.png"), 8, 8))[1] >= 200);
  assert.deepEqual((await states(dir, { force: true })).slice(2, 4), [
    "dark_b.png edited",
    "dark_c.png new",
  ]);
  assert.deepEqual(dir.read("dark_b.png"), new Uint8Array(solid(RED)));

  dir.write(".dark-twins.json", "{ damaged");
  dir.write("a.png", FRAME);
  assert.deepEqual(await states(dir), []);
  dir.write(".dark-twins.json", '{ "files": { "a.png": { "twin": "../outside.png" } } }');
  assert.deepEqual(await states(dir, { check: true }), []);
  dir.write(".dark-twins.json", '{ "version": 2 }');
  await assert.rejects(states(dir), /a newer GUI Image Studio wrote it/);
});

Deno.test("init counts the icons, and the command checks, writes and shows their twins", async () => {
  using dir = scratch({
    "icons/a&b.png": FRAME,
    "icons/draft.png": FRAME,
    "main.py": 'import tkinter\ntkinter.PhotoImage(file="icons/draft.png")\n',
  });
  const run = (...words) => cli(words, { cwd: dir.path });
  const twins = (...words) => run("icons", "twins", "--exclude", "draft.*", ...words);
  assert.match((await run("init")).stdout, /2 icons will be hard to read .* --folder "icons"\n/);

  const checked = await twins("--check", "--html", "twins.html");
  assert.deepEqual([checked.code, dir.list("icons")], [1, ["a&b.png", "draft.png"]]);
  assert.match(checked.stdout + checked.stderr, /dark_a&b.png is missing/);
  assert.match(dir.text("twins.html"), /"before".*"before".*"after".*"after".*dark_a&\S+;b.png/);
  assert.deepEqual(JSON.parse((await twins("--json")).stdout).files, [
    { original: "icons/a&b.png", path: "icons/dark_a&b.png", state: "new" },
  ]);
  assert.equal((await twins("--check")).code, 0);

  dir.write("icons/broken.png", FRAME.subarray(0, 60));
  const broken = await twins();
  assert.deepEqual([broken.code, /broken.png/.test(broken.stderr)], [1, true]);
});
