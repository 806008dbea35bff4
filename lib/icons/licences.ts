// The notices that go wherever a set's icons go.
import apache from "./sets/apache.txt" with { type: "text" };
import tabler from "./sets/tabler.txt" with { type: "text" };

/** It asks that a copy of itself be passed on. */
export const APACHE: string = apache.replace(/^\n+/, "").trimEnd();
/** Apache's licence and CC BY ask to be told of this. */
export const CHANGED =
  "The icons may have been converted to pictures, recoloured, turned or combined.";

/** The text that a licence asks for beside its name, by its SPDX identifier. */
export function licenceText(
  spdx: string | undefined,
  author: string | undefined,
): string | undefined {
  if (spdx === "Apache-2.0") return `${CHANGED}\n\n${APACHE}`;
  if (spdx?.startsWith("CC-BY")) return CHANGED;
  if (spdx === "MIT" && author) {
    return tabler.trim().replace(/^Copyright.*/m, () => `Copyright (c) ${author}`);
  }
}

/** Notices for one file, which needs the long text of Apache's licence only once. */
export function withoutRepeats(notices: readonly string[]): string[] {
  const distinct = [...new Set(notices)];
  const first = distinct.findIndex((notice) => notice.includes(APACHE));
  return distinct.map((notice, i) =>
    i > first ? notice.replace(APACHE, "The Apache License 2.0 is above.") : notice
  );
}
