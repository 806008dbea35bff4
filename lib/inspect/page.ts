// The page that galleries share: one file, with no script and nothing to fetch.
import { OptionError } from "../base/errors.ts";
import { escapeMarkup } from "../base/markup.ts";
import { inBatch } from "../output/batch.ts";
import { guardOutput, type OutputKind } from "../output/guard.ts";
import styles from "./gallery.css" with { type: "text" };

const POLICY = '<meta http-equiv="Content-Security-Policy" ' +
  `content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">`;

/** A page of ours, known by the policy in its head. */
const GALLERY: OutputKind = {
  name: "a gallery that this program wrote",
  recognise: (start) => start.startsWith("<!doctype html>") && start.includes(POLICY),
};

/** What a gallery shows. */
export interface Page {
  title: string;
  subtitle: string;
  notes: readonly string[];
  /** The HTML of each `<figure>`. */
  cards: Iterable<string>;
}

/** Throws unless a gallery may be written to this path. */
export async function guardGallery(path: string, force: boolean | undefined): Promise<void> {
  // `inspect --html module.py`, with the arguments mixed up, must not replace the module.
  if (!/\.html?$|^\/dev\//i.test(path)) {
    throw new OptionError(`--html: "${path}" does not end in .html`);
  }
  await guardOutput(path, force, GALLERY);
}

/** Writes the page, card by card. */
export function writePage(path: string, page: Page, force: boolean | undefined): Promise<void> {
  const { title, subtitle, notes, cards } = page;
  const items = notes.map((note) => `<li>${escapeMarkup(note)}</li>`).join("");
  return inBatch(force, (batch) => {
    const file = batch.open(path);
    const write = (html: string): void => file.write(new TextEncoder().encode(html));
    write(`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${POLICY}
<title>${escapeMarkup(title)}</title>
<style>\n${styles}</style>
<header><h1>${escapeMarkup(title)}</h1><p>${escapeMarkup(subtitle)}</p></header>
${items && `<ul>${items}</ul>`}
<main>\n`);
    for (const card of cards) write(card);
    write("</main>\n</html>\n");
    batch.commit();
  });
}
