/** Finds the few of many texts that may hold some pieces, by the runs of three characters in them. */
export class TrigramIndex {
  readonly #texts: readonly string[];
  readonly #byTrigram = new Map<string, string[]>();

  constructor(texts: readonly string[]) {
    this.#texts = texts;
    for (const text of texts) {
      for (const trigram of new Set(trigramsOf(text))) {
        if (!this.#byTrigram.get(trigram)?.push(text)) this.#byTrigram.set(trigram, [text]);
      }
    }
  }

  /** All texts that hold these pieces in any letter case, and some others. */
  candidates(pieces: readonly string[]): readonly string[] {
    return pieces.flatMap(trigramsOf).map((trigram) => this.#byTrigram.get(trigram) ?? [])
      .reduce<readonly string[]>(
        (fewest, texts) => texts.length < fewest.length ? texts : fewest,
        this.#texts,
      );
  }
}

function trigramsOf(text: string): string[] {
  const lower = text.toLowerCase();
  return Array.from({ length: lower.length - 2 }, (_, at) => lower.slice(at, at + 3));
}
