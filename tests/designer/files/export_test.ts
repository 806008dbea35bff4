import assert from "node:assert/strict";
import { createProject, projectFromImage } from "../../../designer/editor/project.ts";
import { fitted } from "../../../designer/editor/sizes.ts";
import { outputsOf } from "../../../designer/ui/files/export/outputs.ts";
import { lossesOf } from "../../../designer/ui/files/losses.ts";
import { stillImage } from "../../../lib/image.ts";
import { formatBytes } from "../../../lib/base/wording.ts";
import { needs, testWith } from "../../support/programs.ts";
import { workshop } from "../support/moves.ts";
import { bitmapOf, pngOf, readWithPillow } from "../support/pictures.ts";

const noise = (x, y) => [x * 37 % 256, y * 91 % 256, x * y % 256, 255];
const projectOf = (...args) => projectFromImage(stillImage(bitmapOf(...args)));

testWith([needs.chromium, needs.pillow], "each kind of export writes what it showed", async () => {
  const files = { "a.png": await pngOf(32, 32, noise), "b.png": await pngOf(4, 4, noise) };
  await using app = await workshop({ files, args: ["b.png", "a.png"] });
  const dialog = app.dialog("Export a.png");
  async function exported(what, choose, name) {
    await app.keys("Control+e");
    await app.press(what, dialog);
    await choose();
    await dialog.locator("[aria-busy=false]").waitFor();
    const shown = await dialog.locator("li b").allInnerTexts();
    await app.press("Export…");
    await app.name(/^Export (as|into)/, name);
    await app.told("Exported");
    return shown;
  }
  const format = (label) => () => dialog.getByLabel("Format").last().selectOption({ label });
  const sizeOf = (name) => formatBytes(app.dir.read(name).length);

  for (const label of ["JPEG", "GIF", "BMP", "TIFF", "WebP"]) {
    const name = `out.${label}`;
    assert.deepEqual(await exported("Image", format(label), name), [sizeOf(name)]);
    assert.equal((await readWithPillow(app.dir.at(name))).format, label.toUpperCase());
  }
  await exported("Image", async () => {
    await format("JPEG")();
    await dialog.getByRole("spinbutton", { name: "Quality" }).fill("10");
  }, "poor");
  assert.ok(app.dir.read("poor.jpg").length < app.dir.read("out.JPEG").length / 1.5);

  await exported("Icon file", () => dialog.getByLabel("24", { exact: true }).uncheck(), "app");
  assert.deepEqual((await readWithPillow(app.dir.at("app.ico"))).sizes, [16, 32, 48, 64, 256]);

  const pair = await exported("1x and @2x", format("PNG"), "pair@2x.png");
  assert.deepEqual(pair, [sizeOf("pair.png"), sizeOf("pair@2x.png")]);
  const double = await readWithPillow(app.dir.at("pair@2x.png"));
  assert.deepEqual([double.size, double.at(7, 11)], [[64, 64], noise(3, 5)]);

  Deno.mkdirSync(app.dir.at("all"));
  await exported("All open images", format("BMP"), "all");
  assert.deepEqual(app.dir.list("all"), ["a.bmp", "b.bmp"]);
});

Deno.test("outputs have the sizes and the distinct names that the options ask for", async () => {
  const made = async (names, options) =>
    (await outputsOf(names.map((name) => ({ name, project: createProject(8, 6) })), options)).map((
      { stem, suffix, project },
    ) => `${stem}${suffix} ${project.width}x${project.height}`);
  assert.deepEqual(await made(["a@2x.png"], { what: "pair", drawnAt2x: true }), [
    "a 4x3",
    "a@2x 8x6",
  ]);
  assert.deepEqual(await made(["a@3x.png"], { what: "pair" }), ["a 8x6", "a@2x 16x12"]);
  assert.deepEqual(
    await made(["a.png", "A.gif", "../v1.2"], { what: "all", scale: 50 }),
    ["a 4x3", "A_2 4x3", "_._v1.2 4x3"],
  );
});

Deno.test("an icon keeps the picture's proportions, and sharp enlarging adds no colour", () => {
  const wide = bitmapOf(2, 1, (x) => [255 * x, 0, 0, 255]);
  const row = ({ data }, y, channel) => [0, 1, 2, 3].map((x) => data[(y * 4 + x) * 4 + channel]);
  const sharp = fitted(wide, { width: 4, height: 4 }, true);
  assert.deepEqual([row(sharp, 0, 3), row(sharp, 1, 0)], [[0, 0, 0, 0], [0, 0, 255, 255]]);
  assert.notDeepEqual(row(fitted(wide, { width: 4, height: 4 }, false), 1, 0), [0, 0, 255, 255]);
});

Deno.test("what a format cannot hold is named", () => {
  const veiled = projectOf(20, 20, (x, y) => [x, y, 0, 200]);
  const [layer] = veiled.layers;
  const moving = {
    ...veiled,
    frames: [{ delay: 1 }, { delay: 2 }],
    layers: [{ ...layer, cels: [...layer.cels, ...layer.cels] }],
  };
  const cases = [
    [veiled, "png", []],
    [veiled, "gif", ["its partial transparency", "its colours beyond 256"]],
    [moving, "jpg", ["all frames but the first", "its transparency"]],
    [{ ...moving, layers: [...moving.layers, ...moving.layers] }, "ora", []],
    [{ ...veiled, otherSizes: [createProject(8, 8)] }, "png", ["all sizes but 20"]],
    [{ ...veiled, otherSizes: [createProject(512, 512)] }, "ico", ["its size 512"]],
    [{ ...veiled, otherSizes: [createProject(512, 512)] }, "icns", ["its size 20"]],
    [projectOf(300, 1, noise), "jpg", []],
    [projectOf(300, 1, noise), "ico", ["its detail beyond 256 pixels"]],
  ];
  for (const [project, kind, losses] of cases) assert.deepEqual(lossesOf(project, kind), losses);
});

testWith(
  [needs.chromium],
  "a question tells files of one name apart by their folders",
  async () => {
    const old = await pngOf(1, 1, noise);
    await using app = await workshop({
      files: {
        "a.png": await pngOf(16, 16, [255, 0, 0, 255]),
        "hicolor/16x16/apps/a.png": old,
        "hicolor/32x32/apps/a.png": old,
        "hicolor/scalable/apps/a.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
      },
      args: ["a.png"],
    });
    await app.keys("Control+e");
    await app.press("Application icon");
    await app.page.locator("[aria-busy=false]").waitFor();
    await app.press("Export…");
    await app.name("Export into", app.dir.path);
    await app.dialog("Replace 2 files?").getByText(
      `${app.dir.at("hicolor")} already has 16x16/apps/a.png and 32x32/apps/a.png. ` +
        `a.svg is left in ${app.dir.at("hicolor/scalable/apps")} from an earlier export`,
    ).waitFor();
  },
);
