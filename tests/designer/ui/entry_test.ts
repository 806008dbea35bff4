// What is typed, and where it goes.
import assert from "node:assert/strict";
import { needs, testWith } from "../../support/programs.ts";
import { gif, GREEN, RED } from "../../support/images.ts";
import { workshop } from "../support/moves.ts";
import { becomes, studioWith } from "./studio.ts";

testWith([needs.chromium], "a mistyped value is refused, and never becomes another", async () => {
  await using app = await studioWith("....");
  const { page } = app;
  for (const [x, text] of ["red", "#ff000", "#00ff", "Blue"].entries()) {
    await page.getByLabel("Hex colour").click();
    await page.keyboard.type(`${text}\n`);
    await app.drag([[x, 0]]);
  }
  await app.shows("rrrb");

  await app.menu("File", "New…");
  await app.enter("Width", 0);
  await page.getByRole("alert").getByText("Width must be a whole number from 1 to").waitFor();
  await page.getByRole("dialog").locator("[type=submit]").click();
  await app.enter("Width", 5);
  await becomes(() => page.getByLabel("Image size").innerText(), "5 × 32");
});

testWith([needs.chromium], "an edit during playback goes to the frame in hand", async () => {
  const frames = [RED, GREEN, GREEN].map((colour) => ({ rows: [[colour]], delay: 40 }));
  await using app = await workshop({ files: { "a.gif": gif(1, 1, frames) }, args: ["a.gif"] });
  const { page } = app;
  await app.press("Play");
  await page.locator(".played[aria-label='Frame 3']").waitFor();
  await app.keys("Delete", "Escape");
  await app.shows(".");
  await app.keys(".");
  await app.shows("g");

  await app.enter("Delay", 33);
  await page.getByText("ms, saved as 30").waitFor();
  assert.match(await page.getByLabel("Frame 2").innerText(), /^2\s+30$/);
});

testWith([needs.chromium], "a control that was reached by keys keeps its keys", async () => {
  await using app = await studioWith("..");
  const { page } = app;
  await app.hover([0, 0]);
  const palette = page.getByLabel("Palette", { exact: true });
  await palette.press("ArrowDown");
  await app.keys("ArrowDown");
  assert.equal(await palette.inputValue(), "2");
  await page.getByLabel("Pixel-perfect").press(" ");
  assert.ok(await page.getByLabel("Pixel-perfect").isChecked());
});
