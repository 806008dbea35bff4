// Palettes as text: GIMP's .gpl, and lists of hex colours as Lospec and Paint.NET write them.
import { StudioError } from "../../lib/base/errors.ts";
import { grouped } from "../../lib/base/wording.ts";
import type { Rgba } from "../../lib/image.ts";
import { parseHex, toHex } from "./colour.ts";

export interface Palette {
  name: string;
  /** As `toHex` writes them, each once. */
  colours: readonly string[];
}

export const MOST_COLOURS = 1024;

/** Reads a palette of either form. `name` is for a file that states none. */
export function parsePalette(text: string, name: string): Palette {
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  const isGimp = /^GIMP Palette/i.test(lines[0]);
  const colours = isGimp ? gimpColours(lines) : hexColours(lines);
  const distinct = [...new Set(colours.map(toHex))];
  if (distinct.length === 0) throw new StudioError("it holds no colours");
  if (distinct.length > MOST_COLOURS) {
    throw new StudioError(`a palette holds at most ${grouped(MOST_COLOURS)} colours`);
  }
  const stated = isGimp && lines.find((line) => /^Name:/i.test(line))?.slice("Name:".length).trim();
  return { name: stated || name, colours: distinct };
}

const badLine = (index: number) => new StudioError(`line ${index + 1} is not a colour`);

function gimpColours(lines: string[]): Rgba[] {
  // Aseprite's addition. Without it, a fourth number is the colour's name.
  const channels = lines.some((line) => /^Channels:\s*RGBA$/i.test(line)) ? 4 : 3;
  return lines.flatMap((line, index): Rgba[] => {
    if (index === 0 || /^($|#|[a-z]+:)/i.test(line)) return [];
    const words = line.split(/\s+/).slice(0, channels);
    const isColour = words.length === channels &&
      words.every((word) => /^\d+$/.test(word) && Number(word) < 256);
    if (!isColour) throw badLine(index);
    const [red, green, blue, alpha = 255] = words.map(Number);
    return [[red, green, blue, alpha]];
  });
}

function hexColours(lines: string[]): Rgba[] {
  // Paint.NET's files open with a comment, and put the alpha first.
  const alphaFirst = lines[0].startsWith(";");
  return lines.flatMap((line, index) =>
    line.replace(/(^;|\/\/|(^|\s)#(\s|$)).*/, "").split(/[\s,;]+/).filter(Boolean).map((word) => {
      const digits = word.replace(/^0x/i, "");
      const colour = parseHex(alphaFirst ? digits.replace(/^(\w\w)(\w{6})$/, "$2$1") : digits);
      if (!colour) throw badLine(index);
      return colour;
    })
  );
}

export function formatPalette({ name, colours }: Palette, form: "gpl" | "hex"): string {
  if (form === "hex") return colours.map((hex) => `${hex.slice(1)}\n`).join("");
  const hasAlpha = colours.some((hex) => hex.length > 7);
  const rows = colours.map((hex) => {
    const channels = parseHex(hex)!.slice(0, hasAlpha ? 4 : 3);
    return `${channels.map((value) => `${value}`.padStart(3)).join(" ")}\t${hex}`;
  });
  // GIMP refuses the line `Channels`, so it is there only where it is needed.
  const head = [
    "GIMP Palette",
    ...hasAlpha ? ["Channels: RGBA"] : [],
    `Name: ${name.replace(/\s+/g, " ")}`,
    "#",
  ];
  return `${[...head, ...rows].join("\n")}\n`;
}
