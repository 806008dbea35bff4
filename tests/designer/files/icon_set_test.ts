// Making a whole set of icons: stock icons, many images at once, sizes, SVGs and palettes.
import assert from "node:assert/strict";
import { decodeVariants } from "../../../lib/decode.ts";
import { encodeIco } from "../../../lib/codecs/encode.ts";
import { needs, python, testWith } from "../../support/programs.ts";
import { eventually } from "../../support/waiting.ts";
import { workshop } from "../support/moves.ts";
import { bitmapOf, pngOf, readWithPillow } from "../support/pictures.ts";

const NEEDS = [needs.chromium, needs.pillow];
const [BLACK, RED, BLUE] = [[0, 0, 0, 255], [255, 0, 0, 255], [0, 0, 255, 255]];
const dot = await pngOf(4, 4, (x) => x < 2 ? BLACK : [0, 0, 0, 0]);
const SVG =
  `<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><path d="M0 0h1.5v4H0z"/></svg>`;

testWith(NEEDS, "an empty folder becomes a module of twenty stock icons", async () => {
  await using app = await workshop({
    files: { "icons/notes.txt": "" },
    args: ["--folder", "icons"],
  });
  const { page, dir } = app;
  await app.press("Add stock icons…", page.locator(".invitation"));
  const tiles = app.dialog("Stock icons").getByRole("listbox").getByRole("option");
  for (let index = 0; index < 19; index++) await tiles.nth(index).dispatchEvent("click");
  await page.getByLabel("Search the icons").fill("tabler: rocket");
  await app.keys("Enter");
  await app.press("Add 20 icons");
  await app.told("Added 20 icons");
  await app.keys("Control+g");
  await app.told("now has 20 images");
  const code =
    `import embedded_images as i; print(len(i.names()), i.get_icon("rocket.svg", 40, framework="pil").size)`;
  assert.equal(await python(code, [], { cwd: dir.path }), "20 (40, 40)\n");
  assert.match(dir.text("icons/LICENSE-tabler.txt"), /MIT/);

  await app.keys("Control+k");
  await page.getByLabel("Search the icons").fill("bi: alarm");
  await app.tile("bi:alarm").click();
  await app.press("Edit alarm");
  await app.showing("alarm.svg");
  await app.drag([[0, 0]]);
  await app.keys("Control+s");
  await app.answer(/^Save as$/, "Save");
  await app.told("Saved alarm.png");
  await eventually(() => dir.list("icons").includes("LICENSE-bi.txt"));
});

testWith(NEEDS, "many images get twins, a colour and deletion, each undone as one", async () => {
  const files = {
    "icons/a.png": dot,
    "icons/a@2x.png": dot,
    "icons/b.png": dot,
    "icons/b.svg": SVG,
  };
  await using app = await workshop({ files, args: ["--folder", "icons"] });
  const { page, dir } = app;
  const grid = page.getByRole("listbox", { name: "Images" });
  const contents = () => dir.list("icons").map((name) => [name, dir.read(`icons/${name}`)]);
  const onAll = async (command) => {
    await grid.press("Control+a");
    await app.tile("a.png").click({ button: "right" });
    await app.menu(command);
  };
  const start = contents();
  await app.tile("b.svg").waitFor();
  assert.deepEqual(await page.locator(".family .caption").allInnerTexts(), ["a", "b.png", "b.svg"]);

  await onAll("Make missing dark twins");
  await app.told("Made 4 images");
  assert.deepEqual((await readWithPillow(dir.at("icons/dark_a@2x.png"))).at(0, 0), [
    236,
    236,
    236,
    255,
  ]);
  assert.match(dir.text("icons/dark_b.svg"), /fill="#ececec".*<path d="M0 0h1.5v4H0z"/);
  const withTwins = contents();

  await app.tile("dark_b.png").click();
  await page.locator(".checkerboard[data-background=dark]").waitFor();
  await app.press("Next canvas background");
  await page.locator(".checkerboard[data-background=light]").waitFor();
  await onAll("Recolour files…");
  await app.dialog("Recolour 8 images").getByLabel("Hex colour").fill("#ff0000");
  await app.keys("Enter");
  await app.told("Recoloured 8 images");
  await app.shows("rr.. rr.. rr.. rr..");
  assert.match(dir.text("icons/b.svg"), /fill="#ff0000"/);
  const recoloured = contents();

  await onAll("Apply an effect to files…");
  await page.getByLabel("Effect").last().selectOption({ label: "Invert" });
  await app.press("Apply");
  await app.told("Left out 2 images");
  await app.told("Applied Invert to 6 images");
  assert.deepEqual((await readWithPillow(dir.at("icons/a.png"))).at(0, 0), [0, 255, 255, 255]);
  const inverted = contents();

  await grid.press("Home");
  await app.tile("b.svg").click({ modifiers: ["Control"] });
  await grid.press("Delete");
  await app.dialog("Delete 2 images?").getByLabel("Their 4 twins and variants too").waitFor();
  await app.keys("Enter");
  await app.told("Deleted 6 images");
  assert.deepEqual(dir.list("icons"), ["b.png", "dark_b.png"]);

  for (const expected of [inverted, recoloured, withTwins, start]) {
    await grid.press("Control+z");
    await app.told("Undid");
    assert.deepEqual(contents(), expected);
  }
});

testWith(NEEDS, "an icon's sizes are one document, and an SVG stays a vector", async () => {
  const ico = await encodeIco([
    bitmapOf(16, 16, RED),
    bitmapOf(20, 20, BLUE),
    bitmapOf(32, 32, RED),
  ]);
  await using app = await workshop({
    files: { "a.ico": ico, "v.svg": SVG },
    args: ["v.svg", "a.ico"],
  });
  const { page, dir } = app;
  const corners = async (name) =>
    (await decodeVariants(dir.read(name))).map(({ image }) =>
      [image.width, ...image.frames[0].data.slice(0, 3)].join()
    );
  async function exported(what, title, name) {
    await app.keys("Control+e");
    await app.press(what);
    await page.locator("[aria-busy=false]").waitFor();
    await app.press("Export…");
    await app.name(title, name);
    await app.told("Exported");
  }
  await app.press("Size 16");
  await app.drag([[0, 0]]);
  await app.press("Add sizes…");
  await app.dialog("Add sizes").getByLabel("48").check();
  await app.keys("Enter");
  await app.press("Fill this size from another…");
  await app.menu("Fill from 20");
  await app.keys("Control+s");
  await app.told("Saved a.ico");
  assert.deepEqual(await corners("a.ico"), ["48,0,0,255", "32,255,0,0", "20,0,0,255", "16,0,0,0"]);
  Deno.mkdirSync(dir.at("app"));
  await exported("Application icon", "Export into", "app");
  assert.deepEqual(dir.list("app"), ["a.icns", "a.ico", "favicon.ico", "hicolor"]);
  assert.deepEqual(await corners("app/favicon.ico"), ["48,0,0,255", "32,255,0,0", "16,0,0,0"]);

  await app.keys("Control+Tab");
  await exported("Icon file", "Export as", dir.at("v"));
  const [{ image }] = await decodeVariants(dir.read("v.ico"));
  assert.deepEqual([95, 96].map((x) => image.frames[0].data[4 * x + 3]), [255, 0]);
  await app.press("Vector: choose a size");
  await app.press("16", app.dialog("Draw the SVG"));
  await app.keys("Enter");
  await app.shows("######.......... ".repeat(16));
  await app.saveAs("copy.svg");
  await app.told("Saved copy.svg");
  assert.equal(dir.text("copy.svg"), SVG);
});

testWith(NEEDS, "palettes are kept, read and written, and a sheet becomes frames", async () => {
  const sheet = await pngOf(12, 4, (x) => [RED, BLUE, BLACK][x >> 2]);
  const files = {
    "sea.gpl": "\ufeffGIMP Palette\nName: Sea\n0 0 255 Blue\n",
    "run_sheet.png": sheet,
  };
  await using app = await workshop({ files });
  const { page, dir } = app;
  await app.menu("File", "Import sprite sheet…");
  await app.name("Import sprite sheet", "run_sheet.png");
  await app.answer("Cut the sheet", "Import");
  await app.press("Frame 2");
  await app.shows("bbbb ".repeat(4));

  await app.press("Palettes");
  await app.menu("Import palette…");
  await app.tile("sea.gpl").dblclick();
  await app.press("Add this colour to the palette");
  await app.press("Palettes");
  await app.menu("Export palette…");
  await app.name("Export palette", "out.hex");
  await app.told("Exported out.hex");
  assert.equal(dir.text("out.hex"), "0000ff\n000000\n");

  await app.restart("SIGINT", ["--new"]);
  await app.answer("Restore unsaved work?", "Not now");
  await app.press("16", app.dialog("New image"));
  await app.keys("Enter");
  await app.showing("Untitled");
  assert.equal(await page.getByRole("group", { name: "Swatches" }).getByRole("button").count(), 2);
});
