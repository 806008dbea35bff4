/** The places in a name where a new word starts. */
export const WORD_START = /(?<=[-_:/ ])|(?=[.@])|(?<=\p{Ll})(?=\p{Lu})/u;

/** A line may be so many letters too long before a word is broken. Narrow letters often still fit. */
const SPARE_LETTERS = 2;

/** A name as one or two lines. It breaks between words, unless a break in a word shows much more. */
export function linesOf(text: string, lineLetters: number): string[] {
  const letters = [...text];
  const { length } = letters;
  if (length <= lineLetters) return [text];
  const longerLine = (at: number) => Math.max(at, length - at);
  let passed = 0;
  const [best = 0] = text.split(WORD_START).slice(0, -1).map((word) => passed += [...word].length)
    .sort((a, b) => longerLine(a) - longerLine(b));
  const isBetweenWords = best > 0 &&
    (longerLine(best) <= lineLetters + SPARE_LETTERS || length > 2 * lineLetters);
  const at = isBetweenWords ? best : Math.ceil(length / 2);
  return [letters.slice(0, at).join(""), letters.slice(at).join("")];
}

/** A name under a picture. If it is too long, its middle is cut, so its start and its end stay. */
export function Caption({ text, lineLetters }: { text: string; lineLetters: number }) {
  const [start, end] = linesOf(text, lineLetters);
  if (!end) {
    // With wide letters, a short name wraps by itself.
    const words = start.split(WORD_START).map((word) => [word, <wbr key={word} />]);
    return (
      <span class="caption">
        <span>{words}</span>
      </span>
    );
  }
  return (
    <span class="caption">
      <span class="ellipsis">{start}</span>
      <span class="ellipsis" dir="rtl">
        <bdi>{end}</bdi>
      </span>
    </span>
  );
}
