import { counted } from "../../base/wording.ts";
import { commaList, unquote } from "../css/syntax.ts";
import type { Document } from "../document.ts";
import { OWN_FONT } from "../drawing.ts";
import { hasGlyphs } from "../font.ts";
import { type Element, inherited, isElement } from "../tree.ts";

/** How many missing characters a warning shows. */
const SHOWN = 8;
/** Characters that take no glyph. */
const INVISIBLE = /[\s\p{Cc}\p{Default_Ignorable_Code_Point}]/u;

/** The families that our font looks like, also under their PostScript names. */
const LIKE_OURS =
  /^(arial(?! (black|narrow|rounded))|helvetica|arimo|liberation ?sans|nimbus sans|sans\b|system-ui$)/i;

/** Applies what CSS says of case and spaces, and warns of typefaces and characters that we lack. */
export async function prepareText(elements: Element[], { warnings }: Document): Promise<void> {
  const characters = new Set<string>();
  const families = new Set<string>();
  for (const element of elements) {
    const { attributes, children } = element;
    if (/^(pre|pre-wrap|break-spaces)$/.test(inherited(element, "white-space") ?? "")) {
      attributes.set("xml:space", "preserve");
    }
    // The renderer looks for this on the text itself and on its parent only.
    attributes.set("dominant-baseline", inherited(element, "dominant-baseline") ?? "auto");
    element.children = children.map((child) => {
      if (isElement(child)) return child;
      const [family] = commaList(inherited(element, "font-family") ?? "").map(unquote);
      if (child.trim() && family && !LIKE_OURS.test(family)) {
        families.add(family.replace(/\p{Cc}/gu, " ").slice(0, 40));
      }
      const text = inCase(child, inherited(element, "text-transform"));
      for (const character of text.normalize()) characters.add(character);
      return text;
    });
  }
  if (families.size > 0 && !warnings.has(OWN_FONT)) {
    const names = [...families].slice(0, SHOWN).map((name) => `"${name}"`).join(" and ");
    warnings.add(
      `the typeface ${names} is replaced by the built-in font; convert the text to paths`,
    );
  }
  const has = await hasGlyphs();
  const missing = [...characters].filter((each) => !INVISIBLE.test(each) && !has(each));
  if (missing.length === 0) return;
  const more = missing.length > SHOWN ? ` and ${counted(missing.length - SHOWN, "other")}` : "";
  warnings.add(
    `the built-in font has no character for ${
      missing.slice(0, SHOWN).map(nameOf).join(" ")
    }${more}; ` +
      "convert the text to paths",
  );
}

/** The characters of icon fonts would print as nothing. */
function nameOf(character: string): string {
  if (!/\p{C}/u.test(character)) return character;
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase()}`;
}

function inCase(text: string, transform = "none"): string {
  if (transform === "uppercase") return text.toUpperCase();
  if (transform === "lowercase") return text.toLowerCase();
  if (transform !== "capitalize") return text;
  return text.replace(/(?<![\p{L}\p{N}'’])\p{L}/gu, (letter) => letter.toUpperCase());
}
