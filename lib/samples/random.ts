/** Gives the next number from `min` up to, but not including, `max`. */
export type Random = (min?: number, max?: number) => number;

/** A sequence that depends on the text alone, and so not on which worker draws what. */
export function randomFrom(text: string): Random {
  let state = 0;
  const step = (input: number): number => {
    state = Math.imul(state ^ input, 0x2c1b3c6d) + 0x9e3779b9 | 0;
    state = Math.imul(state ^ state >>> 15, 0x297a2d39);
    return state ^= state >>> 13;
  };
  for (const letter of text) step(letter.codePointAt(0)!);
  return (min = 0, max = 1) => min + (step(0) >>> 0) / 2 ** 32 * (max - min);
}
