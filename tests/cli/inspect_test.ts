import assert from "node:assert/strict";
import { decodeImage, encodeImage } from "../../mod.ts";
import { launchChromium } from "../support/chromium.ts";
import { ANIMATION, BLUE, busy, gif, GREEN, RED, solid } from "../support/images.ts";
import { generateIn, withImages } from "../support/modules.ts";
import { cli, needs, testWith } from "../support/programs.ts";

Deno.test("inspect gives the same facts for a folder and for its module, with advice", async () => {
  using dir = withImages({
    "a.png": solid(RED),
    "a@2x.png": solid(RED, 9),
    "copy.png": solid(RED),
    "dark_a.png": solid(GREEN, 3),
    "huge.png": await encodeImage(busy(2100, 2000), "jpg", { quality: 5 }),
    "日本.gif": gif(...ANIMATION.size, ANIMATION.parts),
  });
  await generateIn(dir);
  const [folder, module] = await Promise.all(
    ["in", "images.py"].map(async (path) =>
      JSON.parse((await cli(["inspect", path, "--json"], { cwd: dir.path })).stdout)
    ),
  );
  const facts = ({ images }) =>
    images.map((
      { name, theme, format, width, height, frames, alpha },
    ) => [name, theme, format, width, height, frames, alpha]);
  assert.deepEqual(facts(folder), facts(module));
  assert.deepEqual(facts(folder).slice(-2), [["huge.png", "default", "jpg", 2100, 2000, 1, false], [
    "日本.gif",
    "default",
    "gif",
    3,
    2,
    4,
    true,
  ]]);
  assert.deepEqual(folder.advice.map(({ kind }) => kind), [
    "duplicate",
    "twin-size",
    "variant-size",
    "huge",
    "extension",
  ]);

  const { stdout } = await cli(["inspect", "in", "--formats", "gif"], { cwd: dir.path });
  assert.match(
    stdout,
    /^Name {6}Theme {4}Format {2}Size {2}Frames {2}Alpha {2}Bytes {2}Follows theme\n日本.gif {2}default {2}gif {5}3x2 {8}4 {2}yes {4}\d+ B\n/,
  );
});

Deno.test("inspect lists the good images, names the bad ones and exits with 1", async () => {
  using dir = withImages({ "a.png": solid(RED), "b.png": "" });
  const { code, stdout, stderr } = await cli(["inspect", "in"], { cwd: dir.path });
  assert.deepEqual([code, /^a.png/m.test(stdout), /b.png: the file is empty/.test(stderr)], [
    1,
    true,
    true,
  ]);
});

testWith(
  [needs.chromium],
  "the gallery shows each image on both backgrounds, and names as text",
  async () => {
    const name = "<img onerror=x>\"&amp;'.png";
    using dir = withImages({ [name]: solid(BLUE, 40), "dark_<b>.png": solid(BLUE, 40) });
    await cli(["inspect", "in", "--html", "gallery.html"], { cwd: dir.path });
    await using browser = await launchChromium();
    const page = await browser.newPage();
    await page.goto(`file://${dir.at("gallery.html")}`);
    assert.deepEqual(await page.locator("figcaption > b").allTextContents(), ["<b>.png", name]);
    assert.equal(await page.locator("img, script, li b").count(), 0);

    const { width, height, frames: [{ data }] } = await decodeImage(
      await page.locator(".backgrounds").first().screenshot(),
    );
    const at = (
      x,
    ) => [...data.subarray(4 * ((height >> 1) * width + Math.round(x * width))).subarray(0, 4)];
    assert.deepEqual([0.05, 0.25, 0.75, 0.95].map(at), [[255, 255, 255, 255], BLUE, BLUE, [
      32,
      34,
      38,
      255,
    ]]);
  },
);
