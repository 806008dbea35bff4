// @ts-types="npm:@types/picomatch@4.0.2"
import picomatch from "npm:picomatch@4.0.7";

/** Tests a `/`-separated path against globs, in any letter case. */
export function globMatcher(patterns: readonly string[]): (path: string) => boolean {
  // People write `drafts/`, `./drafts` and, on Windows, `drafts\*`.
  const globs = patterns
    .map((pattern) => pattern.replace(/\\(?![[\]{}()])/g, "/").replace(/^\.?\/|\/+$/g, ""))
    .filter((glob) => glob !== "");
  // In `* (1).png` the brackets are part of a name, not a group.
  const literal = globs.map((glob) => glob.replace(/(?<![\\!?*+@])\(([^()|]*)\)/g, "\\($1\\)"));
  return picomatch(literal, { dot: true, nocase: true, nonegate: true, windows: false });
}
