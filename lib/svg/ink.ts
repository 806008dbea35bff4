import type { Rgb } from "../effects/pixels.ts";
import type { Rgba } from "../image.ts";

/** Stands for the ink in a colour until a drawing chooses it. XML cannot hold this character. */
export const INK = "\uffff";
export const BLACK: Rgba = [0, 0, 0, 255];

/** The one form of a translucent colour that the renderer does not round down. */
export function hexColor(channels: readonly number[]): string {
  return `#${channels.map((each) => Math.round(each).toString(16).padStart(2, "0")).join("")}`;
}

const NAMED: Record<string, string> = {
  black: "#000",
  white: "#fff",
  gray: "#808080",
  grey: "#808080",
};

/** A colour in hexadecimal, or one of the few names that icons use. */
export function readSimpleColor(text: string): Rgb | undefined {
  const digits = /^#([\da-f]{3}|[\da-f]{6})$/i.exec(Object.hasOwn(NAMED, text) ? NAMED[text] : text)
    ?.[1];
  if (!digits) return undefined;
  const value = parseInt(digits.length === 3 ? digits.replace(/./g, "$&$&") : digits, 16);
  return [value >> 16, value >> 8 & 255, value & 255];
}
