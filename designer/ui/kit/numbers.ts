/**
 * The number that a text stands for. A comma is a decimal sign too, unless it could be one that groups
 * thousands, as in "1,000".
 */
export function readNumber(text: string): number | undefined {
  const isNumber = /^[-+]?(\d+\.?\d*|\.\d+|\d*,\d\d?)$/.test(text.trim());
  return isNumber ? Number(text.replace(",", ".")) : undefined;
}
