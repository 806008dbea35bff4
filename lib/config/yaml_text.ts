// The pieces of the build file that `init` writes.

/** The lines of an entry of `resources`, or the same as a comment. */
export function item(lines: readonly string[], isListed: boolean): string[] {
  return lines.map((line, i) => `  ${isListed ? "" : "# "}${i === 0 ? "-" : " "} ${line}`);
}

/** A comment for the end of a line. No name can end it. */
export function note(text?: string): string {
  return text ? ` # ${text.replace(/[\p{Cc}\u2028\u2029]/gu, " ")}` : "";
}

export function list(texts: readonly string[]): string {
  return `[${texts.map(scalar).join(", ")}]`;
}

/** A folder's name stays text, whatever YAML would make of it bare. */
export function scalar(text: string): string {
  const needsNoQuotes = /^[a-z_][\w./-]*$/i.test(text) &&
    !/^(null|true|false|yes|no|on|off)$/i.test(text);
  return needsNoQuotes || text === "." ? text : JSON.stringify(text);
}
