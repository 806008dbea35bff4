import type { Rgba } from "../image.ts";

/** Reads 3, 4, 6 or 8 hex digits, with or without the `#`. */
export function parseHex(text: string): Rgba | undefined {
  const digits = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(text.trim())?.[1];
  if (!digits) return undefined;
  const pairs = (digits.length < 6 ? digits.replace(/./g, "$&$&") : digits).match(/../g)!;
  const [red, green, blue, alpha = 255] = pairs.map((pair) => parseInt(pair, 16));
  return [red, green, blue, alpha];
}
