// Which images follow the theme, and which will vanish on a background all the same.
import type { Rendition } from "../codecs/stored.ts";
import { type Background, BACKGROUNDS, isBackground } from "../ink/backgrounds.ts";
import { mayBeIcon } from "../ink/neutral.ts";
import { isSymbolic, takesInk as isPainted } from "../ink/paint.ts";
import { type InkRule, namingTheirColor } from "../resources/ink_rules.ts";
import { type Alias, DEFAULT_THEME, keyId } from "../resources/names.ts";
import { Pool } from "../runtime/pool.ts";
import { runtime } from "../runtime/runtime.ts";
import type { Inspected } from "./facts.ts";
import { judgePicture } from "./pictures.ts";

/** Fewer pictures are judged before more workers would have started. */
const WORTH_WORKERS = 200;
/** The themes whose images are taken to be drawn for a light background. */
const LIGHT_THEMES = [DEFAULT_THEME, "light"];

/** What a module says of its images beside their pictures. */
export interface Themes {
  inkRules: ReadonlyMap<string, InkRule["on"]>;
  aliases: readonly Alias[];
}

/** How to judge. */
export interface JudgeOptions {
  /** Whether to make the pictures that take the ink, for a gallery. */
  keepPictures?: boolean;
  /** Whether to judge the files as they are, for a program that does not use `get_icon`. */
  withoutInk?: boolean;
  signal?: AbortSignal;
}

/** Fills in `followsTheme`, `vanishesOn`, `needsTwin` and, if pictures are kept, `shown`. */
export async function judgeVisibility(
  images: readonly Inspected[],
  { inkRules, aliases }: Themes,
  { keepPictures = false, withoutInk = false, signal }: JudgeOptions,
): Promise<void> {
  const mains = images.filter(({ facts }) => facts.variant === "");
  const stored = new Map(mains.map((image) => [`${image.facts.theme}/${image.facts.name}`, image]));
  const variants = new Map(images.map((image) => [keyId(image.facts), image]));
  const twins = new Map(stored);
  /** The backgrounds that a file with a suffix is meant for. */
  const meantFor = new Map<Inspected, Background[]>();
  for (const { name, theme, variant, target } of aliases) {
    const image = stored.get(`${target.theme}/${target.name}`);
    if (variant || !image || !isBackground(theme) || twins.has(`${theme}/${name}`)) continue;
    twins.set(`${theme}/${name}`, image);
    if (name !== target.name) meantFor.set(image, [...meantFor.get(image) ?? [], theme]);
  }

  const colored = namingTheirColor(mains.map(({ facts }) => facts.name));
  /** Such as `save_2x.png`, which is judged as a part of `save.png`. */
  const scaled = new Set(aliases.flatMap(({ variant, target }) => variant ? [keyId(target)] : []));

  const pool = new Pool({
    task: judgePicture,
    entry: new URL("./pictures_worker.ts", import.meta.url),
    workers: images.length >= WORTH_WORKERS ? runtime.cores() : 1,
    signal,
  });

  async function judge(image: Inspected, background: Background): Promise<void> {
    const { name, theme, variant } = image.facts;
    const main = theme === DEFAULT_THEME ? twins.get(`${background}/${name}`) : undefined;
    const twin = main ? variants.get(keyId({ ...main.facts, variant })) ?? main : image;
    const picture: Rendition =
      (background === "dark" && twin === image && !withoutInk && image.darkTwin) ||
      twin.picture;
    const takesInk = !withoutInk && isPainted(picture, inkRules.get(twin.facts.name), background);
    if (picture !== image.picture) image.facts.followsTheme = "twin";
    else if (takesInk) image.facts.followsTheme ??= isSymbolic(picture) ? "symbolic" : "ink";
    if (takesInk && twin === image) image.inkOn.push(background);

    const { bytes, ink, isAsDrawn } = picture;
    const job = { bytes, ink, isAsDrawn, background, takesInk, keepsPicture: keepPictures };
    const { vanishes = false, isHardToRead = false, inked } =
      twin.facts.alpha && (takesInk || mayBeIcon(picture))
        ? await pool.run({
          ...job,
          bytes: bytes.slice(),
          ink: typeof ink === "object" ? ink.slice() : ink,
        })
        : {};
    image.shown[background] = inked ? { ...picture, format: "png", bytes: inked } : picture;
    // A twin is judged only on its own background. With no twin, it is shown on the other too.
    const hasOther = (theme === DEFAULT_THEME ? [] : [DEFAULT_THEME, background]).some((each) =>
      each !== theme && twins.has(`${each}/${name}`)
    );
    const isMeant = theme === background ||
      (meantFor.get(image)?.includes(background) ?? !hasOther);
    if (!isMeant || twin !== image || variant) return;
    if (vanishes) image.facts.vanishesOn.push(background);
    const mayGetTwin = picture === image.picture && !meantFor.has(image) && !colored.has(name) &&
      !scaled.has(keyId(image.facts));
    image.facts.needsTwin ||= isHardToRead && mayGetTwin && LIGHT_THEMES.includes(theme);
  }

  try {
    for (const background of BACKGROUNDS) {
      await Promise.all(images.map((image) => judge(image, background)));
    }
  } finally {
    pool.close();
  }
}
