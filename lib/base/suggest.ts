/** The number of single-letter edits, or swaps of neighbours, that turn one word into the other. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = rows[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      const replace = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, replace);
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
  }
  return rows[a.length][b.length];
}

/** The known word that this one was probably meant to be: a near spelling, or its completion. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  const typed = word.toLowerCase();
  const letters = typed.replace(/^-+/, "").length;
  let best: string | undefined;
  let bestDistance = Math.min(3, Math.floor((letters + 1) / 3)) + 1;
  let completion: string | undefined;
  for (const candidate of known) {
    const lower = candidate.toLowerCase();
    if (letters >= 2 && lower.startsWith(typed)) completion ??= candidate;
    if (Math.abs(lower.length - typed.length) >= bestDistance) continue;
    const edits = distance(typed, lower);
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits];
  }
  return best ?? completion;
}

/** ` (did you mean "x"?)` to end a message with, or nothing if no known word is near. */
export function didYouMean(word: string, known: Iterable<string>): string {
  const match = nearest(word, known);
  return match === undefined ? "" : ` (did you mean "${match}"?)`;
}
