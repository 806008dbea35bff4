/** Where a query starts. A lone `?` may be a file's, a glob's or a question's. */
const QUERY = /\?(?=[a-z][\w-]*=|[a-z-]{3,}(?:&|$))/i;

/** A name, and the query after its `?` if it has one. */
export function splitQuery(name: string): { base: string; query?: string } {
  const at = name.includes("?") ? name.search(QUERY) : -1;
  return at < 0 ? { base: name } : { base: name.slice(0, at), query: name.slice(at + 1) };
}

/** Whether a text has the form of a stock icon's name, such as `lucide:save`. `C:\a.png` has not. */
export function isStockName(text: string): boolean {
  return /^[a-z\d][a-z\d-]+:[\w-]+$/i.test(splitQuery(text).base);
}

/** The set and the icon of a name, without its query. A name with no set is Lucide's. */
export function splitStockName(name: string): { prefix: string; icon: string } {
  const { base } = splitQuery(name);
  const colon = base.indexOf(":");
  return { prefix: colon < 0 ? "lucide" : base.slice(0, colon), icon: base.slice(colon + 1) };
}

/** A stem with the words of a query, for a file: `arrow-up-rotate-90`. */
export function stemWithQuery(stem: string, query = ""): string {
  const words = query.replace(/=[\w-]+:/g, "=").replace(/=-/g, "=minus-").match(/[\p{L}\p{N}]+/gu);
  return [stem, ...words ?? []].join("-");
}

/** The stem of the file for a stock icon. */
export function fileStemOf(name: string): string {
  return stemWithQuery(splitStockName(name).icon, splitQuery(name).query);
}
