import { OptionError } from "../base/errors.ts";
import { textType, type ValueType } from "../base/options.ts";
import { didYouMean } from "../base/suggest.ts";
import { type FormatName, formatOfExtension, FORMATS } from "./formats.ts";

/** The type of an option that names one of these formats, also by an extension such as `.JPEG`. */
export function formatType<Name extends FormatName>(
  allowed: readonly Name[],
  placeholder = "NAME",
): ValueType<Name> {
  const parse = (text: string): Name => {
    const format = allowed.find((name) => name === formatOfExtension(text.trim()));
    if (format) return format;
    throw new OptionError(
      `"${text}" is not one of ${allowed.join(", ")}${didYouMean(text, allowed)}`,
    );
  };
  const schema = {
    get enum(): string[] {
      return [...new Set([...allowed, ...allowed.flatMap((name) => FORMATS[name].extensions)])];
    },
  };
  return textType(placeholder, parse, { completes: allowed, schema });
}
