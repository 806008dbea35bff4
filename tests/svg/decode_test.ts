import assert from "node:assert/strict";
import { concat, latin1 } from "../../lib/codecs/bytes.ts";
import { decodeImage, decodeVariants } from "../../lib/decode.ts";
import { encodeImage } from "../../lib/codecs/encode.ts";
import { openSvg, renderSvg } from "../../lib/svg/render.ts";
import { hasTransparency, stillImage } from "../../lib/image.ts";
import { scratch } from "../support/folders.ts";
import { assertPixels, firstFrame, paint, pixelAt, utf8 } from "../codecs/support.ts";

const svg = (attributes, body = "") =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>`;
const RED = '<rect width="100%" height="100%" fill="red"/>';
const inkOf = ({ data }) =>
  data.reduce((sum, value, i) => i % 4 === 3 ? sum + value / 255 : sum, 0);

Deno.test("an SVG is read however it was saved", async () => {
  const plain = svg('viewBox="0 0 6 4"', `<title>café</title>${RED}`);
  const utf16 = (text) =>
    new Uint8Array(Uint16Array.from(text, (each) => each.charCodeAt(0)).buffer);
  const files = [
    utf8(plain),
    utf8(`\ufeff<?xml version="1.0" encoding="UTF-8"?>\r\n<!-- <html> -->\r\n${plain}\r\n`),
    utf8(`\n  <?xml version="1.0"?>${plain}`),
    utf16(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${plain}`),
    latin1(`<?xml version="1.0" encoding="ISO-8859-1"?>${plain}`),
    utf8(
      `<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [\n<!ENTITY ink "red">\n]>${
        plain.replace("red", "&ink;")
      }`,
    ),
    utf8(`<svg viewBox="0 0 6 4"><defs><g id="a">${RED}</g></defs><use xlink:href="#a"/></svg>`),
    utf8(
      '<s:svg xmlns:s="http://www.w3.org/2000/svg" width="6" height="4"><s:path d="M0 0h6v4H0" fill="red"/></s:svg>',
    ),
    utf8(
      svg(
        'width="100%" height="100%" viewBox="0 0 6 4" color="red"',
        RED.replace("red", "currentColor"),
      ),
    ),
    concat([utf8(plain), [0]]),
    utf8(`<?xml version="1" encoding="none-such"?>${plain.replace("<rect", '<rect style=""')}`),
    latin1(
      `<?xml version="1.0" encoding="windows-1251"?>${
        plain.replace('fill="red"/>', 'class="\xe6"/><style>.\\436{fill:red}</style>')
      }`,
    ),
  ];
  for (const file of files) {
    assert.deepEqual((await firstFrame(file)).data, paint(6, 4, () => [255, 0, 0, 255]).data);
  }
});

Deno.test("currentColor is black unless the SVG says otherwise, and alpha is straight", async () => {
  const body =
    '<rect width="1" height="1" fill="currentColor"/><rect x="1" width="1" height="1" fill="#fff" opacity=".2"/>';
  assert.deepEqual([...(await renderSvg(svg('viewBox="0 0 2 1"', body))).data], [
    0,
    0,
    0,
    255,
    255,
    255,
    255,
    51,
  ]);
});

Deno.test("an SVG is drawn at its own size, at twice that, or to fit a box", async () => {
  const cases = [['width="1in" height="12pt"', 96, 16], ['width="10.4" height="7.5"', 10, 8], [
    'width="20" viewBox="0 0 4 2"',
    20,
    10,
  ], ['width="1em" height="1em" viewBox="0 0 24 24"', 16, 16]];
  for (const [attributes, width, height] of cases) {
    const variants = await decodeVariants(utf8(svg(attributes, RED)));
    assert.deepEqual(variants.map(({ label, image }) => [label, image.width, image.height]), [[
      "",
      width,
      height,
    ], ["@2x", 2 * width, 2 * height]], attributes);
  }
  for (const [box, size] of [[[90, 90], [90, 60]], [[90, 20], [30, 20]]]) {
    const bitmap = await renderSvg(svg('viewBox="0 0 6 4"', RED), {
      width: box[0],
      height: box[1],
    });
    assert.deepEqual([bitmap.width, bitmap.height, hasTransparency(bitmap)], [...size, false]);
  }
});

Deno.test("text is set in our font, whatever family it names", async () => {
  const draw = (attributes) =>
    renderSvg(
      svg('viewBox="0 0 90 30"', `<text y="20" font-size="20" ${attributes}>Sävе Ω</text>`),
    );
  const plain = await draw("");
  assert.ok(inkOf(plain) > 150);
  for (const family of ["sans-serif", "serif", "monospace", "Segoe UI", "Helvetica, Arial"]) {
    assertPixels((await draw(`font-family="${family}"`)).data, plain.data, {}, family);
  }
  assert.ok(inkOf(await draw('font-weight="bold"')) > 1.2 * inkOf(plain));
});

Deno.test("the markers of a path without paint are drawn", async () => {
  const body =
    '<marker id="m"><path d="M0 0h2v2H0"/></marker><path style="fill: none" marker-mid="url(#m)" d="M0 0 4 4 0 8"/>';
  const bitmap = await renderSvg(svg('viewBox="0 0 8 8"', body));
  assert.deepEqual([inkOf(bitmap), pixelAt(bitmap, 4, 4)[3]], [4, 255]);
});

Deno.test("an embedded image is drawn, but no file is read and no server asked", async () => {
  const png = await encodeImage(stillImage(paint(4, 4, () => [0, 255, 0, 255])), "png");
  using dir = scratch({ "a.png": png });
  let requests = 0;
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    () => (requests++, new Response(png)),
  );
  const ink = async (href) =>
    inkOf(
      await renderSvg(svg('viewBox="0 0 4 4"', `<image width="4" height="4" href="${href}"/>`)),
    );
  assert.equal(await ink(`data:image/png;base64,${png.toBase64()}`), 16);
  for (
    const href of [
      dir.at("a.png"),
      `file://${dir.at("a.png")}`,
      `http://127.0.0.1:${server.addr.port}/a.png`,
    ]
  ) assert.equal(await ink(href), 0);
  assert.equal(requests, 0);
});

Deno.test("a faulty SVG is refused with the reason, and the next is drawn", async () => {
  const good = svg('viewBox="0 0 6 4"', RED);
  const cases = [
    [good.slice(0, -12), /cut short/],
    [svg('viewBox="0 0 6 4"', "<g>"), /damaged SVG: .*'g'/],
    [svg('width="0" height="0"'), /damaged SVG: .*width or height/],
    [svg('width="60000" height="60000"'), /past the limit/],
    [
      svg('viewBox="0 0 6 4"', '<g opacity=".9">'.repeat(1000) + RED + "</g>".repeat(1000)),
      /too complex/,
    ],
    [svg('viewBox="0 0 6 4"', "<g>".repeat(50_000) + "</g>".repeat(50_000)), /too complex/],
  ];
  for (const [text, message] of cases) {
    await assert.rejects(decodeImage(utf8(text)), message);
    assert.equal(inkOf(await renderSvg(good)), 24);
  }
});

Deno.test("a translucent shape far off the page does no harm", async () => {
  const body = `${RED}<rect x="900" width="3" height="3" opacity=".5"/>`;
  assert.equal(inkOf(await renderSvg(svg('viewBox="0 0 6 4"', body))), 24);
});

Deno.test("an SVG that states no size is as large as its shapes, within the limit", async () => {
  const { width, height } = await renderSvg(svg("", '<rect width="30" height="20"/>'));
  assert.deepEqual([width, height], [30, 20]);
  await assert.rejects(
    renderSvg(svg("", '<rect width="60000" height="60000"/>')),
    /past the limit/,
  );
});

Deno.test("an SVG with only one side stated fills its picture", async () => {
  for (const sides of ['width="12"', 'height="8"', 'width="auto" height=".5rem"']) {
    assert.equal(inkOf(await renderSvg(svg(`${sides} viewBox="0 0 6 4"`, RED))), 96, sides);
  }
});

Deno.test("the colours that design tools export are not painted black", async () => {
  const cases = [
    ['fill="var(--fill-0, rgb(255, 0, 0))"'],
    ['fill="var(--ink)"', "<style>:root { --base: #f00; --ink: var(--base) }</style>"],
    ['class="a"', "<style>.a { fill: rgb(255 0 0 / 100%) }</style>"],
    ['fill="hsl(0deg 100% 50%)"'],
    ['color="red" fill="currentcolor"'],
    ['style="fill:#f00;fill:color(display-p3 .9175 .2003 .1386);fill-opacity:1"'],
  ];
  for (const [paint, style = ""] of cases) {
    const bitmap = await renderSvg(
      svg('viewBox="0 0 1 1"', `${style}<path d="M0 0h1v1H0" ${paint}/>`),
    );
    assert.deepEqual([...bitmap.data], [255, 0, 0, 255], paint);
  }
});

Deno.test("a huge SVG has its size, and is drawn straight at a small one", async () => {
  const { size, draw } = await openSvg(svg('viewBox="0 0 210000 297000"', RED));
  assert.deepEqual(size, { width: 210000, height: 297000 });
  assert.equal(inkOf(await draw({ width: 70, height: 99 })), 70 * 99);
});

Deno.test("ink paints what has no colour of its own, but not a mask", async () => {
  const cell = (x, paint = "") => `<rect x="${x}" width="1" height="1" ${paint}/>`;
  const body = `<mask id="m">${cell(3, 'fill="white"')}${cell(3)}</mask>` + cell(0) +
    cell(1, 'fill="currentColor"') + cell(2, 'fill="black"') + cell(3, 'mask="url(#m)"');
  const { size, draw } = await openSvg(svg('viewBox="0 0 4 1"', body));
  const bitmap = await draw(size, { ink: [0, 255, 0, 255] });
  assert.deepEqual([0, 1, 2, 3].map((x) => [...pixelAt(bitmap, x, 0)]), [
    [0, 255, 0, 255],
    [0, 255, 0, 255],
    [0, 0, 0, 255],
    [0, 0, 0, 0],
  ]);
});

Deno.test("an own size that is no whole number does not skew the scale", async () => {
  const quarter = '<rect width="2.2" height="2.2"/>';
  for (const size of ['viewBox="0 0 4.4 4.4"', 'width="4.4" height="4.4"']) {
    assert.equal(inkOf(await renderSvg(svg(size, quarter), { width: 64, height: 64 })), 32 * 32);
  }
});
