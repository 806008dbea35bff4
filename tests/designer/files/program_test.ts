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

    // A stock icon has its code although no image is open.
    await app.tile("lucide:save?rotate=90").click();
    await page.getByLabel("Snippet").getByText("lucide:save?rotate=90").waitFor();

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

  // The variant is neither made again nor doubled itself, and the preview shows it at 2x.
  app.dir.write("icons/navy@2x.png", await disc(96, [0, 255, 0, 255]));
  await filter.selectOption({ label: "All images" });
  await app.tile("navy.png").click();
  await app.showing("navy.png");
  await app.tile("navy@2x.png").click({ modifiers: ["Control"] });
  await app.menu("Folder", "Make @2x variants");
  await app.told("None of these lacks an @2x variant");
  await app.press("2x");
  await becomes(() => middleOf(app.page.locator(".mock.light .mock-button canvas")), [
    0,
    255,
    0,
    255,
  ]);

  app.dir.write("icons/dark_navy.png", files["icons/navy.png"]);
  await filter.selectOption({ label: "Vanish on dark (1)" });
  await app.page.getByText("A new twin would not help").waitFor();
});

testWith(
  [needs.chromium],
  "a project's root has the module's images, and follows its code",
  async () => {
    await using app = await workshop({
      files: {
        "gui-image-studio.yml": "resources: [{ folder: ., include: [art/icons], used_in: [.] }]",
        "ui/bar.py": "",
        "art/icons/home_dark.png": files["icons/cream.png"],
        "art/icons/home_light.png": files["icons/black.png"],
        "art/icons/late.png": files["icons/navy.png"],
        "art/icons/spare.png": files["icons/spare.png"],
      },
      args: ["--folder", "."],
    });
    const { page, dir } = app;
    const search = page.getByLabel("Search the folder");
    await search.fill("home_dark");
    await page.getByText("1 of 4 images").waitFor();
    await search.fill("");
    await app.tile("art/icons/home_dark.png").click({ modifiers: ["Control"] });
    await page.getByLabel("Snippet").getByText('"art/icons/home.png"').waitFor();

    const filter = page.getByLabel("Filter");
    await filter.selectOption({ label: "Not named in the code (4)" });
    dir.write("ui/bar.py", 'HOME = "home.png"');
    await filter.getByText("Not named in the code (2)").waitFor({ state: "attached" });
    // Without news of the next edit, only Delete's own reading of the code can find it.
    await page.route("**/api/openFolder", () => {});
    dir.write("ui/bar.py", 'NAMES = "home.png", "late.png"');
    await app.press("Delete 2 files");
    await app.told("Kept late.png, which the code names now");
    await becomes(() => dir.list("art/icons"), ["home_dark.png", "home_light.png", "late.png"]);
  },
);

testWith(
  [needs.chromium],
  "the picker changes an icon, and copies its name or adds it",
  async () => {
    await using app = await workshop({
      files: { "gui-image-studio.yml": "resources: [{ folder: icons }]", "icons/.keep": "" },
      args: ["--folder", "."],
    });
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
    await app.told("Added 1 icon to icons");
    assert.deepEqual(app.dir.list("icons"), [
      ".keep",
      "LICENSE-ph.txt",
      "house-rotate-45-badge-dot.svg",
    ]);
  },
);

testWith([needs.chromium], "a project of stock icons alone says how to add files", async () => {
  const buildFile = (more) => `resources: [{ icons_in: [.], ${more} }]`;
  await using app = await workshop({
    files: { "gui-image-studio.yml": buildFile(""), "app.py": "", "icons/.keep": "" },
    args: ["--folder", "."],
  });
  const advice = app.page.getByText(
    /copy its name into your code.* add "folder: icons" to the entry in gui-image-studio\.yml/,
  );
  await advice.waitFor();
  app.dir.write("gui-image-studio.yml", buildFile("folder: icons"));
  await advice.waitFor({ state: "detached" });
  await app.press("New image…");
  await app.name("New image in the folder", "a");
  await app.tile("icons/a.png").waitFor();
});
