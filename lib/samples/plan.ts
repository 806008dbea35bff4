import { type FormatName, FORMATS } from "../codecs/formats.ts";
import type { Size } from "../image.ts";
import { FAMILIES } from "./families.ts";
import type { SampleSet, SampleTheme, SampleType } from "./options.ts";
import { HUES } from "./palette.ts";
import { randomFrom } from "./random.ts";

/** All that it takes to make one file. */
export interface Sample {
  fileName: string;
  format: FormatName;
  size: Size;
  frames: number;
  theme: SampleTheme;
  type: keyof typeof FAMILIES;
  /** An index into the family's subjects. */
  subject: number;
  style: string;
  /** A place on the colour wheel. */
  hue: number;
  /** Seeds the details. Twins share it. */
  key: string;
}

/** Every second place falls to JPEG by default, so those hold what needs no transparency. */
const MIX: readonly SampleType[] = [
  "icons",
  "pictures",
  "icons",
  "gradients",
  "buttons",
  "icons",
  "shapes",
  "patterns",
  "controls",
  "icons",
];

const ANIMATION_FRAMES = 20;

/** Its multiples, less their whole part, keep as far from each other as can be. */
const GOLDEN = 0.618034;

/** Lists a set's files, each twin after its sample. A larger count keeps the stills of a smaller. */
export function planSamples(set: SampleSet): Sample[] {
  const { count, size, formats, prefix, seed } = set;
  const mix = MIX.filter((type) => set.types.includes(type));
  const stills = count - (set.animated ? Math.max(Math.ceil(count / 10), count < 4 ? 1 : 2) : 0);
  const themes = new Set<SampleTheme>(["default", ...set.themes]);
  const taken = new Map<Sample["type"], number>();

  return Array.from({ length: count }).flatMap((_, index) => {
    const type = index < stills ? mix[index % mix.length] : "animations";
    const format = index < stills ? formats[index % formats.length] : "gif";
    const position = taken.get(type) ?? 0;
    taken.set(type, position + 1);
    const { name, ...design } = designAt(type, position, seed);
    const fileName = `${prefix}${name}.${FORMATS[format].extensions[0]}`;
    return [...themes].map((theme) => ({
      ...design,
      fileName: theme === "default" ? fileName : `${theme}_${fileName}`,
      format,
      size,
      frames: index < stills ? 1 : ANIMATION_FRAMES,
      theme,
      type,
      key: `${seed} ${name}`,
    }));
  });
}

/**
 * Counts through a family without repeats: every subject, then every subject in the next style, then
 * all of that in other hues, and at last in shades between the hues.
 */
function designAt(type: Sample["type"], position: number, seed: number) {
  const { noun, subjects, styles, hues = HUES } = FAMILIES[type];
  const subject = position % subjects.length;
  const round = Math.floor(position / subjects.length);
  const style = round % styles.length;
  const hueRound = Math.floor(round / styles.length);
  const lap = Math.floor(hueRound / hues.length);

  const { name, hue: ownHue } = subjects[subject];
  const offset = seed === 0 ? 0 : randomFrom(`${seed} ${noun} ${name}`)(0, hues.length);
  // 5 shares no factor with the number of hues, so its steps reach all, each far from the last.
  const step = hues.indexOf(ownHue) + Math.floor(offset) + hueRound * 5;
  const hueName = hues[step % hues.length];
  const hue = HUES.indexOf(hueName) + (offset + lap * GOLDEN) % 1 * 0.6;

  const words = [noun, name];
  if (round > 0) words.push(styles[style], hueName);
  if (lap > 0) words.push(`${lap + 1}`);
  return { name: words.join("_"), subject, style: styles[style], hue };
}
