// qtawesome's names, such as `fa5s.save`, in our spelling.
import type { Catalogue } from "./catalogue.ts";
// Each name of Font Awesome 5 that version 6 has changed, as `old>new`.
import renamed from "./fa5_names.txt" with { type: "text" };

const SOLID = ["fa6-solid", "fa6-regular", "fa6-brands"];
const REGULAR = ["fa6-regular", "fa6-solid", "fa6-brands"];

/** By qtawesome's prefix, the sets to look in. We lack the last three. */
const SETS: Record<string, string[]> = {
  fa: SOLID,
  fa5s: SOLID,
  fa6s: SOLID,
  fa5: REGULAR,
  fa6: REGULAR,
  fa5b: ["fa6-brands"],
  fa6b: ["fa6-brands"],
  mdi: ["mdi"],
  mdi6: ["mdi"],
  ph: ["ph"],
  ri: ["ri"],
  msc: ["codicon"],
  ei: ["el"],
};

const NAME = new RegExp(
  `^(${Object.keys(SETS).join("|")})\\.(?!(?:png|svg|ico|gif|jpg)$)([a-z\\d-]+)$`,
);

/** Whether a text has the form of one of qtawesome's names. */
export function isQtawesomeName(text: string): boolean {
  return NAME.test(text);
}

/** Our name for one of qtawesome's, although we may lack that icon. Any other text has none. */
export async function fromQtawesome(
  text: string,
  catalogue: Catalogue,
): Promise<string | undefined> {
  const [, font, old] = NAME.exec(text.trim()) ?? [];
  if (!font) return undefined;
  const renaming = font.startsWith("fa") &&
    renamed.split(/\s/).find((pair) => pair.startsWith(`${old}>`));
  const icon = renaming ? renaming.slice(old.length + 1) : old;
  const names = SETS[font].map((prefix) => `${prefix}:${icon}`);
  for (const name of names) if (await catalogue.has(name)) return name;
  return names[0];
}
