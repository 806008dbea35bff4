// Files that would be drawn wrong in silence, or for ever.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { decodeImage, LimitError } from "../../mod.ts";
import { openSvg } from "../../lib/svg/render.ts";
import { onPage } from "./features.ts";

async function drawn(body, root) {
  const svg = await openSvg(onPage(body, root));
  const { data } = await svg.draw(svg.size);
  const opaque = data.filter((level, i) => i % 4 === 3 && level > 127).length;
  return { data, opaque, warnings: svg.warnings.join("; ") };
}

const BOX = '<rect width="10" height="10"';

Deno.test("what differs from a browser, or from what was meant, gets a warning", async () => {
  const blur = (deviation, transform) =>
    `<filter id="f"><feGaussianBlur stdDeviation="${deviation}"/></filter>${BOX} x="30" transform="${transform}" filter="url(#f)"/>`;
  const text = (family) => `<text y="20" font-family="${family}">a</text>`;
  const cases = [
    [blur("3 0", "rotate(45)"), "", /filter on a turned/],
    [blur("3", "rotate(45)"), "", /^$/],
    [blur("3 0", "scale(1 -1) translate(0 -20)"), "", /^$/],
    [text("'Times New Roman', Arial"), "", /typeface "Times New Roman" is replaced/],
    [text("Arial Black"), "", /typeface/],
    [text("ArialMT, serif") + text("sans-serif"), "", /^$/],
    [`${BOX}/>`, 'transform="matrix(-1 0 0 1 40 0)"', /transform of its <svg>/],
    [`${BOX}/>`, 'transform="scale(-1 1)"', /^$/],
  ];
  for (const [body, root, expected] of cases) {
    assert.match((await drawn(body, root)).warnings, expected, body);
  }
});

Deno.test("an animation that stays is shown where it ends", async () => {
  const width = (attributes) => `<animate attributeName="width" dur="1s" ${attributes}/>`;
  const frames = (animation) =>
    `<style>@keyframes grow{from{width:1px}50%,to{width:30px}}rect{${animation}}</style>`;
  const cases = [
    [width('values="0; 20;" fill="freeze"'), 200],
    [width('to="20"'), 100],
    [width('to="20" fill="freeze" repeatCount="indefinite"'), 100],
    [width('to="20" fill="freeze" begin="click"'), 100],
    [
      width('to="40" fill="freeze" begin="a.end + 1s"') +
      width('id="a" to="20" fill="freeze" begin="500ms"'),
      400,
    ],
    ['<set attributeName="opacity" to="0" begin="1s"/>', 0],
    [
      '<animateTransform attributeName="transform" type="scale" to="2" dur="1s" fill="freeze"/>',
      400,
    ],
    [frames("animation: 1s grow forwards"), 300],
    [frames("animation-name: x, grow; animation-fill-mode: both"), 300],
    [frames("animation: grow 1s forwards infinite"), 100],
  ];
  for (const [inner, opaque] of cases) {
    assert.equal((await drawn(`${BOX}>${inner}</rect>`)).opaque, opaque, inner);
  }
});

Deno.test("text in Windows-1252 has the same letters as in UTF-8", async () => {
  const svg = onPage('<text y="20">Größe</text>');
  assert.deepEqual(
    await decodeImage(Buffer.from(svg, "latin1")),
    await decodeImage(Buffer.from(svg)),
  );
});

Deno.test("vast numbers are drawn as if they were merely large", async () => {
  const noise = (octaves) =>
    `<filter id="f"><feTurbulence baseFrequency=".1" numOctaves="${octaves}"/></filter>${BOX} filter="url(#f)"/>`;
  assert.deepEqual(await drawn(noise(2e9)), await drawn(noise(9)));
  assert.equal(
    (await drawn(
      '<filter id="f"><feDropShadow/></filter><rect width="90000" height="90000" filter="url(#f)"/>',
    )).opaque,
    64 * 64,
  );
  assert.equal(
    (await drawn(
      `<path d="M1.9 7.2A1.873 1e38 0 0 0 3.06 4.377z"/><circle cx="1e38" r="1e37"/>${BOX} x="30"/>`,
    )).opaque,
    100,
  );
});

Deno.test("references that multiply, a vast tile and an endless selector are refused", async () => {
  const nested = (tag, property) => {
    const use = (i) =>
      `${BOX} fill="#fff" ${property}="url(#n${i})"/>`.replace('fill="#fff" fill', "fill");
    const levels = Array.from(
      { length: 8 },
      (_, i) => `<${tag} id="n${i}" width="1" height="1">${use(i - 1).repeat(6)}</${tag}>`,
    );
    return levels.join("").replaceAll(` ${property}="url(#n-1)"`, "") + use(7);
  };
  const cases = [
    nested("pattern", "fill"),
    nested("mask", "mask"),
    nested("clipPath", "clip-path"),
    `<pattern id="p" width="9e4" height="9e4" patternUnits="userSpaceOnUse">${BOX}/></pattern>${BOX} fill="url(#p)"/>`,
    `<style>.a ${"g ".repeat(12)}rect{fill:red}</style>${"<g>".repeat(40)}${BOX}/>${
      "</g>".repeat(40)
    }`,
  ];
  for (const body of cases) await assert.rejects(drawn(body), LimitError, body.slice(0, 30));
});
