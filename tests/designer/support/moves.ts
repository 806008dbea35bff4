// What a user does with files, on top of the editor's moves.
import { studio } from "../ui/studio.ts";

/** Starts the designer. Waits until the last image among the arguments has its tab. */
export async function workshop(options) {
  const app = await studio(options);
  const { page } = app;
  const dialog = (name) => page.getByRole("dialog", { name });
  const tabs = page.getByRole("tablist", { name: "Open images" }).getByRole("tab");
  const moves = {
    dialog,
    tabs,
    /** Waits until this document is the active one. */
    showing: (name) =>
      tabs.and(page.getByRole("tab", { name, exact: true, selected: true })).waitFor(),
    /** Waits for a message, and dismisses it so that the next one like it can be told from it. */
    async told(text) {
      await page.locator(".toast", { hasText: text }).getByLabel("Dismiss").dispatchEvent("click");
    },
    press: (name, within = page) => within.getByRole("button", { name, exact: true }).click(),
    answer: (title, button) => moves.press(button, dialog(title)),
    /** Types into a dialog's Name field, and presses Enter. */
    async name(title, text) {
      await dialog(title).getByLabel("Name").fill(text);
      await dialog(title).getByLabel("Name").press("Enter");
    },
    async saveAs(text) {
      await app.keys("Control+Shift+s");
      await moves.name(/^Save as$/, text);
    },
    tile: (name) => page.getByRole("option", { name, exact: true }),
  };
  const last = options?.args?.findLast((word) => /\.\w+$/.test(word));
  if (last) await moves.showing(last.split("/").at(-1));
  return Object.assign(app, moves);
}
