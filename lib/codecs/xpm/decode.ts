import { ImageError } from "../../base/errors.ts";
import { checkImageSize } from "../../base/limits.ts";
import { createBitmap, type Image, type Rgba, stillImage } from "../../image.ts";
import { cutShort, damaged } from "../bytes.ts";
import { COMMENT, sourceText } from "../c_source.ts";
import { namedColor } from "./color_names.ts";

/** The kinds of screen that a colour can be given for, the best first. */
const SCREENS = ["c", "g", "g4", "m"];
/** After this key comes a name by which a program can replace the colour. */
const SYMBOL = "s";

export function decode(bytes: Uint8Array): Image {
  const text = sourceText(bytes);
  if (/^.{0,3}! XPM2/.test(text)) return fromLines(text.split(/\r\n?|\n/).slice(1));
  const strings = (pattern: RegExp) =>
    [...text.matchAll(new RegExp(`${COMMENT.source}|${pattern.source}`, "g"))]
      .flatMap((match) => match[1] ?? []);
  try {
    // To libXpm a backslash is a character like any other.
    return fromLines(strings(/"([^"]*)"/));
  } catch (error) {
    if (!(error instanceof ImageError) || !text.includes("\\")) throw error;
    // A file that was made to be compiled has C's escapes.
    return fromLines(
      strings(/"([^"\\]*(?:\\.[^"\\]*)*)"/).map((line) => line.replace(/\\(.)/g, "$1")),
    );
  }
}

function fromLines(lines: readonly string[]): Image {
  if (lines.length === 0) throw cutShort("XPM");
  const values = /^\s*(\d+)\s+(\d+)\s+(\d+)\s+(\d+)/.exec(lines[0])?.slice(1).map(Number);
  if (!values || values.includes(0)) throw damaged("XPM", "its header is not valid");
  const [width, height, count, keyLength] = values;
  checkImageSize(width, height);
  const rows = lines.slice(1 + count, 1 + count + height);
  if (rows.length < height) throw cutShort("XPM");
  const short = rows.findIndex((row) => row.length < width * keyLength);
  if (short >= 0) throw damaged("XPM", `its row ${short + 1} is too short`);

  const colors = new Map(
    lines.slice(1, 1 + count).map((
      line,
    ) => [line.slice(0, keyLength), readColor(line.slice(keyLength))]),
  );
  const bitmap = createBitmap(width, height);
  rows.forEach((row, y) => {
    for (let x = 0; x < width; x++) {
      const color = colors.get(row.slice(x * keyLength, (x + 1) * keyLength));
      if (!color) throw damaged("XPM", `its row ${y + 1} uses a colour that it does not define`);
      bitmap.data.set(color, 4 * (y * width + x));
    }
  });
  return stillImage(bitmap);
}

/** Reads a definition such as `s border c light blue m white`. */
function readColor(definition: string): Rgba {
  const named = new Map<string, string[]>();
  let words: string[] | undefined;
  for (const word of definition.trim().split(/\s+/)) {
    const isKey = (word === SYMBOL || SCREENS.includes(word)) && words?.length !== 0;
    if (isKey) named.set(word, words = []);
    else if (words) words.push(word);
    else break;
  }
  const name = [...SCREENS, SYMBOL].map((key) => named.get(key)?.join(" ")).find(Boolean) ?? "";
  if (/^(none|transparent|#transparent)$/i.test(name)) return [0, 0, 0, 0];
  // Some files of Emacs call the foreground so.
  if (/^opaque$/i.test(name)) return [0, 0, 0, 255];
  const digits = /^#((?:[\da-f]{3}){1,4})$/i.exec(name)?.[1] ?? namedColor(name);
  if (!digits) {
    throw damaged("XPM", `there is no colour ${JSON.stringify((name || definition).slice(0, 40))}`);
  }
  const length = digits.length / 3;
  // The first two digits of a channel are its byte, and a lone one is repeated.
  const [red, green, blue] = [0, 1, 2].map((channel) =>
    parseInt(digits.slice(channel * length, (channel + 1) * length).repeat(2).slice(0, 2), 16)
  );
  return [red, green, blue, 255];
}
