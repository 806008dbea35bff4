/** A Huffman code for the 256 symbols. */
export interface HuffmanCode {
  /** For each symbol, `code << 5 | length`. */
  codes: Int32Array;
  /** As a file states it: the number of codes of each length, then the symbols in order. */
  definition: number[];
}

const MAX_LENGTH = 16;

/** The shortest code for symbols that occur this often, within the rules of ITU-T T.81. */
export function buildCode(frequencies: Uint32Array): HuffmanCode {
  const symbols = [...frequencies.keys()].filter((symbol) => frequencies[symbol] > 0)
    .sort((a, b) => frequencies[b] - frequencies[a]);
  // No code may be all ones, so a symbol that never occurs takes that one.
  const lengths = codeLengths([0, ...symbols.map((symbol) => frequencies[symbol]).reverse()])
    .reverse();
  const codes = new Int32Array(256);
  const counts = new Array<number>(MAX_LENGTH).fill(0);
  let code = 0;
  symbols.forEach((symbol, i) => {
    codes[symbol] = code << 5 | lengths[i];
    counts[lengths[i] - 1]++;
    code = (code + 1) << (lengths[i + 1] - lengths[i]);
  });
  return { codes, definition: [...counts, ...symbols] };
}

/** The best lengths of at most 16 bits for rising weights, by the package-merge method. */
function codeLengths(weights: number[]): number[] {
  const levels = [weights.map((weight) => ({ weight, isLeaf: true }))];
  while (levels.length < MAX_LENGTH) {
    const [items] = levels;
    const pairs = Array.from({ length: items.length >> 1 }, (_, i) => ({
      weight: items[2 * i].weight + items[2 * i + 1].weight,
      isLeaf: false,
    }));
    levels.unshift([...levels.at(-1)!, ...pairs].sort((a, b) => a.weight - b.weight));
  }
  const lengths = weights.map(() => 0);
  let taken = 2 * weights.length - 2;
  for (const items of levels) {
    const leaves = items.slice(0, taken).filter(({ isLeaf }) => isLeaf).length;
    for (let i = 0; i < leaves; i++) lengths[i]++;
    taken = 2 * (taken - leaves);
  }
  return lengths;
}
