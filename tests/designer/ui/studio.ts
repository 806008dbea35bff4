// The editor's page, worked with real pointer and key events.
import { designer } from "../support/browser.ts";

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

  return Object.assign(app, { at, hover, drag, keys, menu, enter, colour });
}
