// How a message names an option.

/** As a flag of the command line, or as a key of a build file. */
export type OptionStyle = "flag" | "key";

/** `--no-ink` or `no_ink`, for `no-ink`. */
export function optionName(style: OptionStyle | undefined, name: string): string {
  return style === "key" ? name.replaceAll("-", "_") : `--${name}`;
}

/** What to write to give an option this value, or to switch it on: `--files "*.ogg"` or `files: ["*.ogg"]`. */
export function optionText(
  style: OptionStyle | undefined,
  name: string,
  value?: string | readonly string[],
): string {
  const start = optionName(style, name);
  if (typeof value === "object") {
    const list = value.map((each) => JSON.stringify(each)).join(", ");
    return style === "key" ? `${start}: [${list}]` : `${start} ${quotedGlobs(value)}`;
  }
  return style === "key" ? `${start}: ${value ?? true}` : `${start} ${value ?? ""}`.trimEnd();
}

/** No one way to quote these signs works in every shell, so each becomes a wildcard. */
function quotedGlobs(globs: readonly string[]): string {
  return `"${globs.join(",").replace(/[$`"\\!]|%(?!23)/g, "?")}"`;
}
