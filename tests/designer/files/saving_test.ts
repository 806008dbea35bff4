import assert from "node:assert/strict";
import { readOpenRaster } from "../../../designer/host/openraster/read.ts";
import { needs, testWith } from "../../support/programs.ts";
import { workshop } from "../support/moves.ts";
import { bitmapOf, pngOf, readWithPillow } from "../support/pictures.ts";

const NEEDS = [needs.chromium, needs.pillow];
const [BLACK, GREEN, CLEAR] = [[0, 0, 0, 255], [0, 255, 0, 255], [0, 0, 0, 0]];
const blank = await pngOf(8, 8, CLEAR);

testWith(NEEDS, "open then save keeps every pixel, and a broken file harms no tab", async () => {
  const veil = [16, 16, (x, y) => [x * 17, 255 - y, 77, y * 16 + x]];
  const files = { "art/veil.png": await pngOf(...veil), "art/cut.png": blank.slice(0, 50) };
  await using app = await workshop({ files });
  await app.keys("Control+o");
  await app.dialog("Open").getByRole("option", { name: "art" }).dblclick();
  await app.page.waitForFunction(() => document.querySelector(".thumbnail")?.naturalWidth === 16);
  await app.tile("veil.png").click();
  await app.tile("cut.png").click({ modifiers: ["Control"] });
  await app.answer("Open", "Open");
  await app.told(/cut\.png: cut short/);
  assert.deepEqual(await app.tabs.allInnerTexts(), ["veil.png"]);

  for (const name of ["copy.png", "copy.webp", "copy.tiff"]) {
    await app.saveAs(name);
    await app.told(`Saved ${name}`);
    const { frames } = await readWithPillow(app.dir.at("art", name));
    assert.deepEqual(frames[0].data, [...bitmapOf(...veil).data], name);
  }
});

testWith(NEEDS, "nothing is replaced or lost without a question", async () => {
  const green = await pngOf(8, 8, GREEN);
  await using app = await workshop({ files: { "a.png": blank, "b.png": green }, args: ["a.png"] });
  const { dir } = app;
  await app.drag([[1, 1]]);
  dir.write("a.png", green);
  await app.keys("Control+s");
  await app.answer("a.png has changed on disk", "Cancel");
  await app.saveAs("b.png");
  await app.answer("Replace b.png?", "Cancel");
  await app.saveAs("c.jpg");
  await app.dialog("Save as JPEG?").getByText("loses its transparency").waitFor();
  await app.answer("Save as JPEG?", "Cancel");
  await app.keys("Control+w");
  await app.answer("Save the changes to a.png?", "Cancel");
  assert.deepEqual([dir.read("a.png"), dir.read("b.png")], [green, green]);
  assert.equal(dir.list().includes("c.jpg"), false);

  await app.keys("Control+w");
  await app.answer("Save the changes to a.png?", "Save");
  await app.answer("a.png has changed on disk", "Replace");
  await app.tabs.waitFor({ state: "detached" });
  const saved = await readWithPillow(dir.at("a.png"));
  assert.deepEqual([saved.at(1, 1), saved.at(2, 2)], [BLACK, CLEAR]);

  await app.menu("File", "Open recent", "a.png");
  await app.showing("a.png");
});

testWith(
  NEEDS,
  "frames with uneven delays reach a GIF, an APNG, a sheet and a project",
  async () => {
    await using app = await workshop({ files: { "a.png": blank }, args: ["a.png"] });
    const delays = [50, 200, 130];
    for (const [frame, delay] of delays.entries()) {
      if (frame > 0) await app.keys("n");
      await app.drag([[frame, 0]]);
      if (frame > 0) await app.enter("Delay", delay);
    }
    await app.press("Frame 1");
    await app.enter("Delay", delays[0]);
    for (const name of ["spin.gif", "spin.png"]) {
      await app.saveAs(name);
      await app.told(`Saved ${name}`);
      const { frames, at } = await readWithPillow(app.dir.at(name));
      assert.deepEqual(frames.map(({ delay }) => delay), delays, name);
      const alphas = [0, 1, 2].map((frame) => [0, 1, 2].map((x) => at(x, 0, frame)[3]));
      assert.deepEqual(alphas, [[255, 0, 0], [0, 255, 0], [0, 0, 255]], name);
    }

    await app.keys("Control+e");
    await app.press("Sprite sheet");
    await app.dialog("Export").getByLabel("Columns").last().fill("2");
    await app.dialog("Export").getByLabel("Spacing").last().fill("1");
    await app.press("Export…");
    await app.answer("Export as", "Export");
    await app.told("Exported spin_sheet.png");
    const sheet = await readWithPillow(app.dir.at("spin_sheet.png"));
    assert.deepEqual(sheet.size, [17, 17]);
    assert.deepEqual([sheet.at(0, 0), sheet.at(10, 0), sheet.at(2, 9)], [BLACK, BLACK, BLACK]);

    await app.keys("Shift+N", "Control+s");
    await app.told("Saved spin.png, and its layers in spin.ora");
    const { project } = await readOpenRaster(app.dir.read("spin.ora"));
    assert.deepEqual(project.frames.map(({ delay }) => delay), delays);
    assert.deepEqual(project.layers.map(({ name }) => name), ["Layer 1", "Layer 2"]);
  },
);
