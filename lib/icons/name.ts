/** Whether a text has the form of a stock icon's name, such as `lucide:save`. `C:\a.png` has not. */
export function isStockName(text: string): boolean {
  return /^[a-z\d][a-z\d-]+:[\w-]+$/i.test(text);
}

/** The set and the icon of a name. A name with no set is Lucide's. */
export function splitStockName(name: string): { prefix: string; icon: string } {
  const colon = name.indexOf(":");
  return { prefix: colon < 0 ? "lucide" : name.slice(0, colon), icon: name.slice(colon + 1) };
}
