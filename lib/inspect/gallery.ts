import { toBase64 } from "../base/bytes.ts";
import { FORMATS } from "../codecs/formats.ts";
import { escapeMarkup } from "../base/markup.ts";
import type { OutputKind } from "../generate/output_guard.ts";
import { DEFAULT_THEME } from "../resources/names.ts";
import { AtomicFile } from "../runtime/atomic_file.ts";
import { counted, formatBytes } from "../base/wording.ts";
import styles from "./gallery.css" with { type: "text" };
import type { Inspected } from "./inspect.ts";

/** The most pixels that a picture takes, each way, on its ground. */
const LARGEST_SIDE = 96;

const POLICY = '<meta http-equiv="Content-Security-Policy" ' +
  `content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">`;

/** A page of ours, known by the policy in its head. */
export const GALLERY: OutputKind = {
  name: "a gallery of ours",
  recognise: (start) => start.startsWith("<!doctype html>") && start.includes(POLICY),
};

/** Writes one page, with no script and nothing to fetch, that shows each image on light and dark. */
export function writeGallery(
  path: string,
  title: string,
  images: readonly Inspected[],
  notes: readonly string[],
): void {
  const file = new AtomicFile(path);
  const encoder = new TextEncoder();
  const write = (html: string): void => file.write(encoder.encode(html));
  const bytes = images.reduce((sum, { facts }) => sum + facts.bytes, 0);
  try {
    write(`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${POLICY}
<title>${escapeMarkup(title)}</title>
<style>\n${styles}</style>
<header><h1>${escapeMarkup(title)}</h1><p>${counted(images.length, "file")}, ${
      formatBytes(bytes)
    }</p></header>
${
      notes.length > 0
        ? `<ul>${notes.map((note) => `<li>${escapeMarkup(note)}</li>`).join("")}</ul>`
        : ""
    }
<main>\n`);
    for (const image of images) write(card(image));
    write("</main>\n</html>\n");
    file.commit();
  } finally {
    file.discard();
  }
}

function card({ facts, picture }: Inspected): string {
  const { name, theme, variant, format, width, height, frames, bytes } = facts;
  const scale = Math.min(1, LARGEST_SIDE / width, LARGEST_SIDE / height);
  const size = [width, height].map((side) => `${Math.max(1, Math.round(side * scale))}px`).join(
    " ",
  );
  const url = `data:${FORMATS[picture!.format].mime};base64,${toBase64(picture!.bytes)}`;
  const badges = [theme === DEFAULT_THEME ? "" : theme, variant].filter(Boolean);
  const details = [FORMATS[format].label, `${width}×${height}`, formatBytes(bytes)];
  if (frames > 1) details.push(counted(frames, "frame"));
  const breakable = escapeMarkup(name).replace(/[_/]/g, "$&<wbr>");
  return `<figure><div class="grounds" role="img" aria-label="${escapeMarkup(name)}" ` +
    `style="background-size: ${size}; background-image: url(${url})"></div>` +
    `<figcaption><b>${breakable}</b>` +
    badges.map((badge) => `<span>${escapeMarkup(badge)}</span>`).join("") +
    `<small>${details.join(" · ")}</small></figcaption></figure>\n`;
}
