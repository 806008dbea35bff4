import type { Span } from "./bytes.ts";

/** The text of an XML file, whose encoding its byte order mark or its declaration gives. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  let encoding = "utf-8";
  if (first === 0xff && second === 0xfe || first === 0x3c && second === 0) encoding = "utf-16le";
  else if (first === 0xfe && second === 0xff || first === 0 && second === 0x3c) {
    encoding = "utf-16be";
  } else {
    const head = String.fromCharCode(...bytes.subarray(0, 100));
    if (/^<\?xml[^>]+encoding\s*=\s*["'](iso-8859-1|latin-?1|windows-1252)["']/i.test(head)) {
      encoding = "windows-1252";
    }
  }
  return new TextDecoder(encoding).decode(bytes);
}

/** A document's first element, and where its attributes lie. */
export interface RootElement extends Span {
  name: string;
  attributes: Map<string, string>;
}

export function rootElement(text: string): RootElement | undefined {
  // White space, an instruction, a comment, a declaration, or the end of a DOCTYPE's subset.
  const prologue = /\s+|<\?.*?\?>|<!--.*?-->|<!(?:"[^"]*"|'[^']*'|[^"'[>])*[[>]|\]\s*>/sy;
  const element = /<([\w:.-]+)/y;
  while (prologue.test(text)) element.lastIndex = prologue.lastIndex;
  const name = element.exec(text)?.[1];
  if (name === undefined) return undefined;
  const start = element.lastIndex;
  const pairs = [...text.slice(start).matchAll(/\s+([^\s=>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/gy)];
  const end = pairs.reduce((at, [pair]) => at + pair.length, start);
  return { name, start, end, attributes: new Map(pairs.map(([, key, a, b]) => [key, a ?? b])) };
}
