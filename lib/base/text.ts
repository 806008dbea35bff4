/** Python's and Windows' names for the encodings that a `TextDecoder` knows under another. */
const LABELS: [RegExp, string][] = [
  [/^(?:cp|ms|windows)?-?932$|^(?:shift-?jis|sjis|s-jis|ms-?kanji)/, "shift_jis"],
  [/^(?:cp|ms|windows)?-?936$|^euc-?(?:cn|gb)|^gb2312/, "gbk"],
  [/^(?:cp|ms|windows)?-?949$|^uhc$|^euckr$/, "euc-kr"],
  [/^(?:cp|ms|windows)?-?950$|^big5/, "big5"],
  [/^euc-?j|^u-?jis$/, "euc-jp"],
  [/^cp874$/, "windows-874"],
  [/^mac-?roman$/, "macintosh"],
  [/^mac-?cyrillic$/, "x-mac-cyrillic"],
  [/^latin-?9$/, "iso-8859-15"],
];

/** How to read a file's text. */
export interface Reading {
  /** The encoding that the file says it has. */
  declared?: string;
  /** If false, what is no UTF-8 becomes U+FFFD. That is for paths, which a wrong guess would change. */
  guesses?: boolean;
}

/**
 * The text of any file. A byte-order mark or the look of UTF-16 comes first, then the encoding that
 * the file declares, then UTF-8, and last Windows-1252, in which older Windows programs save.
 */
export function decodeFileText(
  bytes: Uint8Array,
  { declared, guesses = true }: Reading = {},
): string {
  const [first, second] = bytes;
  const little = first === 0xff && second === 0xfe || first > 0 && second === 0;
  const big = first === 0xfe && second === 0xff || first === 0 && second > 0;
  if (little || big) return new TextDecoder(little ? "utf-16le" : "utf-16be").decode(bytes);
  const hasMark = first === 0xef && second === 0xbb;
  const decoder = declared && !hasMark ? decoderFor(declared) : undefined;
  if (decoder) return decoder.decode(bytes);
  const text = new TextDecoder().decode(bytes);
  return hasMark || !guesses || !isLegacy(text)
    ? text
    : new TextDecoder("windows-1252").decode(bytes);
}

/** Whether text that was read as UTF-8 has bytes that are none, and no letter to prove that it is. */
function isLegacy(text: string): boolean {
  if (!text.includes("\ufffd")) return false;
  const others = text.replace(/[\0-\x7f]+/g, "");
  return others.replaceAll("\ufffd", "").length * 2 < others.length;
}

function decoderFor(name: string): TextDecoder | undefined {
  const label = name.toLowerCase().replaceAll("_", "-");
  // A file whose declaration we can read is not in UTF-16, and many that claim UTF-8 are not.
  if (/^(?:utf|ucs|unicode)/.test(label)) return undefined;
  try {
    const known = LABELS.find(([pattern]) => pattern.test(label))?.[1];
    return new TextDecoder(known ?? label.replace(/^latin-/, "latin"));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
}
