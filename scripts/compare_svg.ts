// Compares our drawings of folders of SVGs with Chromium's. The method is in
// docs/internals/formats.md.
//
//   deno run -A scripts/compare_svg.ts
//     [--side N] [--most N] [--sheet FILE.png] [--chromium PATH] FOLDER...
//
// --most takes N files of each folder, evenly spread. --sheet shows the worst ones, ours on the left.
import { globSync, lstatSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { chromium, type Page } from "playwright-core";
import { ImageError } from "../lib/base/errors.ts";
import { encodeImage } from "../lib/codecs/encode.ts";
import { openSvg } from "../lib/svg/render.ts";
import { scaleSize } from "../lib/effects/resize.ts";
import { type Bitmap, createBitmap, stillImage } from "../lib/image.ts";
import { agrees, difference, drawInBrowser } from "../tests/svg/browser.ts";

const { values, positionals: folders } = parseArgs({
  options: {
    side: { type: "string", default: "64" },
    most: { type: "string" },
    sheet: { type: "string" },
    chromium: { type: "string", default: "/usr/bin/chromium" },
  },
  allowPositionals: true,
});
const SIDE = Number(values.side);
const SHOWN = 60;
const PAIRS_ACROSS = 6;

interface Result {
  path: string;
  agreed: boolean;
  mean: number;
  /** Our warnings, or why we refused the file. */
  notes: string[];
  pictures: Bitmap[];
}

function filesOf(folder: string, most: number): string[] {
  const all = globSync("**/*.svg", { cwd: folder }).sort().map((path) => join(folder, path))
    .filter((path) => lstatSync(path).isFile());
  const count = Math.min(most, all.length);
  return Array.from({ length: count }, (_, i) => all[Math.floor(i * all.length / count)]);
}

/** Undefined for a file that Chromium refuses. */
async function compare(page: Page, path: string): Promise<Result | undefined> {
  const bytes = await Deno.readFile(path);
  try {
    const { size, draw, warnings } = await openSvg(bytes);
    const ours = await draw(scaleSize(size, SIDE / Math.max(size.width, size.height)));
    const theirs = await drawInBrowser(page, bytes, ours);
    if (!theirs) return undefined;
    const gap = difference(ours, theirs);
    const agreed = agrees(gap);
    return {
      path,
      agreed,
      mean: gap.mean,
      notes: warnings,
      pictures: agreed ? [] : [ours, theirs],
    };
  } catch (error) {
    if (!(error instanceof ImageError)) throw error;
    if (!await drawInBrowser(page, bytes, { width: SIDE, height: SIDE })) return undefined;
    return { path, agreed: false, mean: 255, notes: [`refused: ${error.message}`], pictures: [] };
  }
}

function sheetOf(results: Result[]): Bitmap {
  const cell = SIDE + 4;
  const pair = 2 * cell + 12;
  const sheet = createBitmap(PAIRS_ACROSS * pair, Math.ceil(results.length / PAIRS_ACROSS) * cell);
  results.forEach(({ pictures }, i) =>
    pictures.forEach(({ width, height, data }, side) => {
      const [left, top] = [
        i % PAIRS_ACROSS * pair + side * cell,
        Math.floor(i / PAIRS_ACROSS) * cell,
      ];
      for (let y = 0; y < height; y++) {
        const row = data.subarray(4 * y * width, 4 * (y + 1) * width);
        sheet.data.set(row, 4 * ((top + y) * sheet.width + left));
      }
    })
  );
  return sheet;
}

function summary(name: string, results: Result[]): string {
  const differing = results.filter(({ agreed }) => !agreed);
  const share = (100 * (1 - differing.length / results.length)).toFixed(1);
  const warned = differing.filter(({ notes }) => notes.length > 0).length;
  return `${name}: ${results.length - differing.length} of ${results.length} agree (${share}%); ` +
    `${warned} of the others have a warning`;
}

async function main(): Promise<void> {
  await using browser = await chromium.launch({ executablePath: values.chromium });
  const page = await browser.newPage();
  const all: Result[] = [];
  for (const folder of folders) {
    const results: Result[] = [];
    for (const path of filesOf(folder, Number(values.most ?? Infinity))) {
      const result = await compare(page, path);
      if (result) results.push(result);
    }
    console.log(summary(folder, results));
    all.push(...results);
  }
  console.log(summary(`All, against Chromium ${browser.version()}`, all));

  const worst = all.filter(({ agreed }) => !agreed).sort((a, b) => b.mean - a.mean).slice(0, SHOWN);
  for (const { path, mean, notes } of worst) console.log(mean.toFixed(1), path, notes.join("; "));
  if (values.sheet && worst.length > 0) {
    await Deno.writeFile(values.sheet, await encodeImage(stillImage(sheetOf(worst)), "png"));
  }
}

await main();
