import assert from "node:assert/strict";
import { decodeImage } from "../../../lib/decode.ts";
import { needs, testWith } from "../../support/programs.ts";
import { rows, rowsOf } from "../editor/easel.ts";
import { becomes, studio, studioWith } from "./studio.ts";

testWith([needs.chromium], "open, draw, select and move, apply an effect, undo, save", async () => {
  await using app = await studioWith("h..... ...... ...... .....b");
  const { page, drag, keys, menu, colour, shows } = app;
  await colour("#f00");
  await drag([[1, 1], [3, 1]]);
  await drag([[3, 1]], { button: "right" });
  await shows("h..... .rro.. ...... .....b");
  await becomes(() => page.title(), "• a.png - GUI Image Studio");

  await keys("m");
  await drag([[2, 1], [3, 1]]);
  await drag([[2, 1], [3, 2]]);
  await keys("ArrowLeft");
  await shows("h..... .r.... ..ro.. .....b");

  await menu("Effects", "Recolour…");
  await page.getByRole("dialog").getByLabel("Hex colour").fill("#0f0");
  await shows("h..... .r.... ..gg.. .....b");
  await keys("Escape");
  await shows("h..... .r.... ..ro.. .....b");
  await menu("Effects", "Recolour…");
  await page.getByRole("button", { name: "Apply" }).click();
  await keys("Control+d");
  await menu("Effects", "Invert");
  await shows("?..... .?.... ..??.. .....?");

  await keys("Control+z", "Control+s");
  await becomes(() => page.title(), "a.png - GUI Image Studio");
  const [saved] = (await decodeImage(app.dir.read("a.png"))).frames;
  assert.deepEqual(rowsOf(saved), rows("h..... .r.... ..gg.. .....b"));

  await page.getByRole("tab", { name: "History" }).click();
  await becomes(() => page.locator(".history button").allInnerTexts(), [
    ...["Start", "Pencil", "Pencil", "Select rectangle", "Move", "Nudge", "Recolour"],
    ...["Deselect", "Invert"],
  ]);
  await page.getByRole("button", { name: "Start" }).click();
  await shows("h..... ...... ...... .....b");
});

testWith(
  [needs.chromium],
  "modifiers, Escape, mirror and the view, on a HiDPI screen",
  async () => {
    const viewport = { width: 900, height: 600 };
    await using app = await studioWith("g..... ...... ...... ......", {
      viewport,
      deviceScaleFactor: 2,
    });
    const { page, drag, hover, keys, shows } = app;
    await keys("r");
    await drag([[1, 0], [3, 1]], { hold: true });
    await shows("g###.. .###.. ...... ......");
    await page.keyboard.down("Shift");
    await shows("g###.. .#.#.. .###.. ......");
    await page.keyboard.up("Shift");
    await keys("Escape");
    await hover([5, 3]);
    await page.mouse.up();
    await shows("g..... ...... ...... ......");

    await page.keyboard.down("Alt");
    await drag([[0, 0]]);
    await page.keyboard.up("Alt");
    await keys("p", "]", "y");
    await drag([[1, 3]]);
    await shows("g..... ...... gg..gg gg..gg");
    assert.equal(await page.getByLabel("Colour under the pointer").innerText(), "#00ff00");

    const position = () => page.getByLabel("Position").innerText();
    await hover([4, 1]);
    await page.mouse.wheel(0, 100);
    await page.getByRole("button", { name: "4800%" }).waitFor();
    assert.equal(await position(), "4, 1");
    const [x, y] = await app.at([0, 0]);
    await page.keyboard.down(" ");
    await drag([[2, 2], [3, 2]]);
    await page.keyboard.up(" ");
    await becomes(() => app.at([0, 0]), [x + 48, y]);
    await shows("g..... ...... gg..gg gg..gg");
  },
);

testWith([needs.chromium], "text is typed in place, and its letters choose no tool", async () => {
  await using app = await studioWith(`${".".repeat(40)} `.repeat(24));
  const { page, drag, keys } = app;
  const inked = async (letter) => (await app.screen()).join("").split(letter).length - 1;
  await keys("t");
  await page.getByLabel("Anti-alias").uncheck();
  await drag([[2, 2]]);
  await page.keyboard.type("Help");
  await becomes(async () => await inked("#") > 20, true);
  await page.getByRole("button", { name: "#ffffff" }).click();
  await becomes(() => inked("#"), 0);
  const regular = await inked("o");
  await page.getByRole("button", { name: "Bold" }).click();
  await becomes(async () => await inked("o") > regular, true);
  assert.equal(await page.getByRole("textbox", { name: "Text", exact: true }).inputValue(), "Help");
  await page.getByRole("button", { name: "Place text" }).click();
  await keys("Control+z");
  await becomes(() => inked("o"), 0);
});

testWith(
  [needs.chromium],
  "an image is made, drawn and changed by the keyboard alone",
  async () => {
    await using app = await studio();
    const { page, keys, shows } = app;
    await page.getByRole("heading", { name: "GUI Image Studio" }).waitFor();
    await keys("Control+n");
    await page.getByRole("dialog", { name: "New image" }).waitFor();
    await keys("4", "Tab", "3", "Enter");
    await shows(".... .... ....");

    await keys("Shift+ArrowLeft", "Shift+ArrowUp", "Space", "ArrowDown", "l", "x");
    await page.keyboard.down("Space");
    await keys("ArrowRight", "ArrowRight");
    await page.keyboard.up("Space");
    await shows("#... ooo. ....");

    await keys("F10", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight", "i", "Enter");
    await shows("o... ###. ....");
    await keys("Control+Alt+i");
    await page.getByRole("dialog", { name: "Resize" }).waitFor();
    await keys("8", "Enter");
    await shows("oo...... oo...... ######.. ######.. ........ ........");
  },
);
