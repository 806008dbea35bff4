import { printable, type Terminal } from "./terminal.ts";

/** One column of a table. */
export interface Column<Row> {
  title: string;
  alignRight?: boolean;
  cell(row: Row): string;
}

/** East Asian letters and emoji take two cells of a terminal, and combining marks none. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const wide = /[\p{sc=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Hang}\p{Emoji_Presentation}！-｠]/gu;
  return [...text.replace(/[\p{M}\u200d]/gu, "").replace(wide, "..")].length;
}

/** Rows as aligned text, under a line of titles. */
export function formatTable<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  terminal: Terminal,
): string {
  const lines = [
    columns.map(({ title }) => title),
    ...rows.map((row) => columns.map(({ cell }) => printable(cell(row)).replace(/[\n\t]/g, " "))),
  ];
  const widths = columns.map((_, i) =>
    lines.reduce((most, cells) => Math.max(most, widthOf(cells[i])), 0)
  );
  return lines.map((cells, index) => {
    const line = cells.map((cell, i) => {
      const padding = " ".repeat(widths[i] - widthOf(cell));
      return columns[i].alignRight ? padding + cell : cell + padding;
    }).join("  ").trimEnd();
    return `${index === 0 ? terminal.paint("bold", line) : line}\n`;
  }).join("");
}
