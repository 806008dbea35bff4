import assert from "node:assert/strict";
import { needs, python, testWith } from "../../support/programs.ts";
import { workshop } from "../support/moves.ts";
import { pngOf } from "../support/pictures.ts";
import { eventually } from "../../support/waiting.ts";

const [red, blue] = await Promise.all([
  pngOf(8, 8, [255, 0, 0, 255]),
  pngOf(8, 8, [0, 0, 255, 255]),
]);
const args = ["--folder", "icons"];

testWith(
  [needs.chromium],
  "the folder's files are renamed, copied, deleted and restored",
  async () => {
    const files = { "icons/a.png": red, "icons/dark_a.png": red, "icons/b.png": blue };
    await using app = await workshop({ files, args });
    const { dir } = app;
    await app.tile("a.png").click();
    await app.showing("a.png");
    await app.press("Rename file…");
    await app.name("Rename a.png", "b");
    await app.dialog("Rename a.png").getByText("exists already").waitFor();
    assert.deepEqual([dir.list("icons").length, dir.read("icons/b.png")], [3, blue]);
    await app.name("Rename a.png", "c.png");
    await app.tile("dark_c.png").waitFor();
    assert.deepEqual(dir.list("icons"), ["b.png", "c.png", "dark_c.png"]);
    await app.drag([[1, 1]]);
    await app.keys("Control+s");
    await app.told("Saved c.png");

    const grid = app.page.getByRole("listbox", { name: "Images" });
    await grid.press("Home");
    await app.press("Duplicate file");
    await app.tile("b_copy.png").waitFor();
    await grid.press("Home");
    await grid.press("Delete");
    await app.tile("b.png").waitFor({ state: "detached" });
    await app.restart("SIGINT", args);
    await app.menu("Folder", "Deleted images…");
    await app.dialog("Deleted images").getByLabel("b.png").check();
    await app.answer("Deleted images", "Restore 1 ticked");
    await eventually(() => dir.list("icons").includes("b.png"));
    assert.deepEqual([dir.read("icons/b.png"), dir.read("icons/b_copy.png")], [blue, blue]);
  },
);

testWith([needs.chromium], "the folder loads what is in view, and follows the disk", async () => {
  const names = Array.from({ length: 1000 }, (_, i) => `icons/n${1000 + i}.png`);
  const files = Object.fromEntries([...names, "icons/more/deep.png"].map((name) => [name, red]));
  await using app = await workshop({ files, args });
  const { page, dir } = app;
  await app.tile("n1000.png").waitFor();
  await page.getByRole("listbox").press("End");
  await app.tile("n1999.png").waitFor();
  const loaded = await page.evaluate(() => performance.getEntriesByType("resource").length);
  assert.ok(loaded < 150 && await page.getByRole("option").count() < 80);

  await app.press("Include 1 subfolder");
  await page.getByLabel("Search the folder").fill("MORE deep");
  await page.getByText("1 of 1,001 images").waitFor();
  dir.write("icons/more/dark_deep.png", blue);
  await app.tile("more/dark_deep.png").waitFor();
  const [plain, dark] = await Promise.all(
    ["more/deep.png", "more/dark_deep.png"].map((name) => app.tile(name).boundingBox()),
  );
  assert.deepEqual([Math.round(dark.x - plain.x - plain.width), dark.y], [0, plain.y]);
  dir.write("icons/more/deep.png", await pngOf(5, 5, [0, 0, 0, 255]));
  await page.waitForFunction(() => document.querySelector(".thumbnail").naturalWidth === 5);
});

testWith([needs.chromium], "the folder can be searched while it scrolls", async () => {
  const files = Object.fromEntries(Array.from({ length: 100 }, (_, i) => [`icons/n${i}.png`, red]));
  await using app = await workshop({ files, args });
  await app.tile("n0.png").waitFor();
  // A scroll event comes with the next frame, when the search has already replaced the grid.
  const wasConnected = await app.page.getByLabel("Search the folder").evaluate((search) => {
    const grid = document.querySelector(".item-grid");
    grid.scrollTop = 200;
    search.value = "n99";
    search.dispatchEvent(new Event("input"));
    return new Promise((resolve) => requestAnimationFrame(() => resolve(grid.isConnected)));
  });
  assert.equal(wasConnected, false);
  await app.page.getByText("1 of 100 images").waitFor();
});

testWith([needs.chromium, needs.pillow], "a name with quotes and markup stays text", async () => {
  const name = `<img src=x onerror=alert(1)> it's "a\\b" &amp; #%.png`;
  await using app = await workshop({ files: { [`icons/${name}`]: red }, args });
  const { page } = app;
  await app.tile(name).click();
  await app.showing(name);
  await page.waitForFunction(() => document.querySelector(".thumbnail").naturalWidth === 8);
  await page.getByRole("tab", { name: "Code" }).click();
  await page.getByLabel("Framework").last().selectOption({ label: "Pillow" });
  await page.getByLabel("Snippet").getByText('"pil"').waitFor();
  await page.getByLabel("On every save").check();
  await app.keys("Control+s");
  await app.told("embedded_images.py now has 1 image");
  assert.equal(await page.locator("img:not(.thumbnail)").count(), 0);

  await app.press("Copy the code");
  await app.told("Copied");
  const code = await page.evaluate(() => navigator.clipboard.readText());
  assert.equal(await python(`${code}\nprint(icon.size)`, [], { cwd: app.dir.path }), "(24, 24)\n");
});
