import assert from "node:assert/strict";
import { decodeImage } from "../../../lib/decode.ts";
import { needs, testWith } from "../../support/programs.ts";
import { workshop } from "../support/moves.ts";
import { bitmapOf, pngOf, readWithPillow } from "../support/pictures.ts";
import { eventually } from "../../support/waiting.ts";

const [RED, BLUE] = [[255, 0, 0, 255], [0, 0, 255, 255]];
const [red, blue] = await Promise.all([pngOf(4, 4, RED), pngOf(4, 4, BLUE)]);

testWith(
  [needs.chromium, needs.pillow],
  "images come by drop, and go both ways by clipboard",
  async () => {
    await using app = await workshop({ files: { "red.png": red, "notes.txt": "words" } });
    const { page } = app;
    await page.getByRole("button", { name: "Open…" }).waitFor();
    const input = await page.context().newCDPSession(page);
    const data = {
      items: [],
      files: ["notes.txt", "red.png"].map((name) => app.dir.at(name)),
      dragOperationsMask: 1,
    };
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await input.send("Input.dispatchDragEvent", { type, x: 500, y: 400, data });
    }
    await app.told("notes.txt: not an image");
    await app.showing("red.png");

    await app.keys("Control+c");
    const copied = await eventually(() =>
      page.evaluate(async () => {
        const [item] = await navigator.clipboard.read();
        if (!item?.types.includes("image/png")) return undefined;
        return [...new Uint8Array(await (await item.getType("image/png")).arrayBuffer())];
      })
    );
    const { frames } = await decodeImage(Uint8Array.from(copied));
    assert.deepEqual(frames[0].data, bitmapOf(4, 4, RED).data);

    await page.evaluate((bytes) => {
      const blob = new Blob([Uint8Array.from(bytes)], { type: "image/png" });
      return navigator.clipboard.write([new ClipboardItem({ "image/png": blob })]);
    }, [...blue]);
    await app.keys("Control+v");
    await page.locator(".tab.dirty").waitFor();
    await app.keys("Control+s");
    await app.name(/^Save as$/, "pasted");
    await app.told("Saved pasted.png");
    assert.deepEqual((await readWithPillow(app.dir.at("pasted.png"))).at(2, 2), BLUE);

    await page.evaluate(() =>
      navigator.clipboard.writeText(
        `<svg viewBox="0 0 9 9"><path d="M0 0h9v9H0z" fill="lime"/></svg>`,
      )
    );
    await app.keys("Control+v");
    await app.shows("gggg ".repeat(4));
  },
);
