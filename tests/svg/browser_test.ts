import assert from "node:assert/strict";
import { openSvg } from "../../lib/svg/render.ts";
import { launchChromium } from "../support/chromium.ts";
import { needs, testWith } from "../support/programs.ts";
import { utf8 } from "../codecs/support.ts";
import { agrees, difference, drawInBrowser } from "./browser.ts";
import { FEATURES, onPage, TILES } from "./features.ts";

const CASES = new URL("cases/", import.meta.url);

/** The names of the files that we draw otherwise than Chromium does, or warn of. */
async function differing(files, isClose = agrees) {
  await using browser = await launchChromium();
  const page = await browser.newPage();
  const found = [];
  for (const [name, bytes] of files) {
    const { size, draw, warnings } = await openSvg(bytes);
    const gap = difference(await draw(size), await drawInBrowser(page, bytes, size));
    if (!isClose(gap) || warnings.length > 0) found.push([name, gap, warnings]);
  }
  return found;
}

testWith([needs.chromium], "what design tools export is drawn as in Chromium", async () => {
  const files = [...Deno.readDirSync(CASES)]
    .map(({ name }) => [name, Deno.readFileSync(new URL(name, CASES))]);
  assert.deepEqual(await differing(files), []);
});

testWith([needs.chromium], "CSS and SVG 2 are read as in Chromium", async () => {
  const files = FEATURES.map(([name, body, root]) => [name, utf8(onPage(body, root))]);
  assert.deepEqual(await differing(files), []);
});

testWith([needs.chromium], "the tiles of a pattern lie where Chromium lays them", async () => {
  // Chromium scales a picture of the tile, so its edges are softer.
  const files = TILES.map(([name, body]) => [name, utf8(onPage(body))]);
  assert.deepEqual(await differing(files, ({ wrong }) => wrong <= 0.01), []);
});
