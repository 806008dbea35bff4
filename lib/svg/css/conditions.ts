import type { Size } from "../../image.ts";
import type { Background } from "../../ink/backgrounds.ts";
import { PIXELS_PER_UNIT } from "../size.ts";
import { commaList, words } from "./syntax.ts";

/** An ordinary screen. */
const FEATURES = new Map(Object.entries({
  "prefers-contrast": "no-preference",
  "prefers-reduced-motion": "no-preference",
  "prefers-reduced-transparency": "no-preference",
  "forced-colors": "none",
  "color-gamut": "srgb",
  "dynamic-range": "standard",
  "hover": "hover",
  "any-hover": "hover",
  "pointer": "fine",
  "any-pointer": "fine",
}));
const UNITS = new Map([...PIXELS_PER_UNIT, ["dppx", 1], ["x", 1], ["dpi", 1 / 96]]);

/** Evaluates `not`, `and`, `or` and brackets, and leaves each single term to `test`. */
export function holds(condition: string, test: (term: string) => boolean): boolean {
  const parts = words(condition);
  const isWord = (word: string) => (part = "") => part.toLowerCase() === word;
  if (isWord("only")(parts[0])) parts.shift();
  if (isWord("not")(parts[0])) return !holds(parts.slice(1).join(" "), test);
  const results = parts.filter((_, i) => i % 2 === 0).map((term) =>
    /^\(\s*(\(|not\s)/i.test(term) ? holds(term.slice(1, -1), test) : test(term)
  );
  return parts.some(isWord("or")) ? results.includes(true) : !results.includes(false);
}

/** Where a picture is shown. */
export interface Medium extends Size {
  scheme: Background;
}

/** Whether a list of media queries matches. */
export function matchesMedia(queries: string, medium: Medium): boolean {
  return commaList(queries.toLowerCase()).some((query) =>
    holds(
      query,
      (term) =>
        term.startsWith("(")
          ? hasFeature(term.slice(1, -1).trim(), medium)
          : term === "all" || term === "screen",
    )
  );
}

function hasFeature(test: string, { width, height, scheme }: Medium): boolean {
  const numbers = new Map(Object.entries({
    width,
    height,
    "aspect-ratio": width / height,
    "resolution": 1,
    "device-pixel-ratio": 1,
    "color": 8,
    "monochrome": 0,
  }));
  const [name, wanted] = test.replace("-webkit-", "").split(/\s*:\s*/);
  const keyword = name === "orientation"
    ? (width > height ? "landscape" : "portrait")
    : name === "prefers-color-scheme"
    ? scheme
    : FEATURES.get(name);
  if (keyword) return wanted ? keyword === wanted : !/^(none|no-preference)$/.test(keyword);

  const range = wanted === undefined
    ? name
    : name.replace(/^(min-|max-)?(.*)/s, (_, bound, feature) => {
      return `${feature}${bound === "min-" ? ">=" : bound ? "<=" : "="}${wanted}`;
    });
  const terms = range.split(/\s*([<>]=?|=)\s*/);
  const valueAt = (i: number) => {
    const [amount, divisor = "1"] = terms[i].split("/");
    const unit = UNITS.get(amount.trim().replace(/^[\d.+-]+/, "")) ?? NaN;
    return numbers.get(terms[i]) ?? parseFloat(amount) * unit / Number(divisor);
  };
  if (terms.length === 1) return valueAt(0) > 0;
  return terms.every((operator, i) =>
    i % 2 === 0 || operator.includes("<=>"[Math.sign(valueAt(i - 1) - valueAt(i + 1)) + 1])
  );
}
