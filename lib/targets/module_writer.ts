import { toBase64 } from "../base/bytes.ts";
import type { Sink } from "../output/batch.ts";
import { checksumFooter } from "../output/checksum_footer.ts";
import { fingerprint, pngFingerprint } from "../resources/fingerprint.ts";
import type { FontNames } from "../resources/font_names.ts";
import type { InkRule } from "../resources/ink_rules.ts";
import { type Alias, compareText, type ImageKey } from "../resources/names.ts";
import type { Rendition } from "../resources/packed.ts";
import { quote } from "./quote.ts";
import {
  AS_DRAWN,
  type FileRow,
  type ImageRow,
  moduleBanner,
  type Target,
  type TextStore,
} from "./target.ts";

/** Where all of a module goes. */
export interface Destination extends Sink {
  /** Makes the module a package. */
  texts?: TextStore;
  /** Asks for a stub, and gets its text. */
  writeStub?(text: string): void;
  /** Gets the text of the runtime, if that is a file of its own. */
  writeRuntime?(text: string): void;
}

/** Base64 is made from pieces of this many bytes (a multiple of 3), however large the image. */
const PIECE = 3 * 8 * 1024;
/** Up to this size, joining a row's text is quicker than encoding it in three pieces. */
const SHORT_ROW_BYTES = 4096;

/**
 * Streams a module: the target's head, a row for each picture and each other file, and its tail. Equal images are stored
 * once; the row of a later one holds the key of the first.
 */
export class ModuleWriter {
  /** The images so far, not counting variants. */
  images = 0;

  readonly #files: string[] = [];
  readonly #fonts = new Map<string, FontNames>();
  readonly #names = new Set<string>();
  readonly #themes = new Set<string>();
  #previous: ImageKey | undefined;
  #head = "";
  #imageBytes = 0;
  #moduleBytes = 0;
  readonly #target: Target;
  readonly #sink: Destination;
  readonly #stored = new Map<string, ImageKey>();
  readonly #encoder = new TextEncoder();
  readonly #buffer = new Uint8Array(64 * 1024);
  #length = 0;

  constructor(target: Target, sink: Destination) {
    this.#target = target;
    this.#sink = sink;
  }

  /** Adds a row. Rows come sorted by name and theme, each image before its variants. */
  add(row: ImageRow): void {
    const { name, theme, variant, format, width, height, bytes } = row;
    this.#start(row);
    if (name !== this.#previous?.name || theme !== this.#previous.theme) this.images++;
    const key = this.#previous = { name, theme, variant };
    this.#names.add(name);
    this.#themes.add(theme);

    const { indent, brackets: [open, close] } = this.#target;
    const start = `${indent}${open}${keyText(row)}, "${format}", ${width}, ${height}, `;
    const print = format === "png" ? pngFingerprint(bytes) : fingerprint(bytes);
    const other = row.enlarges ? { ...key, variant: row.enlarges } : this.#stored.get(print);
    const end = `${this.#lastFields(row)}${close},\n`;
    this.#target.see?.(row);
    if (other) return this.#put(`${start}${open}${keyText(other)}${close}${end}`);

    this.#stored.set(print, key);
    this.#imageBytes += bytes.length;
    this.#putRow(start, bytes, keyText(row), end);
  }

  /** Adds a file that is no image. These come after the last image. */
  addFile({ name, mediaType, packing, bytes, font }: FileRow): void {
    this.#startFiles();
    this.#files.push(name);
    if (font) this.#fonts.set(name, font);
    const { indent, brackets: [open, close] } = this.#target;
    const start = `${indent}${open}${quote(name)}, "${mediaType}", "${packing}", `;
    this.#putRow(start, bytes, name, `${close},\n`);
  }

  /** Ends the module. Each alias must lead to one of its rows. */
  end(
    aliases: readonly Alias[] = [],
    notices: readonly string[] = [],
    inkRules: readonly InkRule[] = [],
  ): { images: number; themes: string[]; imageBytes: number; moduleBytes: number } {
    this.#startFiles();
    const themes = [...this.#themes].sort(compareText);
    for (const { name } of aliases) this.#names.add(name);
    const names = this.names();
    const { texts } = this.#sink;
    const [files, packageCode] = [this.#files, texts?.end()];
    const tail = this.#target.tail({
      names,
      themes,
      aliases,
      notices,
      inkRules,
      files,
      fonts: this.#fonts,
      packageCode,
    });
    this.#put(
      `${tail}\n${checksumFooter(this.#target.sign, this.#head + this.#target.beforeFiles + tail)}`,
    );
    this.#flush();
    const moduleBytes = this.#moduleBytes + (texts?.bytes ?? 0);
    const { images } = this;
    return { images, themes, imageBytes: this.#imageBytes, moduleBytes };
  }

  /** Every name that finds an image, sorted. Once the module has ended, those of aliases too. */
  names(): string[] {
    // Without a comparer, this goes by code unit too, and in native code.
    return [...this.#names].sort();
  }

  #start(example?: ImageRow): void {
    if (this.#head !== "") return;
    this.#head = moduleBanner(this.#target.sign) + this.#target.head(example);
    this.#put(this.#head);
  }

  #startFiles(): void {
    this.#start();
    if (this.#files.length === 0) this.#put(this.#target.beforeFiles);
  }

  /** Writes a row, with these bytes in base64 between its start and its end. */
  #putRow(start: string, bytes: Uint8Array, owner: string, end: string): void {
    const { texts } = this.#sink;
    if (texts) return this.#put(start + texts.place(toBase64(bytes), owner) + end);
    if (bytes.length <= SHORT_ROW_BYTES) return this.#put(`${start}"${toBase64(bytes)}"${end}`);
    this.#put(`${start}"`);
    for (let at = 0; at < bytes.length; at += PIECE) {
      this.#put(toBase64(bytes.subarray(at, at + PIECE)));
    }
    this.#put(`"${end}`);
  }

  /** A row's ink and source, as far as it has them. */
  #lastFields(row: ImageRow): string {
    const { ink, source } = row;
    const inkField = `, "${inkText(row)}"`;
    if (!source || !this.#target.keepsSource(row)) return ink ? inkField : "";
    return `${inkField}, ${this.#sink.texts?.place(source, row.name) ?? quote(source)}`;
  }

  #put(text: string): void {
    while (true) {
      const { read, written } = this.#encoder.encodeInto(text, this.#buffer.subarray(this.#length));
      this.#length += written;
      if (read === text.length) return;
      this.#flush();
      text = text.slice(read);
    }
  }

  #flush(): void {
    this.#sink.write(this.#buffer.subarray(0, this.#length));
    this.#moduleBytes += this.#length;
    this.#length = 0;
  }
}

/** What a row says of its ink. */
export function inkText({ ink, isAsDrawn }: Rendition): string {
  if (!ink) return "";
  return (isAsDrawn ? AS_DRAWN : "") + (typeof ink === "string" ? ink : toBase64(ink));
}

/** An alias as a line of a module's table of them. */
export function aliasLine({ indent, brackets: [open, close] }: Target, alias: Alias): string {
  return `${indent}${open}${keyText(alias)}, ${keyText(alias.target)}${close},\n`;
}

function keyText({ name, theme, variant }: ImageKey): string {
  return `${quote(name)}, ${quote(theme)}, "${variant}"`;
}
