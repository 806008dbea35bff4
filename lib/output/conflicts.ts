// What git leaves in a file that it could not merge.

const MARKER = /^(?:[<|>]{7,}(?: .*)?|={7,})\r?$/gm;

/** Whether a text has git's conflict markers. */
export function hasConflict(text: string): boolean {
  return /^<{7,} /m.test(text) && /^>{7,} /m.test(text);
}

/** A text without the lines that are such markers. */
export function withoutMarkers(text: string): string {
  return text.replace(MARKER, "");
}
