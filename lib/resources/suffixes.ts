// What the suffixes `_dark`, `_light` and `_2x` mean. A file with one keeps its name, as it has in every
// release, and its meaning becomes an alias.
import type { Problem } from "../base/errors.ts";
import { pacer } from "../runtime/pacer.ts";
import { runStoppable } from "../runtime/pool.ts";
import type { ExplainedAlias, StoredFile } from "./aliases.ts";
import { cached, type CachedRun } from "./cache/cache.ts";
import { DEFAULT_THEME, type ImageKey, isThemeFolder, keyId, type Naming } from "./names.ts";

const SCALE_SUFFIX = /^(.*[^/])([_-]([2-4])x)(\.[^./]+)$/is;
/** Its groups are the stem, the theme and the extension. */
export const THEME_SUFFIX = /^(.*[^/])[_-](dark|light)(\.[^./]+)$/is;

/** Of 1, the least difference in lightness that tells two drawings apart. */
export const CLEARLY_LIGHTER = 0.05;
/** Of 1, how much of their area two drawings of one shape have in common. */
const SAME_SHAPE = 0.75;

/** Smaller pictures are compared too quickly to keep Ctrl-C waiting. */
const SLOW_PIXELS = 2_000_000;

type Find = (key: ImageKey) => StoredFile | undefined;
type Twins = Partial<Record<"unsuffixed" | "dark" | "light", StoredFile>>;

/** The aliases that the suffixes of these images give. None takes the place of a stored file. */
export async function suffixAliases(
  images: readonly StoredFile[],
  { themes }: Naming,
  warnings: Problem[] = [],
  run: CachedRun = {},
): Promise<ExplainedAlias[]> {
  const byKey = new Map(images.map((image) => [keyId(image.file.key), image]));
  const find: Find = (key) => byKey.get(keyId(key));
  const mains = images.filter(({ file }) => file.key.variant === "");

  const aliases = mains.flatMap((image) => scaleAlias(image, find) ?? []);
  const pairs = new Map<string, Twins>();
  for (const image of mains) {
    const { name, theme } = image.file.key;
    const [, stem, suffix, extension] = THEME_SUFFIX.exec(name) ?? [];
    if (theme !== DEFAULT_THEME || !suffix || !isThemeFolder(suffix, themes)) continue;
    const unsuffixed = find({ name: stem + extension, theme, variant: "" });
    pairs.set(stem + extension, {
      unsuffixed,
      [suffix.toLowerCase()]: image,
      ...pairs.get(stem + extension),
    });
  }
  const pause = pacer();
  for (const [name, twins] of pairs) {
    await pause();
    run.signal?.throwIfAborted();
    try {
      aliases.push(...await twinAliases(name, twins, run));
    } catch (error) {
      // Storing these files needs no decoder, so a program may run with no permission to read one.
      if (!(error instanceof Error && error.name === "NotCapable")) throw error;
      const { path } = (twins.dark ?? twins.light)!.file;
      warnings.push({ path, message: `not paired with its twin: ${error.message}` });
    }
  }

  const taken = new Set(byKey.keys());
  return aliases.filter((alias) => !taken.has(keyId(alias)) && taken.add(keyId(alias)));
}

/** A name, and what it becomes as each suffix is taken off: `a_dark_2x.png`, `a_dark.png`, `a.png`. */
export function withoutSuffixes(name: string, { themes }: Naming): string[] {
  const unscaled = name.replace(/(?<=[^/])[_-][1-4]x(?=\.[^./]+$)/i, "");
  const [, stem, suffix, extension] = THEME_SUFFIX.exec(unscaled) ?? [];
  return [name, unscaled, suffix && isThemeFolder(suffix, themes) ? stem + extension : unscaled];
}

/** `save_2x.png` is a variant of `save.png` or `save_1x.png`, if it is twice that size. */
function scaleAlias(image: StoredFile, find: Find): ExplainedAlias | undefined {
  const { file } = image;
  const [, stem, suffix, factor, extension] = SCALE_SUFFIX.exec(file.key.name) ?? [];
  if (!suffix) return undefined;
  const base = find({ ...file.key, name: stem + extension }) ??
    find({ ...file.key, name: stem + suffix.replace(factor, "1") + extension });
  const fits = (side: "width" | "height"): boolean =>
    Math.abs(image[side] - base![side] * Number(factor)) < Number(factor);
  if (!base || !fits("width") || !fits("height")) return undefined;
  const reason = `the suffix ${suffix}, and ${factor} times the size`;
  return { ...base.file.key, variant: `@${factor}x`, target: file.key, file, reason };
}

/**
 * Some people name a file for its own colour and some for the theme that it is for, so the pixels
 * decide: the lighter drawing goes on the dark background.
 */
async function twinAliases(
  name: string,
  { unsuffixed, dark, light }: Twins,
  { cache, signal }: CachedRun,
): Promise<ExplainedAlias[]> {
  const alias = (theme: string, { file }: StoredFile, reason: string): ExplainedAlias => (
    { name, theme, variant: "", target: file.key, file, reason }
  );
  let [forDark, forLight] = [dark ?? unsuffixed, light ?? unsuffixed];
  if (!forDark || !forLight) {
    return [alias(dark ? "dark" : "light", (dark ?? light)!, "its suffix")];
  }

  const pair = [forDark.bytes!, forLight.bytes!] as const;
  const isSlow = [forDark, forLight].some(({ width, height }) => width * height > SLOW_PIXELS);
  const { lighter, overlap } = await cached(cache, "compare", pair, async () =>
    runStoppable({
      task: (await import("./drawings.ts")).compareDrawings,
      entry: new URL("./drawings_worker.ts", import.meta.url),
      signal: isSlow ? signal : undefined,
    }, pair));
  const differs = Math.abs(lighter) >= CLEARLY_LIGHTER;
  // `traffic_light.png` is another thing than `traffic.png`, and `house-light.svg` a thinner line.
  if (!dark && !(differs && overlap >= SAME_SHAPE)) return [];
  if (differs && lighter < 0) [forDark, forLight] = [forLight, forDark];
  const why = (word: string): string =>
    differs ? `its pixels, the ${word} of the pair` : "its name, as the pair is equally light";
  return [
    alias("dark", forDark, why("lighter")),
    alias("light", forLight, why("darker")),
    alias(DEFAULT_THEME, forLight, why("darker")),
  ];
}
