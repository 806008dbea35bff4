// A document and its files: the project that holds its layers, and changes on disk.
import assert from "node:assert/strict";
import { needs, python, testWith } from "../../support/programs.ts";
import { eventually } from "../../support/waiting.ts";
import { workshop } from "../support/moves.ts";
import { pngOf, readWithPillow } from "../support/pictures.ts";

const NEEDS = [needs.chromium, needs.pillow];
const [red, green, blue] = await Promise.all(
  [[255, 0, 0, 255], [0, 255, 0, 255], [0, 0, 255, 255]].map((colour) => pngOf(2, 1, colour)),
);

testWith(NEEDS, "layers are saved beside the image, and reach the module", async () => {
  await using app = await workshop({
    files: { "icons/open.png": red },
    args: ["--folder", "icons"],
  });
  const { page, dir } = app;
  const layers = page.getByRole("listitem");
  await app.tile("open.png").click();
  await app.showing("open.png");
  await app.keys("F9");
  await page.getByLabel("On every save").check();
  await app.keys("Shift+N");
  await app.drag([[0, 0]]);
  await app.keys("Control+s");
  await app.told("Saved open.png, and its layers in open.ora");
  await app.told(/now has 1 image in \S+ \S+$/);
  const code =
    `import embedded_images as i; print(i.get_image("open.png", framework="pil").convert("RGB").getpixel((0, 0)))`;
  assert.equal(await python(code, [], { cwd: dir.path }), "(0, 0, 0)\n");

  await app.press("Rename file…");
  await app.name("Rename open.png", "door");
  await app.tile("door.png").waitFor();
  assert.deepEqual(dir.list("icons"), ["door.ora", "door.png"]);
  await app.keys("Control+w");
  await app.tile("door.png").click();
  await layers.nth(1).waitFor();

  dir.write("icons/door.png", green);
  await app.answer("door.png is newer than its layers", "Use the layers");
  await page.locator(".tab.dirty").waitFor();
  await app.keys("Control+s");
  await app.answer("door.png has changed on disk", "Replace");
  await app.told("Saved door.png");
  assert.deepEqual((await readWithPillow(dir.at("icons/door.png"))).at(1, 0), [255, 0, 0, 255]);

  dir.write("icons/door.png", blue);
  await app.answer("door.png is newer than its layers", "Use the image");
  await app.shows("bb");
  await app.menu("Folder", "Deleted images…");
  const kept = app.dialog("Deleted images").locator(".kept-text > :first-child");
  await kept.nth(2).waitFor();
  assert.deepEqual([await kept.allInnerTexts(), dir.list("icons")], [[
    "door.ora",
    "door.png",
    "open.png",
  ], [
    "door.png",
  ]]);
});

testWith(NEEDS, "a tab follows its file, reverts, and replaces nothing by Enter", async () => {
  await using app = await workshop({
    files: { "a.png": red, "dark_a.png": blue },
    args: ["a.png"],
  });
  const { dir } = app;
  const { ino } = Deno.statSync(dir.at("a.png"));
  await app.keys("Control+s");
  await app.told("a.png has no changes to save");
  assert.equal(Deno.statSync(dir.at("a.png")).ino, ino);

  dir.write("a.png", "");
  await app.keys("Control+s");
  await app.answer("a.png has changed on disk", "Replace");
  await app.told("Saved a.png");
  assert.deepEqual(dir.read("a.png"), red);

  dir.write("a.png", green);
  await app.shows("gg");
  await app.drag([[0, 0]]);
  await app.menu("File", "Revert");
  await app.shows("gg");
  await app.menu("Image", "Make dark twin");
  await app.dialog("Replace dark_a.png?").waitFor();
  await app.keys("Enter", "Control+z");
  await app.shows("#g");

  dir.write("a.png", blue);
  await app.keys("Control+s");
  await app.dialog("a.png has changed on disk").waitFor();
  await app.keys("Enter", "Control+s");
  assert.deepEqual([dir.read("a.png"), dir.read("dark_a.png")], [blue, blue]);
  await app.answer("a.png has changed on disk", "Replace");
  await app.told("Saved a.png");
  await app.menu("Folder", "Deleted images…");
  await app.dialog("Deleted images").getByRole("button", { name: "Restore" }).first().click();
  await app.answer("Replace a.png?", "Replace");
  await eventually(() => dir.read("a.png").join() === blue.join());
  await app.shows("bb");
});
