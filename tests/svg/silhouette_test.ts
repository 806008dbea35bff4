import assert from "node:assert/strict";
import { inflateSync } from "node:zlib";
import fc from "fast-check";
import { BLACK } from "../../lib/svg/ink.ts";
import { renderSvg } from "../../lib/svg/render.ts";
import { parseSvg } from "../../lib/svg/parse.ts";
import { drawSilhouette } from "../../lib/svg/silhouette/draw.ts";
import { bitmapOf } from "../../lib/svg/silhouette/mask.ts";
import { readSilhouette } from "../../lib/svg/silhouette/read.ts";
import { simplify } from "../../lib/svg/simple.ts";
import { deflateSilhouette } from "../../lib/svg/silhouette/deflate.ts";
import { agrees, difference } from "./browser.ts";
import { onPage } from "./features.ts";

const SIZE = { width: 192, height: 192 };
const ROUND =
  'stroke="currentColor" stroke-width="3" stroke-linecap="round" stroke-linejoin="round"';
const PAINTS = ["", 'fill-rule="evenodd"', ROUND, `fill="none" ${ROUND}`];

function ownDrawing(file, size = SIZE) {
  const simple = simplify(parseSvg(file));
  const icon = simple && readSilhouette(simple);
  const mask = icon && drawSilhouette(icon, size, BLACK);
  return mask && bitmapOf(mask);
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

Deno.test("any stroke under any transform is drawn as the renderer draws it", async () => {
  const point = fc.tuple(fc.integer({ min: 4, max: 60 }), fc.integer({ min: 4, max: 60 }));
  const property = fc.asyncProperty(
    fc.constantFrom("polyline", "polygon"),
    fc.uniqueArray(point, { minLength: 3, maxLength: 5, selector: String }),
    fc.constantFrom("butt", "round", "square"),
    fc.constantFrom("miter", "round", "bevel"),
    fc.constantFrom(1, 2, 6),
    fc.constantFrom("", "rotate(30 32 32)", "translate(9) scale(.5 1)", "matrix(1 .2 -.3 1 9 -4)"),
    (shape, points, cap, join, width, transform) =>
      assertAsRenderer(
        `<g transform="${transform}"><${shape} points="${points}" style="stroke-width:${width}"/></g>`,
        `fill="none" stroke="#f1f1f1" stroke-linecap="${cap}" stroke-linejoin="${join}"`,
      ),
  );
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

Deno.test("a stated colour and its opacities are drawn as the renderer draws them", async () => {
  const bodies = [
    '<circle cx="30" cy="30" r="20" fill="#c00" fill-opacity=".5"/>',
    '<g fill="#333"><rect width="40" height="40" opacity=".3"/><circle cx="40" cy="40" r="20"/></g>',
    '<defs><circle r="60"/></defs><circle r="50" display="none"/><circle r="20" fill="white"/>',
  ];
  for (const body of bodies) await assertAsRenderer(body, "");
});

Deno.test("an edge covers its true share of a pixel", () => {
  const alphaOf = (body, root) => ownDrawing(onPage(body, root), { width: 64, height: 64 }).data[3];
  assert.equal(alphaOf('<rect x=".2" y=".5" width="9" height="9"/>'), 0.8 * 0.5 * 255);
  assert.equal(alphaOf('<path d="M2.3 -9V9"/>', ROUND), 0.2 * 255);
});

Deno.test("all else is left to the renderer, and so is a file with an error", () => {
  const bodies = [
    '<circle r="9" fill="#000"/><circle r="5" fill="#fff"/>',
    `<path d="M9 9h9" ${ROUND} stroke-dasharray="2"/>`,
    '<g opacity=".5"><circle r="9"/></g>',
    '<circle r="9%"/>',
    '<circle r="9" transform="skewX(9)"/>',
    '<path d="M9 9h9v9 x"/>',
    '<path d="M9 9h1e9v9"/>',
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
