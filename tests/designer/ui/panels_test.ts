import assert from "node:assert/strict";
import { eventually } from "../../support/waiting.ts";

import { EFFECTS } from "../../../lib/effects/effects.ts";
import { needs, testWith } from "../../support/programs.ts";
import { pngOf } from "../support/pictures.ts";
import { becomes, studio, studioWith } from "./studio.ts";

async function dragOnto(page, from, to) {
  await from.hover();
  await page.mouse.down();
  const { x, y, width, height } = await to.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 8 });
  await page.mouse.up();
}

testWith([needs.chromium], "layers and frames are worked from their panels", async () => {
  await using app = await studioWith("r..");
  const { page, drag, keys, enter, shows } = app;
  const button = (name) => page.getByRole("button", { name, exact: true });
  await button("New layer").click();
  await drag([[0, 0], [1, 0]]);
  await shows("##.");
  await button("Layer 2").dblclick();
  await page.getByRole("dialog").getByLabel("Name").fill("<b>Ink");
  await keys("Enter");
  await dragOnto(page, button("<b>Ink"), button("Layer 1"));
  await enter("Layer opacity", 50);
  await shows("rh.");

  await button("Hide <b>Ink").click();
  await drag([[2, 0]]);
  await page.getByRole("alert").getByText('"<b>Ink" is hidden').waitFor();
  await shows("r..");
  await keys("Control+z", "n");
  await drag([[2, 0]]);
  await enter("Delay", 40);
  await shows("..h");
  await dragOnto(page, button("Frame 2"), button("Frame 1"));
  const captions = () => page.locator(".frame .caption").allTextContents();
  await becomes(captions, ["140", "2100"]);

  await keys("F3");
  await shows("??h");
  await keys("F3", "Enter");
  await shows("rh.");
  await shows("..h");
  await button("Pause").click();
  await button("Play").waitFor();
});

testWith(
  [needs.chromium],
  "tabs, dialogs, shortcuts and themes in the smallest window",
  async () => {
    const viewport = { width: 900, height: 600 };
    await using app = await studioWith("rg", { viewport, colorScheme: "dark" });
    const { page, keys, menu, shows } = app;
    await menu("Image", "Duplicate");
    await keys("Control+Alt+c");
    await page.getByRole("spinbutton", { name: "Width" }).fill("4");
    await page.getByRole("button", { name: "Top right" }).click();
    await shows("..rg");
    await page.getByRole("button", { name: "Apply" }).click();
    await page.getByRole("tab", { name: "a.png" }).click();
    await shows("rg");
    await page.getByRole("tab", { name: "a copy.png" }).click();
    await shows("..rg");

    for (const { label, category, parameters } of EFFECTS) {
      if (category === "geometry" || Object.keys(parameters).length === 0) continue;
      await menu("Effects", `${label}…`);
      const dialog = page.getByRole("dialog", { name: label });
      for (const each of Object.values(parameters)) {
        await dialog.getByText(each.label, {
          exact: true,
        }).first().waitFor();
      }
      await keys("Escape");
    }
    await shows("..rg");

    const overflows = (element) =>
      element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight;
    for (const tool of await page.getByRole("toolbar").getByRole("button").all()) {
      await tool.click();
      assert.equal(
        await page.locator(".options-bar").evaluate(overflows),
        false,
        await tool.getAttribute("aria-label"),
      );
    }
    assert.equal(await page.getByRole("toolbar").evaluate(overflows), false);

    await keys("F1");
    await page.getByRole("dialog").getByText("Magic wand").waitFor();
    const listed = await page.locator(".shortcuts kbd").allInnerTexts();
    assert.deepEqual(listed.filter((each, at) => listed.indexOf(each) !== at), [], "keys clash");
    await keys("Escape");

    const scheme = () => page.evaluate(() => getComputedStyle(document.body).colorScheme);
    assert.equal(await scheme(), "dark");
    await page.emulateMedia({ colorScheme: "light" });
    await becomes(scheme, "light");
    await menu("View", "Theme", "Dark");
    await becomes(scheme, "dark");
  },
);

testWith([needs.chromium], "a large image gets no canvas of its own size", async () => {
  const files = { "large.png": await pngOf(2000, 1500, [255, 0, 0, 255]) };
  await using app = await studio({ files, args: ["large.png"] });
  await app.page.locator(".mock canvas").first().waitFor();
  const widths = await app.page.locator("canvas").evaluateAll((all) => all.map((it) => it.width));
  assert.ok(Math.max(...widths) < 1400, `${widths}`);
});

testWith(
  [needs.chromium],
  "in small windows every tool, the layers and a canvas are in sight",
  async () => {
    const files = { "icons/a.png": await pngOf(8, 8, [0, 0, 0, 255]) };
    await using app = await studio({ files, args: ["icons/a.png", "--folder", "icons"] });
    const { page } = app;
    const box = (selector) => page.locator(selector).last().boundingBox();
    await page.getByRole("option", { name: "a.png" }).waitFor();
    for (const [width, height] of [[1024, 600], [800, 600], [720, 450]]) {
      await page.setViewportSize({ width, height });
      await eventually(async () => (await box(".stage")).width >= 380);
      await app.keys("F6");
      const [stage, hand, status, layer] = await Promise.all(
        [".stage", ".tool-bar button", ".status-bar", ".layer"].map(box),
      );
      assert.ok(stage.width >= 380 && stage.height >= 280, `${width}x${height}`);
      for (const { y, height } of [hand, layer]) assert.ok(y + height <= status.y);
    }
  },
);
