// The editor's page, worked with real pointer and key events.
import assert from "node:assert/strict";
import { stillImage } from "../../../lib/image.ts";
import { encodeImage } from "../../../lib/codecs/encode.ts";
import { bitmapOf, rows, rowsOf } from "../editor/easel.ts";
import { designer } from "../support/browser.ts";
import { eventually } from "../../support/waiting.ts";

/** The editor with a picture, given as rows of letters, open as a.png. */
export async function studioWith(picture, options) {
  const files = { "a.png": await encodeImage(stillImage(bitmapOf(picture)), "png") };
  const app = await studio({ files, args: ["a.png"], ...options });
  await app.page.locator(".canvas").waitFor();
  return app;
}

/** Waits for a value to arrive, and fails with the difference if it never does. */
export async function becomes(read, expected) {
  await eventually(async () => JSON.stringify(await read()) === JSON.stringify(expected), 30_000)
    .catch(async () => assert.deepEqual(await read(), expected));
}

/** Runs in the page: the colour that the canvas shows in the middle of each image pixel. */
function readScreen() {
  const size = document.querySelector("[aria-label='Image size']").textContent;
  const [width, height] = size.split("×").map(Number);
  const { offsetLeft, offsetTop, offsetWidth } = document.querySelector(".checkerboard");
  const canvas = document.querySelector(".canvas canvas");
  const copy = new OffscreenCanvas(width, height).getContext("2d");
  const [left, top, across] = [offsetLeft, offsetTop, offsetWidth].map((n) => n * devicePixelRatio);
  copy.imageSmoothingEnabled = false;
  copy.drawImage(canvas, left, top, across, across * height / width, 0, 0, width, height);
  return { width, height, data: [...copy.getImageData(0, 0, width, height).data] };
}

/** Starts the designer, and adds the moves that a user of the editor makes. */
export async function studio(options) {
  const app = await designer(options);
  const { page } = app;

  /** The middle of an image pixel on the page. The whole image must be in sight. */
  async function at([x, y]) {
    const [width] = (await page.getByLabel("Image size").innerText()).split("×").map(Number);
    const box = await page.locator(".checkerboard").boundingBox();
    const zoom = box.width / width;
    return [box.x + (x + 0.5) * zoom, box.y + (y + 0.5) * zoom];
  }

  async function hover(pixel) {
    await page.mouse.move(...await at(pixel));
  }

  /** Presses at the first pixel, passes through the rest, and lets go unless told to hold. */
  async function drag(pixels, { button = "left", hold = false } = {}) {
    // A panel that has just opened moves the image in the next frame.
    await page.evaluate(() =>
      new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))
    );
    await hover(pixels[0]);
    await page.mouse.down({ button });
    for (const pixel of pixels.slice(1)) await hover(pixel);
    if (!hold) await page.mouse.up({ button });
  }

  async function keys(...presses) {
    for (const press of presses) await page.keyboard.press(press);
  }

  async function menu(...labels) {
    for (const name of labels) {
      await page.locator("[role^=menuitem]").and(
        page.getByLabel(name, { exact: true }).or(page.getByText(name, { exact: true })),
      ).click();
    }
  }

  async function enter(label, value) {
    const field = page.getByRole("spinbutton", { name: label, exact: true });
    await field.fill(String(value));
    await field.press("Enter");
  }

  async function colour(hex) {
    await page.getByLabel("Hex colour").fill(hex);
    await keys("Enter");
  }

  const screen = async () => rowsOf(await page.evaluate(readScreen));
  const shows = (picture) => becomes(screen, rows(picture));

  return Object.assign(app, { at, hover, drag, keys, menu, enter, colour, screen, shows });
}
