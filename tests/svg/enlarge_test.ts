import assert from "node:assert/strict";
import { decodeImage } from "../../mod.ts";
import { extract } from "../../lib/extract/extract.ts";
import { renderSvg } from "../../lib/svg/render.ts";
import { svg } from "../python/icons.ts";
import { runWith, TOOLKITS } from "../python/support.ts";
import { generateIn, withImages } from "../support/modules.ts";
import { needs, testWith } from "../support/programs.ts";

const DISC = '<circle cx="400" cy="300" r="250" fill="#345"/>';
const FILES = {
  "disc.svg": svg(DISC, "0 0 800 600"),
  "hair.svg": svg('<path d="M0 0l800 600M0 600L800 0" stroke="#000"/>', "0 0 800 600"),
  "two.svg": svg(`${DISC}<circle r="90" fill="red"/>`, "0 0 800 600"),
};

async function storedWidths(options, more = {}) {
  using dir = withImages(FILES);
  for (const [name, text] of Object.entries(more)) Deno.writeTextFileSync(dir.at(name), text);
  const { stored } = await generateIn(dir, options?.(dir));
  const widths = {};
  for (const { name, width, enlarges } of stored) if (!enlarges) (widths[name] ??= []).push(width);
  return widths;
}

Deno.test("only a large one-colour icon without hairlines is stored small, and only for Python", async () => {
  assert.deepEqual(await storedWidths(), {
    "disc.svg": [256],
    "hair.svg": [800, 96],
    "two.svg": [800, 96],
  });
  for (const options of [{ sizes: ["own"] }, { output: "images.ts" }]) {
    assert.deepEqual((await storedWidths(() => options))["disc.svg"], [800, 1600, 96]);
  }
});

Deno.test("--used-in stores the sizes that the code states", async () => {
  const cases = [
    ['get_icon("disc", 24)', [256]],
    ['get_icon("disc", 600)', [256, 600, 1200]],
    ['get_image("disc", size=(400, 300))', [256, 400, 800]],
    ['get_icon("disc", LARGE)\nLARGE = 200  # pixels', [256, 400]],
    ['get_icon("disc", width * 600)', [256]],
  ];
  for (const [call, expected] of cases) {
    const code = { "app.py": `import images\nimages.${call}\n` };
    const widths = await storedWidths((dir) => ({ usedIn: [dir.at("app.py")] }), code);
    assert.deepEqual(widths["disc.svg"].sort((a, b) => a - b), expected, call);
  }
});

for (const options of [{}, { output: "images/" }]) {
  testWith(
    [needs.pillow],
    `every way to its own size enlarges it: ${options.output ?? "one file"}`,
    async () => {
      const [file, ...others] = await runWith(
        FILES,
        `
      import base64, pathlib
      text = lambda data: base64.b64encode(data).decode()
      report([text(images.get_bytes("disc")), images.embedded_images["default"]["disc.svg"], text(pathlib.Path(images.get_path("disc")).read_bytes())])`,
        options,
      );
      assert.deepEqual(others, [file, file]);
      const [{ data, width, height }] = (await decodeImage(Uint8Array.fromBase64(file))).frames;
      assert.deepEqual([width, height], [800, 600]);
      const { data: drawn } = await renderSvg(FILES["disc.svg"]);
      assert.deepEqual([...data.subarray(4 * (300 * 800 + 400)).subarray(0, 4)], [
        0x33,
        0x44,
        0x55,
        255,
      ]);
      // A blurred edge would be three pixels wide, and far off in each.
      const gaps = drawn.map((value, i) => i % 4 === 3 ? Math.abs(value - data[i]) : 0);
      assert.ok(gaps.reduce((sum, gap) => sum + gap, 0) / (width * height) < 0.15);
    },
  );
}

for (const slim of [false, true]) {
  testWith(
    TOOLKITS.tkinter,
    `Tk without Pillow gets its own size${slim ? " from a slim module" : ""}`,
    async () => {
      const got = await runWith(
        FILES,
        `
      report([rgba(each)[:2] for each in (images.get_image("disc"), images.get_icon("disc"), images.get_icon("disc", 40))])`,
        { toolkit: "tkinter", pillow: false, slim },
      );
      assert.deepEqual(got, [[800, 600], [800, 600], [40, 30]]);
    },
  );
}

Deno.test("extract gives back the SVG of an icon that is stored small", async () => {
  using dir = withImages(FILES);
  await generateIn(dir);
  await extract({ module: dir.at("images.py"), output: dir.at("out") });
  assert.equal([...Deno.readDirSync(dir.at("out"))].length, 3);
  assert.equal(Deno.readTextFileSync(dir.at("out/disc.svg")), FILES["disc.svg"]);
});
