// Inputs that the fuzzer found to crash or hang a parser. Each gave an internal error or took minutes.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { mentionsIn } from "../lib/project/code/mentions.ts";
import { flatten } from "../lib/svg/silhouette/flatten.ts";
import { LiteralError } from "../lib/targets/literal.ts";
import { parseOtherFiles } from "../lib/targets/read_module.ts";
import { isGeneratedText } from "../lib/targets/recognise.ts";
import { decodeImage, LimitError } from "../mod.ts";
import { onPage } from "./svg/features.ts";

async function opaquePixels(body) {
  const { frames: [{ data }] } = await decodeImage(Buffer.from(onPage(body)));
  return data.filter((level, i) => i % 4 === 3 && level > 127).length;
}

const ALL = { mayName: () => true, mayBeIn: () => true };
const BOX = '<rect width="10" height="10"';

Deno.test("an SVG value that is unclosed, endless or infinite counts as invalid", async () => {
  const cases = [
    `${BOX} rx="20:rgb(0 0 255/.520:rgb(0 0 255/.5"/>`,
    `${BOX} style="fill:${"color-mix(in srgb,red,".repeat(30)}"/>`,
    `${BOX} style="transform:rotate(1e999deg)"/>`,
  ];
  for (const body of cases) assert.equal(await opaquePixels(body), 100, body.slice(0, 60));
});

Deno.test("a path that crosses one row thousands of times is drawn", async () => {
  assert.equal(await opaquePixels(`<path d="${"M0 0h10v10H0z".repeat(5000)}"/>`), 100);
});

Deno.test("a stroke of ever larger curves is left to the renderer", () => {
  assert.equal(flatten(`m1 1q-4 2-9-3t${"-5 4 2 6 4 2 6 4 ".repeat(1000)}`, 0.001), undefined);
  assert.equal(flatten("m1 1q-4 2-9-3t-5 4", 0.001).length, 1);
});

Deno.test("a colour filter on a vast shape, and a stroke of countless dashes, are refused", async () => {
  const grey = (height) => `<rect width="32" height="${height}" style="filter:grayscale(1)"/>`;
  const dashed = (length) =>
    `<path d="M0 5h${length}" stroke="red" stroke-width="2" stroke-dasharray="1"/>`;
  assert.deepEqual([await opaquePixels(grey(999)), await opaquePixels(dashed(99_999))], [2048, 64]);
  for (const body of [grey(65_536), dashed(1e7)]) {
    await assert.rejects(opaquePixels(body), LimitError);
  }
});

Deno.test("a module whose table of other files is a text is damaged", () => {
  assert.throws(() => parseOtherFiles('_OTHER_FILES = ("x")'), LiteralError);
});

Deno.test("a comment full of # does not hang the check of a module", () => {
  assert.equal(isGeneratedText(`${"#a, ".repeat(200)}\nx = 1\n`), false);
});

Deno.test("a name is still found beside code that nests without end", async () => {
  const cases = [
    ["a.py", `A = "save.png"\nB = ${'os.path.join(B, f"{'.repeat(3000)}`],
    ["a.py", `A = "save.png"\nB = ${"(".repeat(20_000)}${'"a" '.repeat(3000)}`],
    ["a.tsx", `const a = "save.png";\nfor ${"// ".repeat(9000)}\nf(icons.getSvg(b))`],
    ["a.py", `A = "save.png"\nimport a${"(".repeat(200_000)}b\nimages.get_icon(A)`],
    ["a.tsx", `const a = "save.png";\nf${"(".repeat(20_000)}${'"a'.repeat(3000)}`],
  ];
  for (const [path, source] of cases) {
    const mentions = await mentionsIn(path, source, "images", ALL);
    assert.equal(mentions[0].text, "save.png");
  }
});

Deno.test("a path of many choices that is used again and again gives a bounded number of names", async () => {
  const path = `B = join(${'"a" if m else "b", '.repeat(50)})\n`;
  const source = `A = "save.png"\n${path}${'B + "x"\n'.repeat(900)}`;
  const mentions = await mentionsIn("a.py", source, "images", ALL);
  assert.equal(mentions[0].text, "save.png");
  assert.ok(mentions.length < 100_000, `${mentions.length} names`);
});
