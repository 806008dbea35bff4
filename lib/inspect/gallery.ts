import { toBase64 } from "../base/bytes.ts";
import { FORMATS } from "../codecs/formats.ts";
import type { Rendition } from "../codecs/stored.ts";
import { escapeMarkup } from "../base/markup.ts";
import { DEFAULT_THEME } from "../resources/names.ts";
import { counted, formatBytes } from "../base/wording.ts";
import type { Inspected } from "./facts.ts";
import { writePage } from "./page.ts";

/** The most pixels that a picture takes, each way, on its background. */
const LARGEST_SIDE = 96;

const FOLLOWS = { symbolic: "symbolic", ink: "takes ink", twin: "has a twin" };

/** Writes one page that shows each image on light and dark, as `get_icon` would. */
export function writeGallery(
  path: string,
  title: string,
  images: readonly Inspected[],
  notes: readonly string[],
  force?: boolean,
): Promise<void> {
  const bytes = images.reduce((sum, { facts }) => sum + facts.bytes, 0);
  const subtitle = `${counted(images.length, "file")}, ${formatBytes(bytes)}`;
  return writePage(path, { title, subtitle, notes, cards: cardsOf(images) }, force);
}

function* cardsOf(images: readonly Inspected[]): Iterable<string> {
  for (const image of images) yield card(image);
}

function card({ facts, picture, shown }: Inspected): string {
  const { name, theme, variant, format, width, height, frames, bytes, followsTheme } = facts;
  const scale = Math.min(1, LARGEST_SIDE / width, LARGEST_SIDE / height);
  const size = [width, height].map((side) => `${Math.max(1, Math.round(side * scale))}px`).join(
    " ",
  );
  const [light, dark] = [shown.light ?? picture, shown.dark ?? picture];
  const image = ({ format, bytes }: Rendition): string =>
    `background-image: url(data:${FORMATS[format].mime};base64,${toBase64(bytes)})`;
  const badges = [
    theme === DEFAULT_THEME ? "" : theme,
    variant,
    followsTheme ? FOLLOWS[followsTheme] : "",
  ].filter(Boolean);
  const warnings = facts.vanishesOn.map((background) =>
    `<span class="warning">lost on ${background}</span>`
  );
  if (facts.needsTwin && !facts.vanishesOn.includes("dark")) {
    warnings.push('<span class="warning">hard to read on dark</span>');
  }
  const details = [FORMATS[format].label, `${width}×${height}`, formatBytes(bytes)];
  if (frames > 1) details.push(counted(frames, "frame"));
  const breakable = escapeMarkup(name).replace(/[_/]/g, "$&<wbr>");
  return `<figure><div class="backgrounds" role="img" aria-label="${escapeMarkup(name)}" ` +
    `style="background-size: ${size}; ${image(light)}"><i></i><i${
      dark === light ? "" : ` style="${image(dark)}"`
    }></i></div>` +
    `<figcaption><b>${breakable}</b>` +
    badges.map((badge) => `<span>${escapeMarkup(badge)}</span>`).join("") + warnings.join("") +
    `<small>${details.join(" · ")}</small></figcaption></figure>\n`;
}
