import assert from "node:assert/strict";
import { encodeIco } from "../../lib/codecs/encode.ts";
import { extract } from "../../lib/extract/extract.ts";
import { svg } from "../python/icons.ts";
import { gif, RED, WHITE } from "../support/images.ts";
import { generateIn, withImages } from "../support/modules.ts";
import { cli } from "../support/programs.ts";
import { bitmapOfRows, BLACK, block, blockRows, blockSvg, SELF_DESCRIBING } from "./icons.ts";

async function followersOf(files, options) {
  using dir = withImages(files);
  const { stored, warnings } = await generateIn(dir, options);
  const following = stored.filter(({ follows, variant }) => follows && !variant);
  return [Object.fromEntries(following.map(({ name, follows }) => [name, `${follows}`])), warnings];
}

Deno.test("a one-colour icon is found in every format, however it is stored", async () => {
  const files = {
    "a.png": block(BLACK),
    "b.svg": blockSvg("#f1f1f1"),
    "c.gif": gif(16, 16, [{ rows: blockRows(() => WHITE), delay: 0 }]),
    "d.ico": await encodeIco([bitmapOfRows(blockRows(() => BLACK))]),
    "e.svg": svg('<style>path{fill:#222}</style><path d="M4 4h16v16H4z"/>'),
    "grey.png": block([128, 128, 128, 255]),
    "red.svg": blockSvg("darkred"),
  };
  const expected = {
    "a.png": "dark",
    "b.svg": "light",
    "c.gif": "light",
    "d.ico": "dark",
    "e.svg": "dark",
  };
  for (
    const options of [{}, { optimize: true }, { maxSize: { width: 12, height: 12 } }, {
      output: "images/",
    }]
  ) {
    assert.deepEqual((await followersOf(files, options))[0], expected, JSON.stringify(options));
  }
});

Deno.test("an icon with a twin, a coloured variant or its colour in its name is left alone", async () => {
  const names = [
    "save.png",
    "dark_save.png",
    "home_dark.png",
    "home_light.png",
    "pawn_black.png",
    "BlackKing.png",
    "stone-black.png",
    "stone-white.png",
    "mixed.png",
    "blackboard.png",
    "ic_home_black_24dp.png",
  ];
  const files = Object.fromEntries(names.map((name) => [name, block(BLACK)]));
  const [found] = await followersOf({ ...files, "mixed@2x.png": block(RED) });
  assert.deepEqual(Object.keys(found).sort(), ["blackboard.png", "ic_home_black_24dp.png"]);
});

Deno.test("--ink and --no-ink overrule the guess, and warn of a pattern that matches nothing", async () => {
  const files = {
    "red.png": block(RED),
    "pawn_black.png": block(BLACK),
    "logos/a.png": block(BLACK),
  };
  const options = { recursive: true, ink: ["red", "pawn_*.png"], noInk: ["logos", "none"] };
  const [found, warnings] = await followersOf(files, options);
  assert.deepEqual(found, { "pawn_black.png": "any", "red.png": "any" });
  assert.deepEqual(warnings, [{ path: "--no-ink none", message: "it matches no image" }]);
  await assert.rejects(followersOf(files, { ink: ["red"], output: "a.ts" }), /for a Python module/);
});

Deno.test("an SVG's own dark scheme is its twin unless a file is, and is extracted as one file", async () => {
  const { "media.svg": media } = SELF_DESCRIBING;
  using dir = withImages({ "a.svg": media, "b.svg": media, "dark_b.svg": blockSvg("red") });
  const { stored } = await generateIn(dir);
  const twins = stored.filter(({ theme, variant }) => theme === "dark" && !variant);
  assert.deepEqual(twins.map(({ name, source }) => [name, source]), [
    ["a.svg", media],
    ["b.svg", blockSvg("red")],
  ]);
  await extract({ module: dir.at("images.py"), output: dir.at("out") });
  const names = [...Deno.readDirSync(dir.at("out"))].map(({ name }) => name);
  assert.deepEqual(names.sort(), ["a.svg", "b.svg", "dark_b.svg"]);
});

Deno.test("inspect tells what follows the theme and what vanishes, of a folder and of its module", async () => {
  using dir = withImages({
    "black.png": block(BLACK),
    "navy.png": block([0, 0, 96, 255]),
    "orange.png": block([255, 165, 0, 255]),
    "own.svg": SELF_DESCRIBING["media.svg"],
    "plain.svg": blockSvg("currentColor"),
    "yellow.svg": blockSvg("#ffc"),
  });
  await generateIn(dir);
  const inspect = async (...args) =>
    JSON.parse((await cli(["inspect", ...args, "--json"], { cwd: dir.path })).stdout);
  const look = ({ images }) =>
    images.filter(({ theme, variant }) => theme === "default" && !variant)
      .map(({ name, followsTheme = "", vanishesOn }) => `${name} ${followsTheme}:${vanishesOn}`);
  for (const path of ["in", "images.py"]) {
    const found = await inspect(path);
    assert.deepEqual(look(found), [
      "black.png ink:",
      "navy.png :dark",
      "orange.png :",
      "own.svg twin:",
      "plain.svg symbolic:",
      "yellow.svg :light",
    ]);
    const advice = found.advice.filter(({ kind }) => kind === "vanishes").map(({ message }) =>
      message
    );
    assert.match(
      advice.sort().join("\n"),
      /^navy.png will be hard to read .*icons twins.*\nyellow.svg .* light_yellow.svg$/,
    );
  }
  const overruled = await inspect("in", "--ink", "navy", "--no-ink", "black");
  assert.deepEqual(look(overruled).slice(0, 2), ["black.png :dark", "navy.png ink:"]);
});
