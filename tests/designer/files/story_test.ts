import assert from "node:assert/strict";
import { needs, python, testWith, xvfb } from "../../support/programs.ts";
import { workshop } from "../support/moves.ts";

/** Runs a snippet as it is, but reads its button's image in place of waiting for the user. */
const INSPECT = `import json, sys, tkinter
def mainloop(root):
    root.update()
    image = root.winfo_children()[0].cget("image")
    ask = lambda *words: root.tk.call(image, *words)
    print(json.dumps({
        "size": [root.tk.call("image", side, image) for side in ("width", "height")],
        "drawn": ask("get", 16, 8),
        "clear": [bool(ask("transparency", "get", 16, y)) for y in (8, 9)],
    }))
tkinter.Tk.mainloop = mainloop
exec(sys.argv[1])`;

testWith(
  [needs.chromium, needs.tk, needs.xvfb],
  "from a drawing to a running Tk program",
  async () => {
    await using app = await workshop({ files: { "icons/.keep": "" } });
    const { page } = app;
    await app.menu("Folder", "Open folder…");
    await app.tile("icons").click();
    await app.answer("Open folder", "Choose folder");
    await app.press("New image…");
    await app.name("New image in the folder", "minus");
    await app.showing("minus.png");

    await page.getByRole("tab", { name: "Preview" }).click();
    const previewShows = (background, expected) =>
      page.waitForFunction(([background, expected]) => {
        const canvas = document.querySelector(`.mock.${background} .mock-button canvas`);
        return canvas?.clientWidth === 32 &&
          `${canvas.getContext("2d").getImageData(16, 8, 1, 1).data}` === `${expected}`;
      }, [background, expected]);
    await app.drag([[4, 8], [27, 8]], { hold: true });
    await previewShows("light", [0, 0, 0, 255]);
    await page.mouse.up();
    await app.press("Make dark twin");
    await app.showing("dark_minus.png");
    await previewShows("dark", [236, 236, 236, 255]);
    await previewShows("light", [0, 0, 0, 255]);

    await page.getByRole("tab", { name: "Code" }).click();
    await app.press("Generate");
    await app.told("embedded_images.py now has 2 images");
    await using screen = await xvfb();
    const snippet = page.getByLabel("Snippet").filter({ hasText: 'set_icon(button, "minus.png")' });
    for (const [background, drawn] of [["white", [0, 0, 0]], ["black", [236, 236, 236]]]) {
      const code = (await snippet.textContent()).replace(
        "tk.Tk()",
        `$&; root.tk_setPalette("${background}")`,
      );
      const seen = await python(INSPECT, [code], { cwd: app.dir.path, env: screen.env });
      assert.deepEqual(JSON.parse(seen), { size: [32, 32], drawn, clear: [false, true] });
    }
  },
);
