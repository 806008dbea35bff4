// One Undo for pixels and files.
import assert from "node:assert/strict";
import { needs, testWith } from "../../support/programs.ts";
import { workshop } from "../support/moves.ts";
import { pngOf } from "../support/pictures.ts";
import { becomes } from "../ui/studio.ts";

const red = await pngOf(2, 1, [255, 0, 0, 255]);

testWith([needs.chromium], "Undo takes the latest step wherever the focus is", async () => {
  await using app = await workshop({
    files: { "icons/a.png": red },
    args: ["--folder", "icons", "icons/a.png"],
  });
  const { page, dir } = app;
  const places = [
    page.locator(".canvas"),
    page.getByRole("listbox", { name: "Images" }),
    page.getByLabel("Search the folder"),
  ];
  await app.drag([[0, 0]]);
  await app.press("Rename file…");
  await app.name("Rename a.png", "b");
  await app.told("Renamed a.png to b.png");
  await app.drag([[1, 0]]);
  await app.press("Duplicate file");
  await app.told("Duplicated b.png");

  const presses = [
    ["z", "Undid Duplicate", ["b.png"], "##"],
    ["z", "Undid Pencil", ["b.png"], "#r"],
    ["z", "Undid Rename", ["a.png"], "#r"],
    ["z", "Undid Pencil", ["a.png"], "rr"],
    ["y", "Redid Pencil", ["a.png"], "#r"],
    ["y", "Redid Rename", ["b.png"], "#r"],
    ["y", "Redid Pencil", ["b.png"], "##"],
    ["y", "Redid Duplicate", ["b.png", "b_copy.png"], "##"],
  ];
  for (const [index, [key, message, names, picture]] of presses.entries()) {
    await places[index % places.length].press(`Control+${key}`);
    await app.told(message);
    assert.deepEqual(dir.list("icons"), names, message);
    await app.shows(picture);
  }

  // A held key stops before a change to files. A tab without edits goes back with its file.
  await app.keys("Control+s");
  await app.told("Saved b.png");
  await app.drag([[0, 0]], { button: "right" });
  await page.keyboard.down("Control");
  for (let press = 0; press < 3; press++) await page.keyboard.down("z");
  await page.keyboard.up("z");
  await page.keyboard.up("Control");
  await app.keys("Control+y");
  await app.told("Redid Pencil");
  await app.keys("Control+z");
  await app.menu("Folder", "Undo Save b.png");
  await app.told("Undid Save b.png");
  await becomes(() => [...dir.read("icons/b.png")], [...red]);
  await app.shows("rr");
});

testWith([needs.chromium], "Undo of Delete reopens the tabs, with their edits", async () => {
  await using app = await workshop({
    files: { "icons/a.png": red, "icons/b.png": red, "icons/dark_a.png": red },
    args: ["--folder", "icons", "icons/dark_a.png", "icons/a.png", "icons/b.png"],
  });
  const tabsAre = (...names) => becomes(() => app.tabs.allInnerTexts(), names);
  await app.tile("a.png").click();
  await app.showing("a.png");
  await app.drag([[0, 0]]);
  for (const answer of ["Cancel", "Don't save"]) {
    await tabsAre("dark_a.png", "a.png", "b.png");
    await app.press("Delete file");
    await app.answer("Delete a.png?", "Delete");
    await app.answer("Save the changes to a.png?", answer);
  }
  await app.told("Deleted 2 images");
  await tabsAre("b.png");

  await app.keys("Control+z");
  await app.told("Undid Delete");
  await tabsAre("dark_a.png", "a.png", "b.png");
  await app.shows("#r");
  await app.keys("Control+z");
  await app.told("Undid Pencil");
  await app.keys("Control+s");
  await app.told("a.png has no changes to save");

  // Redo reopens a tab too, if Undo took its file away.
  await app.tile("b.png").click();
  await app.showing("b.png");
  await app.press("Make dark twin");
  await app.showing("dark_b.png");
  await app.keys("Control+z");
  await tabsAre("dark_a.png", "a.png", "b.png");
  await app.keys("Control+y");
  await app.showing("dark_b.png");
});
