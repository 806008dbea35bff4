// Which images follow the theme, and which will vanish on a background all the same.
import type { Rendition } from "../codecs/stored.ts";
import { type Background, BACKGROUNDS, isBackground } from "../ink/backgrounds.ts";
import { mayBeIcon } from "../ink/neutral.ts";
import type { InkRule } from "../resources/ink_rules.ts";
import { type Alias, DEFAULT_THEME, keyId } from "../resources/names.ts";
import { Pool } from "../runtime/pool.ts";
import { runtime } from "../runtime/runtime.ts";
import type { Inspected } from "./facts.ts";
import { judgePicture } from "./pictures.ts";

/** Fewer pictures are judged before more workers would have started. */
const WORTH_WORKERS = 200;

/** What a module says of its images beside their pictures. */
export interface Themes {
  inkRules: ReadonlyMap<string, InkRule["on"]>;
  aliases: readonly Alias[];
}

/** Fills in `followsTheme`, `vanishesOn` and, if pictures are kept, `shown`. */
export async function judgeVisibility(
  images: readonly Inspected[],
  { inkRules, aliases }: Themes,
  { keepPictures = false, signal }: { keepPictures?: boolean; signal?: AbortSignal },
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
    const picture: Rendition = (background === "dark" && twin === image && image.darkTwin) ||
      twin.picture;
    const on = inkRules.get(twin.facts.name) ?? [];
    const isSymbolic = picture.ink !== undefined && !picture.isAsDrawn;
    const takesInk = isSymbolic || on === "any" || on.includes(background);
    if (picture !== image.picture) image.facts.followsTheme = "twin";
    else if (takesInk) image.facts.followsTheme ??= isSymbolic ? "symbolic" : "ink";
    if (takesInk && twin === image) image.inkOn.push(background);

    const { bytes, ink, isAsDrawn } = picture;
    const job = { bytes, ink, isAsDrawn, background, takesInk, keepsPicture: keepPictures };
    const { vanishes = false, inked } = twin.facts.alpha && (takesInk || mayBeIcon(picture))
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
    if (vanishes && isMeant && twin === image && !variant) image.facts.vanishesOn.push(background);
  }

  try {
    for (const background of BACKGROUNDS) {
      await Promise.all(images.map((image) => judge(image, background)));
    }
  } finally {
    pool.close();
  }
}
