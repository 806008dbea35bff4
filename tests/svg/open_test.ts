import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { ImageError } from "../../lib/base/errors.ts";
import { decodeImage } from "../../lib/decode.ts";
import { encodeImage } from "../../lib/codecs/encode.ts";
import { parseSvg } from "../../lib/svg/parse.ts";
import { simplify } from "../../lib/svg/simple.ts";
import { openSvg, renderSvg } from "../../lib/svg/render.ts";
import { stillImage } from "../../lib/image.ts";
import { assertPixels, paint, pixelAt, utf8 } from "../codecs/support.ts";
import { agrees, difference } from "./browser.ts";
import { FEATURES, onPage, TEXTS } from "./features.ts";

const DOT = '<circle cx="9" cy="9" r="4"/>';
const AMPLE = { width: 192, height: 192 };
const FULL = 'width="64" height="64"';
const centreOf = (bitmap) => [...pixelAt(bitmap, bitmap.width >> 1, bitmap.height >> 1)];
const embedded = (bytes, type = "img/png") => `data:${type};base64,${bytes.toBase64()}`;

async function warningsOf(body) {
  const { size, draw, warnings } = await openSvg(onPage(body));
  await draw(size);
  return warnings;
}

Deno.test("CSS on text is drawn as the same in plain SVG", async () => {
  for (const [styled, plain] of TEXTS) {
    const [a, b] = [await renderSvg(onPage(styled)), await renderSvg(onPage(plain))];
    assert.ok(a.data.some(Boolean), styled);
    assertPixels(a.data, b.data, {}, styled);
  }
});

Deno.test("what cannot be drawn gets one warning with its cause", async () => {
  const html = '<foreignObject><p xmlns="http://www.w3.org/1999/xhtml">Hi</p></foreignObject>';
  const cases = [
    ['<text y="20">a保存\u{1F600}\uf007</text>', /no character for 保 存 \u{1F600} U\+F007;/u],
    [html, /foreignObject/],
    ["<style>@font-face{font-family:A;src:url(data:,)}</style><text>a</text>", /own font/],
    [`<switch>${html}</switch>`, /foreignObject/],
    ['<image href="logo.png"/>', /linked file "logo.png"/],
    ['<use href="all.svg#a"/>', /linked file "all.svg#a"/],
    ['<rect fill="url(all.svg#g)"/>', /linked file "all.svg#g"/],
    ["<style>@import url(https://example.com/a.css);</style>", /linked file "https:/],
    ['<image href="data:image/png;base64,AAAA"/>', /embedded image is left out \(not an image/],
    ['<image href="data:image/png;base64,$"/>', /base64 text is damaged/],
    ['<g><animate attributeName="opacity" to="0"/></g>', /animation/],
    ['<g style="mask-image:linear-gradient(red,blue)"/>', /CSS mask/],
    ["<style>:root{background:linear-gradient(red,blue)}</style>", /background-image/],
  ];
  for (const [body, cause] of cases) {
    const warnings = await warningsOf(DOT + body);
    assert.equal(warnings.length, 1, body);
    assert.match(warnings[0], cause);
  }
  assert.deepEqual(await warningsOf('<circle cx="900" r="4"/>'), ["nothing in it is visible"]);
});

Deno.test("what would not show anyway gets no warning", async () => {
  const bodies = [
    '<text y="20">Größe\u00a0Ж\u200d €→</text><title>保存</title>',
    '<g style="display:none"><image href="sketch.png"/><text>保</text></g>',
    '<defs><image href="sketch.png"/></defs><a href="https://example.com"/>',
    '<switch><foreignObject requiredExtensions="http://ns.adobe.com/"><a/></foreignObject><g/></switch>',
  ];
  for (const body of bodies) assert.deepEqual(await warningsOf(DOT + body), [], body);
});

Deno.test("an embedded image is known by its content", async () => {
  const green = stillImage(paint(16, 16, () => [0, 255, 0, 255]));
  const inner = onPage(`<rect ${FULL} style="--é:lime;fill:var(--é)"/>`);
  const addresses = [
    `data:image/svg+xml,${encodeURIComponent(inner)}`,
    embedded(new Uint8Array(gzipSync(inner))),
  ];
  for (const format of ["png", "gif", "bmp", "ico", "tiff", "webp"]) {
    const address = embedded(await encodeImage(green, format, { lossless: true }), "image/jpeg");
    addresses.push(address.replace(/.{60}/g, "$&&#10; "));
  }
  for (const href of addresses) {
    const bitmap = await renderSvg(onPage(`<image width="64" href="${href}"/>`));
    assert.deepEqual(centreOf(bitmap), [0, 255, 0, 255], href);
  }
});

Deno.test("a large embedded image is averaged, not sampled, also in Figma's pattern", async () => {
  const lines = paint(512, 512, (x) => x % 8 === 0 ? [0, 0, 0, 255] : [255, 255, 255, 255]);
  const href = embedded(await encodeImage(stillImage(lines), "png"));
  const bodies = [
    `<image ${FULL} href="${href}"/>`,
    `<rect ${FULL} fill="url(#p)"/><defs><image id="i" width="512" height="512" href="${href}"/>` +
    '<pattern id="p" patternContentUnits="objectBoundingBox" width="1" height="1">' +
    `<use href="#i" transform="scale(${1 / 512})"/></pattern></defs>`,
  ];
  for (const body of bodies) {
    const [grey] = centreOf(await renderSvg(onPage(body), { width: 32, height: 32 }));
    assert.ok(Math.abs(grey - 255 * 7 / 8) < 3, String(grey));
  }
});

Deno.test("ink reaches through CSS, and gives way to the file's own colours", async () => {
  const rect = (attributes) => `<rect ${FULL} ${attributes}/>`;
  const cases = [
    [rect('style="fill:var(--no,currentColor)"'), [0, 255, 0, 255]],
    [`<g fill="red">${rect('style="fill:initial"')}</g>`, [0, 255, 0, 255]],
    [rect('fill="color-mix(in srgb,currentColor 20%,transparent)"'), [0, 255, 0, 51]],
    [`<style>svg{color:red}</style>${rect('fill="currentColor"')}`, [255, 0, 0, 255]],
    [`<g fill="#fff"><mask id="m">${rect("")}</mask></g>${rect('mask="url(#m)"')}`, [
      0,
      255,
      0,
      255,
    ]],
    [`<mask id="m">${rect('fill="currentColor"')}</mask>${rect('mask="url(#m)"')}`, [0, 0, 0, 0]],
  ];
  for (const [body, color] of cases) {
    const { size, draw } = await openSvg(onPage(body));
    assert.deepEqual(centreOf(await draw(size, { ink: [0, 255, 0, 255] })), color, body);
  }
});

Deno.test("an SVGZ is unpacked, within a limit", async () => {
  const packed = gzipSync(onPage(DOT));
  assert.deepEqual(await decodeImage(packed), await decodeImage(utf8(onPage(DOT))));
  await assert.rejects(decodeImage(packed.subarray(0, 40)), /damaged SVGZ/);
  await assert.rejects(decodeImage(gzipSync("some notes ".repeat(9))), /no SVG in it/);
  await assert.rejects(decodeImage(gzipSync(new Uint8Array(70e6))), /past the limit of 64 MB/);
});

Deno.test("a file that multiplies itself is refused", async () => {
  const levels = (make) => Array.from({ length: 35 }, (_, i) => make(i)).join("");
  const files = [
    onPage(levels((i) => `<g id="a${i}">${`<use href="#a${i + 1}"/>`.repeat(2)}</g>`)),
    onPage(`<g style="--a35:x;${levels((i) => `--a${i}:var(--a${i + 1}) var(--a${i + 1});`)}"/>`),
    onPage(`<style>g{${levels(() => "&amp; &amp;{")}fill:red</style>`),
    onPage(`<g style="fill:${"(".repeat(9999)}"/>`),
    `<!DOCTYPE svg [<!ENTITY a "&a;&a;">]>${onPage("&a;")}`,
  ];
  for (const file of files) await assert.rejects(openSvg(file), /too complex/, file);
});

Deno.test("a plain icon skips the rewriting, which would draw it the same", async () => {
  const icon = onPage(
    '<path d="M9 9l40 30"/><circle cx="30" cy="30" r="20"/>',
    'class="icon" fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round"',
  );
  const styled = icon.replace("<path", "<style/><path");
  assert.deepEqual([icon, styled].map((each) => simplify(parseSvg(each)) !== undefined), [
    true,
    false,
  ]);
  assert.ok(agrees(difference(await renderSvg(icon, AMPLE), await renderSvg(styled, AMPLE))));
});

Deno.test("an SVG with a piece of its CSS or markup missing is drawn or refused, and no more", async () => {
  const damage = fc.tuple(fc.constantFrom(...FEATURES), fc.nat(999), fc.nat(12));
  const property = fc.asyncProperty(damage, async ([[, body, root], at, length]) => {
    const start = at % body.length;
    const file = onPage(body.slice(0, start) + body.slice(start + length), root);
    await renderSvg(file).catch((error) => assert.ok(error instanceof ImageError, error));
  });
  await fc.assert(property, { seed: 1, numRuns: 600 });
});

Deno.test("a file is known to be all ink only if it names no colour", async () => {
  const cases = [
    [DOT, 'fill="none" stroke="currentColor"', true],
    [DOT, "", true],
    [DOT, 'fill="currentColor" color="#f00"', false],
    [`<g stroke = 'black'>${DOT}</g>`, "", false],
    [DOT, 'style="fill:#f00"', false],
  ];
  for (const [body, root, expected] of cases) {
    assert.equal((await openSvg(onPage(body, root))).isAllInk, expected, root + body);
  }
});
