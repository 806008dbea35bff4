// Which reader a source file gets.
import { extensionOf } from "../../resources/file_kinds.ts";
import { readForm, readStyle } from "./markup.ts";
import type { Reader } from "./pieces.ts";
import { readPython } from "./python.ts";

/** How a file is read, and whether there are expressions around its strings. */
export interface Language {
  read: Reader;
  hasCode: boolean;
}

/** The language of a file that `isSource` takes. */
export async function languageOf(path: string): Promise<Language> {
  const extension = extensionOf(path);
  if (extension === "ui") return { read: readForm, hasCode: false };
  if (extension.endsWith("ss")) return { read: readStyle, hasCode: false };
  if (extension.startsWith("py")) return { read: readPython, hasCode: true };
  if (extension === "kv") {
    // Kivy's values are Python, and `#:set` is no comment.
    const read: Reader = (source, listener) => readPython(source.replace(/^#:/gm, "  "), listener);
    return { read, hasCode: true };
  }
  const { readScript } = await import("./script.ts");
  // In a .ts file, `<T>value` is a cast.
  const jsx = /^(?:[mc]?js|[jt]sx)$/.test(extension);
  return { read: (source, listener) => readScript(source, listener, jsx), hasCode: true };
}
