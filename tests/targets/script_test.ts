import assert from "node:assert/strict";
import { svg } from "../python/icons.ts";
import { launchChromium } from "../support/chromium.ts";
import { BLUE, GREEN, RED, solid } from "../support/images.ts";
import { generateIn, withImages } from "../support/modules.ts";
import { needs, program, run, testWith } from "../support/programs.ts";

const ODD = '`${x}` "\\\n<!--<script>.png';
const FILES = {
  "a.png": solid(RED),
  "a@2x.png": solid(RED, 4),
  "dark_a.png": solid(GREEN, 3),
  "copy.png": solid(GREEN, 3),
  [ODD]: solid(BLUE),
};

const PROGRAM = `
const failure = (call) => { try { call(); } catch (error) { return error.message; } };
console.log(JSON.stringify([
  images.names(), images.names("dark"), images.themes(),
  [images.getBytes("a.png"), images.getBytes("a.png", "dark", "@2x"), images.getBytes("a.png", "sepia", "@2x"), images.getBytes("copy.png", "dark")].map((bytes) => [...bytes]),
  failure(() => images.getBytes("nope.png")),
]));`;
const EXPECTED = [
  [ODD, "a.png", "copy.png"],
  ["a.png"],
  ["dark", "default"],
  ["a.png", "dark_a.png", "a@2x.png", "copy.png"].map((name) => [...FILES[name]]),
  'No image "nope.png" in theme "default".',
];

Deno.test("a TypeScript module runs, passes deno check and lint, and rejects a wrong name", async () => {
  using dir = withImages(FILES);
  await generateIn(dir, { output: "images.ts", moduleName: "x\nthrow 1" });
  dir.write("deno.json", JSON.stringify({ compilerOptions: { noUncheckedIndexedAccess: true } }));
  dir.write("main.js", `import * as images from "./images.ts";${PROGRAM}`);
  dir.write(
    "right.ts",
    'import { getBytes, names } from "./images.ts"; new Blob([getBytes("a.png"), ...names().map((name) => getBytes(name))]);',
  );
  dir.write("wrong.ts", 'import { getDataUrl } from "./images.ts"; getDataUrl("b.png");');
  const deno = (...args) => run(Deno.execPath(), args, { cwd: dir.path });
  assert.deepEqual(JSON.parse((await deno("run", "main.js")).stdout), EXPECTED);
  assert.equal((await deno("lint", "images.ts")).code, 0);
  const { stderr } = await deno("check", "right.ts", "wrong.ts");
  assert.deepEqual(stderr.match(/TS\d+ .{20}|at file:.*\/(?=\w+\.ts)/g).length, 2, stderr);
  assert.match(stderr, /'"b.png"' is not assignable to parameter of type 'Path<ImageName>'/);
});

Deno.test("a script module has each SVG's source, without an editor's paths", async () => {
  const icon = svg(`<path d="M0 0h9v9z" fill="red"/><!-- é ${"x".repeat(5000)} -->`);
  const namespace = ' xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"';
  const edited = (path) => icon.replace("<svg", `<svg${namespace}${path}`);
  using dir = withImages({
    "a.svg": icon,
    "dark_a.svg": edited(' inkscape:export-filename="/home/me/a.png"'),
    "b.png": solid(RED),
  });
  await generateIn(dir, { output: "images.mjs" });
  const { getSvg } = await import(`file://${dir.at("images.mjs")}`);
  assert.deepEqual([getSvg("a.svg"), getSvg("a.svg", "dark")], [icon, edited("")]);
  assert.throws(() => getSvg("b.png"), /"b.png" is not an SVG/);
});

testWith([program("node", "nodejs")], "a JavaScript module runs in Node", async () => {
  using dir = withImages(FILES);
  await generateIn(dir, { output: "images.mjs" });
  dir.write("main.mjs", `import * as images from "./images.mjs";${PROGRAM}`);
  assert.deepEqual(JSON.parse((await run("node", [dir.at("main.mjs")])).stdout), EXPECTED);
});

testWith(
  [needs.chromium],
  "a JavaScript module shows its images in Chromium, even inside a page",
  async () => {
    using dir = withImages(FILES);
    await generateIn(dir, { output: "images.js" });
    await using browser = await launchChromium();
    const page = await browser.newPage();
    await page.setContent(
      `<img><script type="module">${
        dir.text("images.js")
      }; document.images[0].src = getDataUrl("a.png", "dark");</script>`,
    );
    await page.waitForFunction(() => document.images[0].naturalWidth > 0);
    assert.equal(await page.evaluate(() => document.images[0].naturalWidth), 3);
  },
);
