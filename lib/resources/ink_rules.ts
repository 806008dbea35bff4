// Which images `get_icon` paints although they are not symbolic, and on which backgrounds.
import type { Problem } from "../base/errors.ts";
import { type OptionStyle, optionText } from "../base/option_text.ts";
import { commonBackgrounds } from "../ink/neutral.ts";
import { type Background, isBackground } from "../ink/backgrounds.ts";
import { isSymbolic } from "../ink/paint.ts";
import { splitExtension } from "../runtime/paths.ts";
import { InkJudge, type JudgeOptions } from "./ink_judge.ts";
import { type Alias, composed, DEFAULT_THEME } from "./names.ts";
import type { Packed } from "./packed.ts";
import { type Input, isFile } from "./plan.ts";
import { THEME_SUFFIX } from "./suffixes.ts";

/** The globs of `--ink` and `--no-ink`. */
export interface InkPatterns {
  ink: readonly string[];
  noInk: readonly string[];
}

/** An image that takes the ink on some backgrounds. One that the user has named does wherever any is known. */
export interface InkRule {
  name: string;
  on: readonly Background[] | "any";
}

const COLOR_WORD = /(?<![a-z])(black|white)(?![a-z])/g;
/** `pawn_black` and `white_king`; in `ic_home_black_24dp` it is only the colour of Google's download. */
const STATES_COLOR = /(?<![a-z])(black|white)_(?!\d+dp)|_(black|white)(?![a-z]|_\d+dp)/;

/** What is known of the files that have one name. */
interface Image {
  themes: Set<string>;
  verdicts: Packed["takesInkOn"][];
}

/** Collects the verdicts on the images of a module, as they are stored. Call `close` in a `finally`. */
export class InkRules {
  readonly #forced: ReadonlySet<string>;
  readonly #spared: ReadonlySet<string>;
  readonly #likelyTwins: ReadonlySet<string>;
  readonly #judge: InkJudge;
  readonly #images = new Map<string, Image>();
  /** By name, PNGs that are judged only if their twin comes to nothing, as when it cannot be read. */
  readonly #unjudged = new Map<string, Uint8Array[]>();
  readonly #symbolic = new Set<string>();

  private constructor(
    inputs: readonly Input[],
    forced: ReadonlySet<string>,
    spared: ReadonlySet<string>,
    options: JudgeOptions,
  ) {
    [this.#forced, this.#spared] = [forced, spared];
    this.#likelyTwins = likelyTwins(inputs);
    this.#judge = new InkJudge(inputs.length, options);
  }

  /** A pattern that matches nothing goes into `warnings`. */
  static async for(
    inputs: readonly Input[],
    { ink, noInk }: InkPatterns,
    warnings: Problem[],
    { style, ...options }: JudgeOptions & { style?: OptionStyle } = {},
  ): Promise<InkRules> {
    return new InkRules(
      inputs,
      await namesMatching(inputs, ink, (pattern) => optionText(style, "ink", pattern), warnings),
      await namesMatching(
        inputs,
        noInk,
        (pattern) => optionText(style, "no-ink", pattern),
        warnings,
      ),
      options,
    );
  }

  /** Takes note of an input, and gives it as it is to be stored: under `--no-ink`, without ink. */
  add({ key: { name, theme } }: Input, packed: Packed): Packed {
    const { renditions, darkTwin, takesInkOn } = packed;
    if (this.#spared.has(name)) {
      const without = (all: Packed["renditions"]) =>
        all.map((each) => ({ ...each, ink: undefined }));
      return {
        ...packed,
        renditions: without(renditions),
        darkTwin: darkTwin && without(darkTwin),
      };
    }
    if (isSymbolic(renditions[0])) this.#symbolic.add(name);
    if (!this.#images.has(name)) this.#images.set(name, { themes: new Set(), verdicts: [] });
    const image = this.#images.get(name)!;
    image.themes.add(theme);
    if (darkTwin) image.themes.add("dark");
    const { bytes } = renditions[0];
    if (image.themes.size > 1 || this.#forced.has(name)) this.#unjudged.delete(name);
    else if (!packed.isUnjudged) image.verdicts.push(takesInkOn);
    else if (!this.#likelyTwins.has(name)) this.#addVerdict(image, bytes);
    else this.#unjudged.set(name, [...this.#unjudged.get(name) ?? [], bytes.slice()]);
    return packed;
  }

  /** The rules for all that was added. The aliases tell of twins by suffix. */
  async rules(aliases: readonly Alias[]): Promise<InkRule[]> {
    const byTheme = aliases.filter(({ theme, variant }) => !variant && isBackground(theme));
    const targets = new Map<string, Set<string>>();
    for (const { name, target } of byTheme) {
      targets.set(
        name,
        (targets.get(name) ?? new Set(this.#images.has(name) ? [name] : [])).add(target.name),
      );
    }
    const twins = new Set(
      [...targets.values()].flatMap((names) => names.size > 1 ? [...names] : []),
    );

    const colored = namingTheirColor(this.#images.keys());
    const goesByPixels = (name: string, { themes }: Image): boolean =>
      themes.size === 1 && !twins.has(name) && !colored.has(name);
    for (const [name, pngs] of this.#unjudged) {
      const image = this.#images.get(name)!;
      if (goesByPixels(name, image)) pngs.forEach((png) => this.#addVerdict(image, png));
    }
    await this.#judge.finish();

    const rules: InkRule[] = [];
    for (const [name, image] of this.#images) {
      const { themes, verdicts } = image;
      if (this.#forced.has(name)) {
        if (!this.#symbolic.has(name) || themes.size > 1) rules.push({ name, on: "any" });
        continue;
      }
      const on = verdicts[0]?.length ? commonBackgrounds(verdicts) : undefined;
      if (on?.length && goesByPixels(name, image)) rules.push({ name, on });
    }
    return rules;
  }

  close(): void {
    this.#judge.close();
  }

  #addVerdict({ verdicts }: Image, png: Uint8Array): void {
    this.#judge.add(png, (verdict) => verdicts.push(verdict));
  }
}

/** The names of images that seem to have a twin, by its theme or by its suffix. */
function likelyTwins(inputs: readonly Input[]): Set<string> {
  const names = new Set<string>();
  for (const { key: { name, theme } } of inputs) {
    if (theme !== DEFAULT_THEME || THEME_SUFFIX.test(name)) {
      names.add(name).add(name.replace(THEME_SUFFIX, "$1$3"));
    }
  }
  return names;
}

/** Of some names, those which say that their colour is meant: outright, or by having an opposite. */
export function namingTheirColor(names: Iterable<string>): Set<string> {
  const words = new Map(
    [...names].filter((name) => /black|white/i.test(name)).map((
      name,
    ) => [name, name.replace(/(?<=[a-z])(?=[A-Z])| /g, "_").toLowerCase()]),
  );
  const all = new Set(words.values());
  const meant = [...words].filter(([, text]) => {
    const opposite = text.replace(COLOR_WORD, (word) => word === "black" ? "white" : "black");
    return STATES_COLOR.test(text) || opposite !== text && all.has(opposite);
  });
  return new Set(meant.map(([name]) => name));
}

/** The names of the images whose name or path a glob matches, with or without folder and extension. */
async function namesMatching(
  inputs: readonly Input[],
  patterns: readonly string[],
  labelOf: (pattern: string) => string,
  warnings: Problem[],
): Promise<Set<string>> {
  const names = new Set<string>();
  for (const pattern of patterns) {
    const matches = (await import("./globs.ts")).globMatcher([composed(pattern)]);
    const found = inputs.filter((input) => spellingsOf(input).some((text) => matches(text)));
    if (found.length === 0) {
      warnings.push({ path: labelOf(pattern), message: "it matches no image" });
    }
    for (const { key } of found) names.add(key.name);
  }
  return names;
}

/** As for `--exclude`, a folder stands for all that it holds. */
function spellingsOf(input: Input): string[] {
  return [input.key.name, ...isFile(input) ? [composed(input.relativePath)] : []].flatMap(
    (path) => {
      const parts = path.split("/");
      const paths = [...parts, ...parts.map((_, i) => parts.slice(0, i + 1).join("/"))];
      return [...paths, splitExtension(path).stem, splitExtension(parts.at(-1)!).stem];
    },
  );
}
