/** A name on two lines that hold about `mostLetters` letters. Neighbours often start alike, so the end stays. */
export function Caption({ text, mostLetters }: { text: string; mostLetters: number }) {
  const letters = [...text];
  const shown = letters.length > mostLetters
    ? [
      ...letters.slice(0, mostLetters >> 2),
      "…",
      ...letters.slice((mostLetters >> 2) + 2 - mostLetters),
    ].join("")
    : text;
  // A line may end after a separator or before the extension.
  return (
    <span class="caption">
      {shown.split(/(?<=[_:/])|(?=[.@])/).map((part) => [part, <wbr key={part} />])}
    </span>
  );
}
