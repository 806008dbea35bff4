import { toBase64 } from "../base/bytes.ts";
import { escapeMarkup } from "../base/markup.ts";
import type { FoundIcon } from "../icons/search.ts";
import { guardGallery, writePage } from "./page.ts";

/** What a gallery of stock icons shows, and whether it may replace any page. */
export interface IconGallery {
  title: string;
  subtitle: string;
  icons: readonly FoundIcon[];
  force?: boolean;
}

/** Writes a page that shows each icon on light and dark, in the ink of that background. */
export async function writeIconGallery(path: string, gallery: IconGallery): Promise<void> {
  await guardGallery(path, gallery.force);
  await writePage(path, { ...gallery, notes: [], cards: gallery.icons.map(card) }, gallery.force);
}

function card({ name, svg, aliases, tags }: FoundIcon): string {
  // As an image, a set's SVG can neither run a script nor style the page.
  const image = (ink: string): string => {
    const bytes = new TextEncoder().encode(svg.replace("<svg ", `<svg color="${ink}" `));
    return `<img alt="" src="data:image/svg+xml;base64,${toBase64(bytes)}">`;
  };
  const words = escapeMarkup([...aliases, ...tags].slice(0, 6).join(", "));
  return `<figure class="icon"><div>${image("#1d2026")}${image("#e8eaee")}</div>` +
    `<figcaption><b>${escapeMarkup(name)}</b><small>${words}</small></figcaption></figure>\n`;
}
