// The page of `icons twins --html`.
import { toBase64 } from "../base/bytes.ts";
import { escapeMarkup } from "../base/markup.ts";
import { counted } from "../base/wording.ts";
import { encodeImage } from "../codecs/encode.ts";
import { stillImage } from "../image.ts";
import { writePage } from "../inspect/page.ts";
import { childPath } from "../runtime/paths.ts";
import { readFile } from "../runtime/read_file.ts";
import { sampleOf } from "./recolor_files.ts";
import type { Twin } from "./twins.ts";

/** Twice the size at which the page shows an SVG. */
const SVG_SIZE = { width: 96, height: 96 };

/** Writes one page that shows each original and its twin, on light and on dark. */
export async function writeTwinsGallery(
  path: string,
  folder: string,
  twins: readonly Twin[],
  force?: boolean,
): Promise<void> {
  const cards: string[] = [];
  for (const { original, twin, state, content } of twins) {
    if (!content) continue;
    const rows = await row(readFile(childPath(folder, original)), "before") +
      await row(content, "after");
    cards.push(
      `<figure class="icon">${rows}<figcaption><b>${escapeMarkup(twin)}</b>` +
        `<span>${state}</span></figcaption></figure>\n`,
    );
  }
  const subtitle = `${counted(cards.length, "dark twin")}. Each is below its original.`;
  await writePage(path, { title: folder, subtitle, notes: [], cards }, force);
}

async function row(file: Uint8Array, label: string): Promise<string> {
  const png = await encodeImage(stillImage(await sampleOf(file, SVG_SIZE)), "png");
  const image = `<img alt="${label}" src="data:image/png;base64,${toBase64(png)}">`;
  return `<div>${image}${image}</div>`;
}
