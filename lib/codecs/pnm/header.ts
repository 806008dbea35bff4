import { checkImageSize } from "../../base/limits.ts";
import { decodeFileText } from "../../base/text.ts";
import type { Size } from "../../image.ts";
import { cutShort, damaged, unsupported } from "../bytes.ts";

/** What the header of a PBM, PGM, PPM or PAM says. */
export interface PnmHeader extends Size {
  /** The file, one byte a character. */
  bytes: Uint8Array;
  /** The digit after the P. */
  kind: number;
  /** Samples a pixel, and how many of them make the colour. One more is alpha. */
  samples: number;
  colorSamples: number;
  /** The value of a full sample. */
  maximum: number;
  /** Where the samples start. */
  start: number;
  /** Where they end, if they are binary; else the end of the file. */
  end: number;
}

const HASH = 0x23;
const isLineEnd = (byte: number) => byte === 10 || byte === 13;

/** Reads the words of a header or of samples in text, and passes over comments. */
export class Words {
  #bytes: Uint8Array;
  /** Just after the last word. */
  at: number;

  constructor(bytes: Uint8Array, at: number) {
    this.#bytes = bytes;
    this.at = at;
  }

  /** @param most How many characters a word has at most. */
  next(most = 80): string {
    const bytes = this.#bytes;
    for (; bytes[this.at] <= 32 || bytes[this.at] === HASH; this.at++) this.skipComment();
    if (this.at >= bytes.length) throw cutShort("PNM");
    let word = "";
    while (word.length < most && bytes[this.at] > 32 && bytes[this.at] !== HASH) {
      word += String.fromCharCode(bytes[this.at++]);
    }
    return word;
  }

  number(most?: number): number {
    const word = this.next(most);
    if (/^\d+$/.test(word)) return Number(word);
    throw damaged("PNM", `${JSON.stringify(word.slice(0, 20))} is not a number`);
  }

  /** If a comment starts here, goes to the end of its line. */
  skipComment(): void {
    if (this.#bytes[this.at] !== HASH) return;
    while (this.at < this.#bytes.length && !isLineEnd(this.#bytes[this.at])) this.at++;
  }
}

export function readPnmHeader(file: Uint8Array): PnmHeader {
  // Text may have a byte order mark, and is in UTF-16 if PowerShell redirected it.
  const startsAsAscii = file[0] === 0x50 && file[1] !== 0;
  const bytes = startsAsAscii ? file : new TextEncoder().encode(decodeFileText(file));
  const words = new Words(bytes, 0);
  const kind = Number(/^P([1-7])$/.exec(words.next(2))?.[1]);
  if (!kind || kind > 3 && !startsAsAscii) {
    throw damaged("PNM", "it is binary, but was saved as text");
  }
  const fields = kind === 7 ? readPamFields(words) : readFields(words, kind);
  const { width, height, samples, colorSamples, maximum } = fields;
  if (!(width > 0 && height > 0 && samples >= colorSamples && maximum > 0 && maximum < 65_536)) {
    throw damaged("PNM", "its header is not valid");
  }
  checkImageSize(width, height);

  words.skipComment();
  let start = words.at + 1;
  if (kind <= 3) {
    if (width * height * samples > bytes.length) throw cutShort("PNM");
    return { ...fields, bytes, kind, start, end: bytes.length };
  }
  const length = height *
    (kind === 4 ? Math.ceil(width / 8) : width * samples * (maximum > 255 ? 2 : 1));
  // One character ends the header, but programs on Windows write two.
  if (bytes[start - 1] === 13 && bytes[start] === 10 && start + length < bytes.length) start++;
  if (start + length > bytes.length) throw cutShort("PNM");
  return { ...fields, bytes, kind, start, end: start + length };
}

type Fields = Omit<PnmHeader, "bytes" | "kind" | "start" | "end">;

function readFields(words: Words, kind: number): Fields {
  const [width, height] = [words.number(), words.number()];
  const samples = kind % 3 === 0 ? 3 : 1;
  const maximum = kind % 3 === 1 ? 1 : words.number();
  return { width, height, samples, colorSamples: samples, maximum };
}

function readPamFields(words: Words): Fields {
  const fields = new Map<string, string>();
  for (let key = "", word = words.next(); word !== "ENDHDR"; word = words.next()) {
    if (/^(WIDTH|HEIGHT|DEPTH|MAXVAL|TUPLTYPE)$/.test(word)) key = word;
    else if (!fields.has(key)) fields.set(key, word);
  }
  const [width, height, samples, maximum] = ["WIDTH", "HEIGHT", "DEPTH", "MAXVAL"]
    .map((key) => Math.floor(Number(fields.get(key))));
  const colorSamples = fields.get("TUPLTYPE")?.startsWith("CMYK") ? 4 : samples < 3 ? 1 : 3;
  if (samples > colorSamples + 1) throw unsupported(`a PAM with ${samples} channels`);
  return { width, height, samples, colorSamples, maximum };
}
