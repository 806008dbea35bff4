/** A name on two lines that hold about `room` letters. Neighbours often start alike, so the end stays. */
export function Caption({ text, room }: { text: string; room: number }) {
  const letters = [...text];
  const shown = letters.length > room
    ? [...letters.slice(0, room >> 2), "…", ...letters.slice((room >> 2) + 2 - room)].join("")
    : text;
  // A line may end after a separator or before the extension.
  return (
    <span class="caption">
      {shown.split(/(?<=_)|(?=[.@])/).map((part) => [part, <wbr key={part} />])}
    </span>
  );
}
