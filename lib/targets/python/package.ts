// A package is a module whose rows say where their texts are: in other files, which load on demand.
import { createHash } from "node:crypto";
import { checksumFooter } from "../../output/checksum_footer.ts";
import { quote } from "../quote.ts";
import { moduleBanner, type PackageCode, type TextStore } from "../target.ts";

/** The number in a package's `__init__.py`. Raise it when the places or the files change. */
export const PACKAGE_FORMAT = 2;

/** In characters: a file's usual length, and the longest piece of a text. */
const USUAL = 128 * 1024;
const LONGEST = 512 * 1024;

const hashOf = (text: string): string => createHash("sha256").update(text).digest("hex");

/**
 * Hands a package's texts to `write` file by file.
 *
 * A file is named for its content, so new files do not disturb the package that is there, and
 * replacing `__init__.py` switches to all of them at once. Where a file ends follows from the image
 * before it alone, so a change to one image leaves the other files as they are.
 */
export class PackageTexts implements TextStore {
  bytes = 0;

  readonly #write: (fileName: string, content: Uint8Array) => void;
  /** Module names by the label that rows know them under, which outlasts a change of content. */
  readonly #modules = new Map<string, string>();
  #label = "";
  #lines: string[] = [];
  #length = 0;

  constructor(write: (fileName: string, content: Uint8Array) => void) {
    this.#write = write;
  }

  place(text: string, owner: string): string {
    const hash = hashOf(owner);
    const places: string[] = [];
    for (let start = 0; start < text.length;) {
      // A character of two code units stays whole.
      const end = start + LONGEST + Number(text.codePointAt(start + LONGEST - 1)! > 0xffff);
      const piece = text.slice(start, end);
      start = end;
      if (this.#length + piece.length > LONGEST) this.#endFile();
      if (this.#lines.length === 0) this.#label = this.#newLabel(hash);
      places.push(`"${this.#label}", ${this.#lines.length}`);
      this.#lines.push(`    ${/[^\w+/=]/.test(piece) ? quote(piece) : `"${piece}"`},\n`);
      this.#length += piece.length;
    }
    if (parseInt(hash.slice(-8), 16) / 2 ** 32 < text.length / USUAL) this.#endFile();
    return places.length > 0 ? `(${places.join(", ")})` : '""';
  }

  end(): PackageCode {
    this.#endFile();
    const modules = [...this.#modules].map(([label, name]) => `    "${label}": "${name}",\n`);
    const imports = [...new Set(this.#modules.values())];
    return {
      textModules: `{\n${modules.join("")}}`,
      statements: [
        `_PACKAGE_FORMAT = ${PACKAGE_FORMAT}`,
        "\nif not TYPE_CHECKING:\n\n    def _for_freezers():",
        ...imports.map((name) => `        from . import ${name}  # noqa: F401`),
        "",
      ].join("\n"),
    };
  }

  #newLabel(hash: string): string {
    let label = hash.slice(0, 4);
    for (let n = 2; this.#modules.has(label); n++) label = `${hash.slice(0, 4)}-${n}`;
    return label;
  }

  #endFile(): void {
    if (this.#lines.length === 0) return;
    const text = `${moduleBanner("#")}TEXTS = (\n${this.#lines.join("")})\n${
      checksumFooter("#", "TEXTS")
    }`;
    const name = `_images_${hashOf(text).slice(0, 16)}`;
    const content = new TextEncoder().encode(text);
    this.#write(`${name}.py`, content);
    this.#modules.set(this.#label, name);
    this.bytes += content.length;
    [this.#lines, this.#length] = [[], 0];
  }
}
