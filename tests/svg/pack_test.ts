import assert from "node:assert/strict";
import { decodeImage } from "../../mod.ts";
import { packSvg } from "../../lib/svg/pack.ts";
import { svg } from "../python/icons.ts";

const BLOCK = '<path d="M4 4h16v16H4z"/>';
const pack = (text, packing) =>
  packSvg(new TextEncoder().encode(text), { quality: 85, optimize: false, ...packing });

Deno.test("an SVG is stored at its sizes, their doubles and one ample size", async () => {
  const limit = (side) => ({ maxSize: { width: side, height: side } });
  const cases = [
    ["24 24", {}, "24x24, @2x 48x48, 96x96"],
    ["20 10", {}, "20x10, @2x 40x20, 120x60"],
    ["64 64", {}, "64x64, @2x 128x128"],
    ["448 512", {}, "448x512, @2x 896x1024, 84x96"],
    ["24 24", { sizes: [16, 24, 32] }, "16x16, @2x 32x32, 24x24, 48x48, 64x64, 96x96"],
    ["90000 45000", { sizes: [48] }, "48x24, @2x 96x48"],
    ["90000 90000", limit(32), "32x32, @2x 64x64"],
    ["24 24", limit(32), "24x24, @2x 48x48, 64x64"],
    ["24 24", { sizes: [16, 500], ...limit(32) }, "16x16, @2x 32x32, 64x64"],
  ];
  for (const [box, packing, expected] of cases) {
    const { renditions } = await pack(
      svg('<rect width="50%" height="50%"/>', `0 0 ${box}`),
      packing,
    );
    const labels = [];
    for (const { variant, bytes } of renditions) {
      const { width, height } = await decodeImage(bytes);
      labels.push([...new Set([variant, `${width}x${height}`])].join(" ").trim());
    }
    assert.equal(labels.join(", "), expected);
  }
});

Deno.test("an SVG is symbolic if it uses currentColor or sets no colour", async () => {
  const red = '<path d="M0 0h3v3H0z" fill="red"/>';
  const hole =
    '<mask id="m"><path d="M0 0h24v24H0z" fill="#fff"/><circle cx="9" cy="9" r="3"/></mask>';
  const cases = [
    [BLOCK, "all"],
    ['<path d="M4 4h16" stroke="CurrentColor" opacity=".5"/>', "all"],
    [`${hole}<g mask="url(#m)">${BLOCK}</g>`, "all"],
    [`<g fill="currentColor">${BLOCK}</g>${red}`, "shares"],
    [`<g fill="currentColor">${BLOCK}</g>${red.replace("red", "black")}`, "all"],
    [BLOCK + red, undefined],
    ['<circle cx="9" cy="9" r="7.3" fill="currentColor" style="fill:#c3ccdf"/>', undefined],
    [`<g fill="#000">${BLOCK}</g>`, undefined],
    [`<g fill="#fff">${BLOCK}</g>`, undefined],
    [`<g color="red" fill="currentColor">${BLOCK}</g>`, undefined],
  ];
  for (const [body, expected] of cases) {
    for (const { ink } of (await pack(svg(body))).renditions) {
      assert.equal(ink instanceof Uint8Array ? "shares" : ink, expected, body);
    }
  }
});

Deno.test("an SVG is converted as asked, and what it loses is told", async () => {
  const outcome = async (body, packing) => {
    const { renditions: [{ format, ink }], warning } = await pack(svg(body), packing);
    return [format, ink, warning];
  };
  assert.deepEqual(await outcome(BLOCK, { convert: "webp" }), ["webp", "all", undefined]);
  assert.deepEqual(await outcome(BLOCK, { convert: "jpg" }), [
    "jpg",
    undefined,
    "JPEG has no transparency, so it was put on white",
  ]);
  assert.match((await outcome("", {}))[2], /nothing .* visible/);
});
