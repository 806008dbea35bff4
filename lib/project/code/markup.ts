// The strings of style sheets and forms. Only those that can be a file's or a stock icon's name count,
// as the rest are words for people.
import type { Listener } from "./pieces.ts";

const IN_STYLE = /\/\*[^]*?(?:\*\/|$)|url\([^()]*\)|"([^"\n]*)"|'([^'\n]*)'/gi;
const IN_FORM = /<!--[^]*?(?:-->|$)|(?<=>)([^<]+)|="([^"<]*)"/g;
const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** Reads CSS, or Qt's dialect of it. */
export function readStyle(source: string, listener: Listener): void {
  for (const { 0: whole, 1: double, 2: single, index } of source.matchAll(IN_STYLE)) {
    if (!whole.startsWith("/*")) tell(listener, index, whole, double ?? single ?? whole);
  }
}

/** Reads the XML of Qt Designer, Glade or pygubu. */
export function readForm(source: string, listener: Listener): void {
  for (const { 0: whole, 1: content, 2: attribute, index } of source.matchAll(IN_FORM)) {
    const text = (content ?? attribute ?? "").trim().replace(
      /&(?:#(\d{1,6})|(lt|gt|amp|quot|apos));/g,
      (_, code, name) => name ? ENTITIES[name] : String.fromCodePoint(Number(code)),
    );
    tell(listener, index, whole, text);
  }
}

function tell(listener: Listener, start: number, whole: string, text: string): void {
  if (!/[.:]/.test(text)) return;
  listener.string({ start, end: start + whole.length, pieces: [text], fields: [] });
}
