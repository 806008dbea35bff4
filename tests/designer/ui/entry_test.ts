// What is typed, and where it goes.
import assert from "node:assert/strict";
import { needs, testWith } from "../../support/programs.ts";
import { gif, GREEN, RED } from "../../support/images.ts";
import { workshop } from "../support/moves.ts";
import { pngOf } from "../support/pictures.ts";
import { becomes, studioWith } from "./studio.ts";

testWith([needs.chromium], "a mistyped value is refused, and never becomes another", async () => {
  await using app = await workshop({
    files: { "a.png": await pngOf(4, 1, [0, 0, 0, 0]) },
    args: ["a.png"],
  });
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
  const alert = page.getByRole("dialog").getByRole("alert");
  await app.press("32");
  await alert.waitFor({ state: "detached" });
  await page.getByRole("spinbutton", { name: "Width" }).click();
  await page.keyboard.type("1,5\n");
  await alert.waitFor();
  await page.keyboard.press("Control+a");
  await app.keys("4", "ArrowUp", "Enter");
  await becomes(() => page.getByLabel("Image size").innerText(), "5 × 32");

  await app.menu("Image", "Resize…");
  await page.getByLabel("Preview", { exact: true }).last().uncheck();
  await page.getByLabel("Keep proportions").uncheck();
  for (const side of ["Width", "Height"]) {
    await page.getByRole("spinbutton", { name: side }).fill("16384");
  }
  await app.press("Apply");
  await alert.getByText("limit").waitFor();
  await app.press("200%");
  await alert.waitFor({ state: "detached" });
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

  // Space draws at the keyboard's cursor, and Enter is left for Play and for buttons.
  await app.keys("ArrowLeft", "Space");
  await app.shows("#");
  await app.keys("Control+z", "Enter");
  await app.press("Pause");
  const redo = page.getByRole("button", { name: /^Redo/ });
  await redo.press("Enter");
  await app.keys("x", "Enter", "Space", "Escape", "Control+z");
  await app.shows("g");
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
