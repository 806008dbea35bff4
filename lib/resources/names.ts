import { OptionError } from "../base/errors.ts";
import { splitExtension } from "../runtime/paths.ts";
import { DEFAULT_THEME } from "./default_theme.ts";

export { DEFAULT_THEME };

/** The prefixes and folders that are themes unless others are listed. */
export const DEFAULT_THEMES: readonly string[] = ["dark", "light"];

/** In a list of themes: every alphabetic file prefix is one. */
const ANY_THEME = "any";

/** As the whole list of themes: no prefix, suffix or folder is one, not even `default`. */
const NO_THEME = "none";

/** A file's name with no folder, prefix or scale in it, as most are. */
const NAME_WITHOUT_MARKS = /^[a-zA-Z\d .-]*$/;

/** Where a stored file stands in a module. */
export interface ImageKey {
  /** The path below the folder, without theme or variant: `toolbar/save.png`. */
  name: string;
  theme: string;
  /** Empty for the image itself; `@2x` or `16x16` for another rendering of it. */
  variant: string;
}

/**
 * A further way to find a stored file. With no variant, it leads to the target's image with all its
 * variants, or to the one file if the target is itself a variant. With a variant, it adds the target's
 * file as that variant to the image of this name and theme.
 */
export interface Alias extends ImageKey {
  target: ImageKey;
}

/** How paths become names. */
export interface Naming {
  /** In lower case. */
  themes: readonly string[];
  prefix: string;
}

/** Text in Unicode NFC. ASCII is let through, because loading the tables costs start-up time. */
export function composed(text: string): string {
  return /^[ -~]*$/.test(text) ? text : text.normalize("NFC");
}

/** Reads a theme's name. */
export function parseTheme(text: string): string {
  const theme = composed(text.trim()).toLowerCase();
  if (/^[^\s/\\,]+$/.test(theme)) return theme;
  throw new OptionError(`"${text}" is not a theme's name, such as dark`);
}

/** Whether a folder of this name holds a theme. Under `any`, `toolbar/` is still only a folder. */
export function isThemeFolder(folder: string, themes: readonly string[]): boolean {
  if (isThemeless(themes)) return false;
  const word = folder.toLowerCase();
  if (word === DEFAULT_THEME || word !== ANY_THEME && themes.includes(word)) return true;
  return themes.includes(ANY_THEME) && DEFAULT_THEMES.includes(word);
}

/** The name, theme and variant of a file, from its `/`-separated path below the image folder. */
export function keyOf(relativePath: string, { themes, prefix }: Naming): ImageKey {
  if (prefix === "" && NAME_WITHOUT_MARKS.test(relativePath)) {
    return { name: relativePath, theme: DEFAULT_THEME, variant: "" };
  }
  const folders = composed(relativePath).split("/");
  let { stem, extension } = splitExtension(folders.pop()!);

  let variant = "";
  const scaled = stem.includes("@") ? /^(.+)@([1-9]\d?(?:\.\d+)?)x$/is.exec(stem) : null;
  if (scaled) [stem, variant] = [scaled[1], scaled[2] === "1" ? "" : `@${scaled[2]}x`];

  // A folder wins over a prefix, so that `dark/light_bulb.png` keeps its name.
  let theme = DEFAULT_THEME;
  const themeFolder = folders.findIndex((folder) => isThemeFolder(folder, themes));
  if (themeFolder >= 0) theme = folders.splice(themeFolder, 1)[0].toLowerCase();
  else if (stem.includes("_") && !isThemeless(themes)) {
    [theme, stem] = splitThemePrefix(stem, themes);
  }

  return { name: composed(prefix + [...folders, stem + extension].join("/")), theme, variant };
}

/** The key of a file to which no convention applies. */
export function ownKey(relativePath: string, { prefix }: Naming): ImageKey {
  return { name: composed(prefix + relativePath), theme: DEFAULT_THEME, variant: "" };
}

/** 2 for the variant `@2x`, and 1 for what is no such variant. */
export function scaleOf({ variant }: ImageKey): number {
  return variant.startsWith("@") ? parseFloat(variant.slice(1)) : 1;
}

/** Whether a list of themes says that there are none. */
export function isThemeless(themes: readonly string[]): boolean {
  return themes.length === 1 && themes[0] === NO_THEME;
}

function splitThemePrefix(stem: string, themes: readonly string[]): [string, string] {
  const candidates = [DEFAULT_THEME, ...themes.filter((theme) => theme !== ANY_THEME)];
  // The longest first, for lists such as `dark,dark_blue`.
  for (const theme of candidates.sort((a, b) => b.length - a.length)) {
    const rest = stem.slice(theme.length + 1);
    if (rest && stem.slice(0, theme.length + 1).toLowerCase() === `${theme}_`) return [theme, rest];
  }
  const alphabetic = themes.includes(ANY_THEME) ? /^(\p{L}+)_(.+)$/su.exec(stem) : null;
  return alphabetic ? [alphabetic[1].toLowerCase(), alphabetic[2]] : [DEFAULT_THEME, stem];
}

/** A key as one text, for sets and maps. */
export function keyId({ name, theme, variant }: ImageKey): string {
  return `${theme}/${variant}/${name}`;
}

/** Orders by code unit, which is the same on every machine and in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The order of a module: by name, then theme, then variant. */
export function compareKeys(a: ImageKey, b: ImageKey): number {
  return compareText(a.name, b.name) || compareText(a.theme, b.theme) ||
    compareText(a.variant, b.variant);
}

/** `save.png`, `save.png (dark)` or `save.png (dark, @2x)`, for messages. */
export function describeKey({ name, theme, variant }: ImageKey): string {
  const notes = [theme === DEFAULT_THEME ? "" : theme, variant].filter(Boolean);
  return notes.length > 0 ? `${name} (${notes.join(", ")})` : name;
}

/** Whether an SVG's name says that it is a symbolic icon of GNOME's. */
export function isSymbolicName(name: string): boolean {
  return /[-_]symbolic(-ltr|-rtl)?\.svgz?(\?|$)/i.test(name);
}
