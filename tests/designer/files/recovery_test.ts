import assert from "node:assert/strict";
import { encodeImage } from "../../../lib/codecs/encode.ts";
import { stillImage } from "../../../lib/image.ts";
import { needs, testWith } from "../../support/programs.ts";
import { autosavedWork } from "../support/host.ts";
import { workshop } from "../support/moves.ts";
import { bitmapOf, pngOf, readWithPillow } from "../support/pictures.ts";
import { eventually } from "../../support/waiting.ts";

const NEEDS = [needs.chromium, needs.pillow];
const files = { "a.png": await pngOf(8, 8, [9, 9, 9, 99]) };

testWith(NEEDS, "work is offered back after a kill, until it is saved", async () => {
  await using app = await workshop({ files, args: ["a.png"] });
  await app.drag([[1, 1], [5, 1]]);
  await eventually(() => autosavedWork(app.dir).length === 1);
  await app.restart("SIGKILL");
  await app.answer("Restore unsaved work?", "Not now");

  await app.restart("SIGKILL", ["a.png"]);
  const [old] = autosavedWork(app.dir);
  await app.answer("Restore unsaved work?", "Restore");
  await eventually(() => !autosavedWork(app.dir).includes(old));
  assert.equal(autosavedWork(app.dir).length, 1);
  assert.deepEqual(await app.tabs.allInnerTexts(), ["a.png"]);
  await app.keys("Control+s");
  await app.told("Saved a.png");
  const { at } = await readWithPillow(app.dir.at("a.png"));
  assert.deepEqual([at(3, 1), at(3, 2)], [[0, 0, 0, 255], [9, 9, 9, 99]]);
  await eventually(() => autosavedWork(app.dir).length === 0);
});

testWith(NEEDS, "Ctrl-C collects the last stroke and the settings", async () => {
  await using app = await workshop({ files, args: ["a.png", "--theme", "light"] });
  // With the page's timers stopped, only the host's goodbye can get anything written.
  await app.page.evaluate(() => void (globalThis.setTimeout = () => 0));
  await app.drag([[1, 1]]);
  await app.menu("View", "Theme", "Dark");
  assert.equal((await app.restart("SIGINT", ["--new"])).code, 130);
  assert.equal(await app.page.locator("html").getAttribute("data-scheme"), "dark");

  await app.answer("Restore unsaved work?", "Discard a.png");
  await app.answer("Discard a.png?", "Discard");
  await app.dialog("New image").waitFor();
  assert.deepEqual(autosavedWork(app.dir), []);
});

testWith([needs.chromium], "work comes back with its SVG and the sizes of its file", async () => {
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><path d="M0 0h4v4z"/></svg>';
  const ico = await encodeImage(stillImage(bitmapOf(16, 16, [9, 9, 9, 255])), "ico");
  await using app = await workshop({
    files: { "a.svg": svg, "b.ico": ico },
    args: ["a.svg", "b.ico"],
  });
  await app.menu("Sizes", "Add sizes…");
  await app.page.getByRole("dialog").getByText(/^512\b/).click();
  await app.press("Add");
  Deno.removeSync(app.dir.at("a.svg"));
  await eventually(() => autosavedWork(app.dir).length === 2);
  await app.restart("SIGKILL");
  await app.answer("Restore unsaved work?", "Restore");
  await app.tabs.nth(1).waitFor();

  await app.tabs.getByText("b.ico").click();
  await app.keys("Control+s");
  await app.dialog("Save as ICO?").getByText("loses its size 512").waitFor();
  await app.answer("Save as ICO?", "Cancel");
  await app.tabs.getByText("a.svg").click();
  await app.keys("Control+s");
  await app.told("Saved a.svg");
  assert.equal(app.dir.text("a.svg"), svg);
});
