// Changes to files as the user takes them back.
import assert from "node:assert/strict";
import { needs, testWith } from "../../support/programs.ts";
import { workshop } from "../support/moves.ts";
import { pngOf } from "../support/pictures.ts";
import { becomes } from "../ui/studio.ts";

const [red, blue] = await Promise.all(
  [[255, 0, 0, 255], [0, 0, 255, 255]].map((colour) => pngOf(2, 1, colour)),
);
const files = { "icons/a.png": red, "icons/b.png": blue, "flags/c.png": red };
const args = ["--folder", "icons"];

testWith(
  [needs.chromium],
  "Rename and Delete are undone and redone, and spare what is hidden",
  async () => {
    await using app = await workshop({ files, args });
    const { page, dir } = app;
    const grid = page.getByRole("listbox", { name: "Images" });
    await grid.press("Home");
    await grid.press("F2");
    await page.keyboard.type("c\n");
    await app.told("Renamed a.png to c.png");
    await grid.press("Control+a");
    await page.getByLabel("Search the folder").fill("b");
    await grid.press("Delete");
    await app.told("Deleted b.png");
    assert.deepEqual(dir.list("icons"), ["c.png"]);
    await page.getByLabel("Search the folder").fill("");
    for (
      const [key, names] of [["z", ["b.png", "c.png"]], ["z", ["a.png", "b.png"]], ["y", [
        "b.png",
        "c.png",
      ]]]
    ) {
      await grid.press(`Control+${key}`);
      await becomes(() => dir.list("icons"), names);
    }
  },
);

testWith(
  [needs.chromium],
  "a tab whose file is deleted says so, and asks before it closes",
  async () => {
    await using app = await workshop({ files, args: ["icons/a.png"] });
    Deno.removeSync(app.dir.at("icons/a.png"));
    await app.page.locator(".tab.gone").waitFor();
    await app.keys("Control+w");
    await app.answer("Save a.png again?", "Save");
    await becomes(() => app.dir.list("icons"), ["a.png", "b.png"]);
    assert.deepEqual(app.dir.read("icons/a.png"), red);
  },
);

testWith([needs.chromium], "Generate asks before it takes another folder's module", async () => {
  await using app = await workshop({ files, args });
  await app.tile("a.png").waitFor();
  await app.keys("Control+g");
  await app.told("embedded_images.py now has 2 images");
  await app.restart("SIGINT", ["--folder", "flags"]);
  await app.tile("c.png").waitFor();
  await app.keys("Control+g");
  await app.answer("Replace embedded_images.py?", "Write flags_images.py");
  await app.told("flags_images.py now has 1 image");
  assert.match(app.dir.text("embedded_images.py"), /"b\.png"/);
});

testWith(
  [needs.chromium],
  "a tab renames its file, offers ICO for sizes, and misses its host",
  async () => {
    const square = await pngOf(32, 32, [255, 0, 0, 255]);
    await using app = await workshop({ files: { "a.png": square }, args: ["a.png"] });
    await app.tabs.dblclick();
    await app.page.getByRole("dialog").waitFor();
    await app.page.keyboard.type("b\n");
    await app.showing("b.png");
    await app.menu("Sizes", "Add sizes…");
    await app.page.getByRole("dialog").getByText(/^16\b/).click();
    await app.press("Add");
    await app.keys("Control+s");
    await app.answer("Save as PNG?", "Save as ICO…");
    await app.name(/^Save as$/, "b.ico");
    await app.told("Saved b.ico");
    assert.deepEqual(app.dir.list().filter((name) => name[0] !== "."), ["b.ico", "b.png"]);

    await app.stop();
    await app.page.getByRole("alert").getByText("process").waitFor();
  },
);
