import assert from "node:assert/strict";
import { inflateSync } from "node:zlib";
import fc from "fast-check";
import { BLACK } from "../../lib/codecs/svg/ink.ts";
import { renderSvg } from "../../lib/codecs/svg/render.ts";
import { drawSilhouette, readSilhouette } from "../../lib/codecs/svg/silhouette/draw.ts";
import { deflateSilhouette } from "../../lib/resources/silhouette_deflate.ts";
import { agrees, difference } from "./svg_browser.ts";
import { onPage } from "./svg_features.ts";

const SIZE = { width: 192, height: 192 };
const ROUND =
  'stroke="currentColor" stroke-width="3" stroke-linecap="round" stroke-linejoin="round"';
const PAINTS = ["", 'fill-rule="evenodd"', ROUND, `fill="none" ${ROUND}`];

function ownDrawing(file, size = SIZE) {
  const icon = readSilhouette(file);
  return icon && drawSilhouette(icon, size, BLACK);
}

async function assertAsRenderer(body, root) {
  const expected = await renderSvg(onPage(`${body}<style/>`, root), SIZE);
  const gap = difference(ownDrawing(onPage(body, root)), expected);
  assert.ok(agrees(gap), JSON.stringify(gap) + body);
}

Deno.test("any path is drawn as the renderer draws it", async () => {
  const numbers = (count) =>
    fc.array(fc.integer({ min: -20, max: 60 }), { minLength: count, maxLength: count });
  const flag = fc.constantFrom(0, 1);
  const command = fc.oneof(
    ...Object.entries({ m: 2, l: 4, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, z: 0 }).map((
      [letter, count],
    ) =>
      fc.tuple(fc.constantFrom(letter, letter.toUpperCase()), numbers(count))
        .map(([name, values]) => name + values.join(" "))
    ),
    fc.tuple(fc.constantFrom("a", "A"), numbers(3), flag, flag, numbers(2))
      .map(([name, shape, large, sweep, end]) => `${name}${shape} ${large}${sweep}${end}`),
  );
  const property = fc.asyncProperty(
    fc.array(command, { minLength: 1, maxLength: 5 }),
    fc.constantFrom(...PAINTS),
    (commands, paint) => assertAsRenderer(`<path d="M20 20${commands.join("")}"/>`, paint),
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

Deno.test("shapes, groups and a shifted view are drawn as the renderer draws them", async () => {
  const bodies = [
    '<rect x="8" y="8" width="40" height="30" ry="9"/><rect width="9" height="0"/>',
    '<rect x="8" y="8" width="40" height="30" rx="0" ry="9"/><circle cx="50" cy="50" r="9px"/>',
    '<title>a</title><ellipse cx="30" cy="30" rx="20" ry="9"/><!-- <circle r="60"/> -->',
    '<g fill="none"><polygon points="9,9 50,9 30,50"/></g><polyline points="9 60 30 55 60 60"/>',
    '<line x2="90" y2="40"/><path d="M.5.5l3e1-.5.5 20zM40 50h0"></path>',
  ];
  for (const body of bodies) {
    for (const paint of PAINTS) await assertAsRenderer(body, `viewBox="-4 2 64 80" ${paint}`);
  }
});

Deno.test("an edge covers its true share of a pixel", () => {
  const alphaOf = (body, root) => ownDrawing(onPage(body, root), { width: 64, height: 64 }).data[3];
  assert.equal(alphaOf('<rect x=".2" y=".5" width="9" height="9"/>'), 0.8 * 0.5 * 255);
  assert.equal(alphaOf('<path d="M2.3 -9V9"/>', ROUND), 0.2 * 255);
});

Deno.test("all else is left to the renderer, and so is a file with an error", () => {
  const bodies = [
    '<path d="M9 9h9" stroke="currentColor"/>',
    `<path d="M9 9h9" ${ROUND} stroke-dasharray="2"/>`,
    `<path d="M9 9h9" ${ROUND.replace("3", ".1")}/>`,
    '<circle r="9" fill-opacity=".5"/>',
    '<circle r="9%"/>',
    '<g transform="scale(2)"/>',
    '<defs><circle r="9"/></defs>',
    '<path d="M9 9h9v9 x"/>',
    '<path d="M9 9h1e9v9"/>',
    "<g>",
    '<circle r="1" r="2"/>',
  ];
  for (const body of bodies) assert.equal(ownDrawing(onPage(body)), undefined, body);
});

Deno.test("zlib unpacks what the silhouettes' deflate packs", () => {
  const runs = fc.array(fc.tuple(fc.nat(255), fc.oneof(fc.nat(3), fc.nat(900))), {
    maxLength: 200,
    size: "max",
  });
  const property = fc.property(runs, fc.integer({ min: 1, max: 40_000 }), (parts, stride) => {
    const half = parts.flatMap(([alpha, count]) => Array(count).fill([0, alpha]).flat());
    // A large picture has other codes.
    for (const margin of [0, 400_000]) {
      const rows = new Uint8Array(margin + 2 * half.length);
      rows.set(half.concat(half), margin);
      assert.equal(Buffer.compare(inflateSync(deflateSilhouette(rows, stride)), rows), 0);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});
