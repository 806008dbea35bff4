import { ImageError } from "../base/errors.ts";
import { detectFormat } from "../codecs/detect.ts";
import { type FormatName, formatOfExtension, FORMATS } from "../codecs/formats.ts";
import { splitQuery, stemWithQuery } from "../icons/name.ts";
import {
  compareKeys,
  DEFAULT_THEME,
  DEFAULT_THEMES,
  describeKey,
  keyOf,
} from "../resources/names.ts";
import { splitExtension } from "../runtime/paths.ts";
import { mentionsScheme } from "../svg/scheme.ts";
import type { StoredImage } from "../targets/read_module.ts";
import { freePath, pathOf } from "./paths.ts";

/** A file to write. */
export interface Entry {
  relativePath: string;
  /** The format of the renditions. */
  stored: FormatName;
  /** The format that its extension stands for. */
  named: FormatName;
  /** The stored file, and for an icon file its other sizes. */
  renditions: Uint8Array[];
  /** An SVG's text. */
  source?: string;
}

/** The files that a module's rows came from, each with a path of its own. */
export function entriesOf(
  images: StoredImage[],
  themes: string[],
  warn: (message: string) => void,
): Entry[] {
  const known = [...DEFAULT_THEMES, ...themes.map((theme) => theme.toLowerCase())]
    .filter((theme) => theme !== DEFAULT_THEME);
  const entries = new Map<string, Entry>();
  let looksThemed: string | undefined;
  const add = (image: StoredImage): Entry => {
    const { bytes, source } = image;
    const stored = detectFormat(bytes);
    const wanted = ownPath(image, stored, known) ?? pathOf(image, stored, known);
    const relativePath = freePath(wanted, entries);
    const { theme } = keyOf(relativePath, { themes: known, prefix: "" });
    if (image.theme === DEFAULT_THEME && theme !== DEFAULT_THEME) looksThemed ??= relativePath;
    const named = formatOfExtension(splitExtension(wanted).extension)!;
    const entry = { relativePath, stored, named, renditions: [bytes], source };
    entries.set(relativePath, entry);
    return entry;
  };

  // An image's variants follow it.
  let main: { image: StoredImage; entry: Entry } | undefined;
  for (const image of withoutOwnTwins(images)) {
    try {
      if (image.name !== main?.image.name || image.theme !== main.image.theme) {
        main = { image, entry: add(image) };
      } else if (FORMATS[main.entry.named].multiSize && isSize(image.variant)) {
        main.entry.renditions.push(image.bytes);
      } else {
        const file = main.entry.named === "svg" ? fileOfSvgVariant(image, main.image) : image;
        if (file) add(file);
      }
    } catch (error) {
      if (!(error instanceof ImageError)) throw error;
      warn(`left out ${describeKey(image)}: ${error.message}`);
    }
  }
  if (looksThemed) {
    warn(
      `${looksThemed} is not in a theme in this module; to keep it that way, generate with --themes none`,
    );
  }
  return [...entries.values()];
}

/** A dark twin that has the source of its image came from that one file. */
function withoutOwnTwins(images: StoredImage[]): StoredImage[] {
  const sourcesIn = (theme: string): Map<string, string | undefined> =>
    new Map(
      images.filter((each) => each.theme === theme && !each.variant).map((
        each,
      ) => [each.name, each.source]),
    );
  const [unthemed, dark] = [sourcesIn(DEFAULT_THEME), sourcesIn("dark")];
  return images.filter(({ name, theme }) => {
    const source = unthemed.get(name);
    return !(theme === "dark" && source && source === dark.get(name) && mentionsScheme(source));
  });
}

/** The path that an image's file had, where the module tells. */
function ownPath(
  image: StoredImage,
  stored: FormatName,
  themes: readonly string[],
): string | undefined {
  const { name, theme, variant, aliases } = image;
  const asItIs = (name: string): string =>
    pathOf({ name, theme: DEFAULT_THEME, variant: "" }, stored, ["none"]);
  const { base, query } = image.source === undefined ? { base: name } : splitQuery(name);
  if (/^[\w-]+:[\w-]+$/.test(base) || query !== undefined) {
    const stem = stemWithQuery(base.replace(":", "/").replace(/\.svgz?$/i, ""), query);
    return pathOf({ ...image, name: `${stem}.svg` }, stored, themes);
  }
  const isFile = (alias: string): boolean =>
    compareKeys(keyOf(alias, { themes, prefix: "" }), image) === 0;
  const fileName = aliases?.find(isFile);
  if (fileName) return asItIs(fileName);
  return aliases?.length === 0 && theme === DEFAULT_THEME && !variant ? asItIs(name) : undefined;
}

function isSize(variant: string): boolean {
  return /^\d+x\d+$/.test(variant);
}

/**
 * An SVG's source stands for all its renderings. Without it, each larger one is a file such as
 * `logo@4x.svg`.
 */
function fileOfSvgVariant(image: StoredImage, main: StoredImage): StoredImage | undefined {
  if (image.source !== undefined) return image;
  if (main.source !== undefined) return undefined;
  if (!isSize(image.variant)) return image;
  const factor = Number((parseInt(image.variant) / (main.width ?? Infinity)).toFixed(2));
  return factor > 1 && factor < 100 ? { ...image, variant: `@${factor}x` } : undefined;
}
