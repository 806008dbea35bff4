// The folder as its program will show it.
import assert from "node:assert/strict";
import { needs, testWith } from "../../support/programs.ts";
import { eventually } from "../../support/waiting.ts";
import { workshop } from "../support/moves.ts";
import { pngOf } from "../support/pictures.ts";
import { becomes } from "../ui/studio.ts";

const disc = (side, colour) =>
  pngOf(
    side,
    side,
    (x, y) => Math.hypot(x - side / 2, y - side / 2) < side / 3 ? colour : [0, 0, 0, 0],
  );
const files = {
  "gui-image-studio.yml": "resources: [{ folder: icons, output: art.py, used_in: [app.py] }]",
  "app.py": `import PyQt5, art
art.set_icon(a, "black.png")
art.set_icon(a, "navy.png", size=32)
art.set_icon(a, "lucide:save?rotate=90")
b = ["black.png", "cream.png"]
art.get_icon("blak.png")`,
  "icons/black.png": await disc(48, [0, 0, 0, 255]),
  "icons/navy.png": await disc(48, [0, 0, 110, 255]),
  "icons/cream.png": await disc(48, [255, 255, 150, 255]),
  "icons/spare.png": await disc(48, [255, 0, 0, 255]),
};
const args = ["--folder", "icons"];

/** The colour in the middle of an image or a canvas. */
const middleOf = (locator) =>
  locator.evaluate((picture) => {
    const context = new OffscreenCanvas(9, 9).getContext("2d");
    context.drawImage(picture, 0, 0, 9, 9);
    return [...context.getImageData(4, 4, 1, 1).data];
  });

testWith(
  [needs.chromium],
  "tiles and the preview take the ink, and tell of their uses",
  async () => {
    await using app = await workshop({ files, args });
    const { page } = app;
    const uses = page.getByRole("group", { name: "Uses" });
    await uses.getByText('app.py:6: no image "blak.png" (did you mean "black.png"?)').waitFor();
    await app.press("Show as in dark mode");
    await becomes(() => middleOf(app.tile("black.png").locator("img")), [240, 240, 240, 255]);
    await becomes(() => middleOf(app.tile("navy.png").locator("img")), [0, 0, 110, 255]);

    await app.tile("black.png").click();
    await uses.getByText("Used in app.py:2, app.py:5").waitFor();
    await page.getByRole("tab", { name: "Preview" }).click();
    await becomes(() => middleOf(page.locator(".mock.dark .mock-button canvas")), [
      240,
      240,
      240,
      255,
    ]);
    await becomes(() => middleOf(page.locator(".mock.light .mock-button canvas")), [0, 0, 0, 255]);

    await app.tile("lucide:save?rotate=90").click();
    await uses.getByText("Used in app.py:4").waitFor();
    await page.getByRole("tab", { name: "Code" }).click();
    await page.getByLabel("Framework").selectOption({ label: "Qt" });
    const code = /^from PyQt5.*set_icon\(window, "lucide:save\?rotate=90"/s;
    await eventually(async () => code.test(await page.getByLabel("Snippet").textContent()));
  },
);

testWith([needs.chromium], "each filter finds its images, and its remedy mends them", async () => {
  await using app = await workshop({ files, args });
  const filter = app.page.getByLabel("Filter");
  const cases = [
    ["Not named in the code", "spare.png", "Delete 1 file"],
    ["Too small for dense screens", "navy.png", "Make 1 @2x"],
    ["Vanish on light", "cream.png", "Make 1 light twin"],
    ["Vanish on dark", "navy.png", "Make 1 dark twin"],
  ];
  for (const [label, name, remedy] of cases) {
    await filter.selectOption({ label: `${label} (1)` });
    await app.tile(name).waitFor();
    await app.press(remedy);
    await filter.getByText(`${label} (0)`).waitFor({ state: "attached" });
  }
  assert.deepEqual(app.dir.list("icons"), [
    "black.png",
    "cream.png",
    "dark_navy.png",
    "light_cream.png",
    "navy.png",
    "navy@2x.png",
  ]);
});

testWith(
  [needs.chromium],
  "the picker changes an icon, and copies its name or adds it",
  async () => {
    await using app = await workshop({ files: { "icons/.keep": "" }, args });
    const { page } = app;
    await app.press("Add stock icons…", page.locator(".invitation"));
    await page.getByLabel("Set", { exact: true }).selectOption({ label: "Phosphor (ph)" });
    await page.getByLabel("Search the icons").fill("house");
    await app.tile("ph:house").click();
    const named = (query) => page.getByText(`ph:house?${query}`, { exact: true }).waitFor();
    await app.press("Turn by 45°");
    await named("rotate=45");
    await app.press("Spin");
    await named("rotate=45&spin");
    await page.getByLabel("Badge", { exact: true }).selectOption({ label: "Dot" });
    await named("rotate=45&spin&badge=dot");
    await app.press("Spin");
    await named("rotate=45&badge=dot");
    await app.press("Copy name");
    await becomes(
      () => page.evaluate(() => navigator.clipboard.readText()),
      "ph:house?rotate=45&badge=dot",
    );
    await app.press("Add 1 icon");
    await app.told("Added 1 icon");
    assert.deepEqual(app.dir.list("icons"), [
      ".keep",
      "LICENSE-ph.txt",
      "house-rotate-45-badge-dot.svg",
    ]);
  },
);
