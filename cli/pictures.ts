// Icons as text: each character shows two pixels, one above the other.
import type { StockIcon } from "../lib/icons/icon_set.ts";
import { previews } from "../lib/icons/preview.ts";
import type { Bitmap } from "../lib/image.ts";
import type { Terminal } from "./terminal.ts";

/** The grid that most sets are drawn on. */
const SIDE = 24;
const GAP = "  ";

/** The first icons, as many as fit side by side, with their names below. */
export async function iconRow(
  icons: readonly StockIcon[],
  terminal: Terminal,
  signal?: AbortSignal,
): Promise<string> {
  const fitting = Math.floor((terminal.columns! + GAP.length) / (SIDE + GAP.length));
  const shown = icons.slice(0, Math.min(fitting, 6));
  if (shown.length === 0) return "";
  const bitmaps = await previews({ svgs: shown.map(({ svg }) => svg), side: SIDE }, signal);
  const pictures = shown.map(({ name }, index) => {
    const caption = name.length > SIDE ? `${name.slice(0, SIDE - 1)}…` : name;
    const centred = caption.padStart((SIDE + caption.length) >> 1).padEnd(SIDE);
    return [...linesOf(bitmaps[index]), terminal.paint("cyan", centred)];
  });
  const lines = pictures[0].map((_, row) => pictures.map((picture) => picture[row]).join(GAP));
  return `${lines.join("\n")}\n\n`;
}

/** The picture on a white square, since the terminal's own background is not known. */
function linesOf({ width, height, data }: Bitmap): string[] {
  const colourAt = (column: number, row: number): number => {
    const [x, y] = [column - ((SIDE - width) >> 1), row - ((SIDE - height) >> 1)];
    const at = (y * width + x) * 4;
    const alpha = x < 0 || y < 0 || x >= width || y >= height ? 0 : data[at + 3] / 255;
    const onWhite = (channel: number): number =>
      alpha ? 255 - (255 - data[at + channel]) * alpha : 255;
    return paletteIndex(onWhite(0), onWhite(1), onWhite(2));
  };
  return Array.from({ length: SIDE / 2 }, (_, line) => {
    let text = "";
    for (let x = 0; x < SIDE; x++) {
      text += `\x1b[38;5;${colourAt(x, 2 * line)};48;5;${colourAt(x, 2 * line + 1)}m▀`;
    }
    return `${text}\x1b[0m`;
  });
}

/** The nearest of the 256 colours that every colour terminal has: 24 greys, or a cube of 6x6x6. */
function paletteIndex(red: number, green: number, blue: number): number {
  const isGrey = Math.max(red, green, blue) - Math.min(red, green, blue) < 12;
  if (isGrey && green > 4 && green < 243) return 232 + Math.max(0, Math.round((green - 8) / 10));
  const step = (value: number): number =>
    value < 48 ? 0 : Math.max(1, Math.round((value - 55) / 40));
  return 16 + 36 * step(red) + 6 * step(green) + step(blue);
}
