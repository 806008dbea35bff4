import { tagAt, viewOf } from "../codecs/bytes.ts";
import { readPackageFile } from "../runtime/read_package_file.ts";

/** Arimo has the widths of Arial and Helvetica, so most labels keep their layout. */
const FAMILY = "Arimo";
const FILES = ["regular.ttf", "italic.ttf", "bold.ttf", "bold_italic.ttf"] as const;

let buffers: Promise<Uint8Array[]> | undefined;

function readFonts(): Promise<Uint8Array[]> {
  return buffers ??= Promise.all(FILES.map(readPackageFile));
}

/** The renderer's options that set every family in our font, so that all machines draw the same. */
export async function fontOptions() {
  return {
    fonts: await readFonts(),
    defaultFontFamily: {
      serifFamily: FAMILY,
      sansSerifFamily: FAMILY,
      cursiveFamily: FAMILY,
      fantasyFamily: FAMILY,
      monospaceFamily: FAMILY,
    },
  };
}

/** Gives a test of whether our font has a character. */
export async function hasGlyphs(): Promise<(character: string) => boolean> {
  const [font] = await readFonts();
  const view = viewOf(font);
  let entry = 12;
  while (tagAt(font, entry) !== "cmap") entry += 16;
  const table = view.getUint32(entry + 8);
  // The font's first character map has format 4: the ends of its ranges, and then their starts.
  const map = table + view.getUint32(table + 8);
  const length = view.getUint16(map + 6);
  const ranges = Array.from(
    { length: length / 2 },
    (_, i) => [view.getUint16(map + 16 + length + 2 * i), view.getUint16(map + 14 + 2 * i)],
  );
  return (character) => {
    const code = character.codePointAt(0)!;
    return ranges.some(([first, last]) => first <= code && code <= last);
  };
}
