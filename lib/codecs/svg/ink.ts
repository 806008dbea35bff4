import type { Rgba } from "../../image.ts";

/** Stands for the ink in a colour until a drawing chooses it. XML cannot hold this character. */
export const INK = "\uffff";
export const BLACK: Rgba = [0, 0, 0, 255];

/** The one form of a translucent colour that the renderer does not round down. */
export function hexColor(channels: readonly number[]): string {
  return `#${channels.map((each) => Math.round(each).toString(16).padStart(2, "0")).join("")}`;
}
