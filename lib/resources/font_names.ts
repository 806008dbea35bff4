// Reads a font's family from its `name` table.
import { viewOf } from "../base/bytes.ts";
import { tagAt } from "../codecs/bytes.ts";

/** The names by which programs ask for a font. */
export interface FontNames {
  /** That of up to four styles, as in "Inter Medium". Windows knows no other. */
  family: string;
  /** That of all weights and widths, as in "Inter", which macOS goes by. */
  typographicFamily: string;
}

const FORMATS = ["\0\x01\0\0", "OTTO", "true"];
const [FAMILY, TYPOGRAPHIC_FAMILY] = [1, 16];
const [MACINTOSH, WINDOWS, AMERICAN_ENGLISH] = [1, 3, 0x409];

/** Those of a TrueType or OpenType font, or of a collection's first. Any other file has none. */
export function fontNamesOf(bytes: Uint8Array): FontNames | undefined {
  try {
    const table = nameTable(bytes);
    const family = table && nameIn(table, FAMILY);
    if (!family) return undefined;
    return { family, typographicFamily: nameIn(table, TYPOGRAPHIC_FAMILY) ?? family };
  } catch (error) {
    if (error instanceof RangeError) return undefined; // an offset leads out of the file
    throw error;
  }
}

function nameTable(bytes: Uint8Array): Uint8Array | undefined {
  const view = viewOf(bytes);
  const start = tagAt(bytes, 0) === "ttcf" ? view.getUint32(12) : 0;
  if (!FORMATS.includes(tagAt(bytes, start))) return undefined;
  for (let index = 0; index < view.getUint16(start + 4); index++) {
    const at = start + 12 + 16 * index;
    if (tagAt(bytes, at) === "name") return bytes.subarray(view.getUint32(at + 8));
  }
}

/** A name is stored for several systems and languages. Every system accepts Windows's English one. */
function nameIn(table: Uint8Array, id: number): string | undefined {
  const view = viewOf(table);
  let best: { rank: number; text: string } | undefined;
  for (let index = 0; index < view.getUint16(2); index++) {
    const [platform, encoding, language, nameId, length, offset] = [0, 2, 4, 6, 8, 10]
      .map((field) => view.getUint16(6 + 12 * index + field));
    // The other encodings are old ones for East Asian scripts.
    const isReadable = platform === MACINTOSH ? encoding === 0 : platform !== WINDOWS ||
      [0, 1, 10].includes(encoding);
    if (nameId !== id || !isReadable) continue;
    const start = view.getUint16(4) + offset;
    const text = new TextDecoder(platform === MACINTOSH ? "macintosh" : "utf-16be")
      .decode(table.subarray(start, start + length));
    const rank = platform === WINDOWS ? (language === AMERICAN_ENGLISH ? 2 : 1) : 0;
    if (text && rank > (best?.rank ?? -1)) best = { rank, text };
  }
  return best?.text;
}
