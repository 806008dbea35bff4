import type { Bitmap, Rgba, Size } from "../image.ts";
import type { Mask } from "./silhouette/mask.ts";

/** An SVG that is ready to be drawn any number of times. */
export interface Svg {
  /** Its own size in whole pixels, however large. */
  size: Size;
  /**
   * What a drawing of it lacks, without the file's name. Read it after drawing: it also tells if
   * nothing was visible in any drawing so far.
   */
  warnings: string[];
  /** Whether all of it is ink, if its source shows that. Else only drawings can tell. */
  isAllInk?: boolean;
  /** Whether it embeds a picture, which a larger drawing would only blur. */
  hasImage: boolean;
  /**
   * Draws at exactly this size, centred if its proportions are not quite the same. `ink` is what
   * `currentColor` and an unset fill come to where the file sets no colour; black by default.
   */
  draw(size: Size, options?: { ink?: Rgba }): Promise<Bitmap>;
  /** The same in black ink, as a mask if it comes out in one colour. */
  drawPicture(size: Size): Promise<Mask | Bitmap>;
}

/** What differs between the drawings of one SVG. */
export interface Drawing {
  /** As a CSS colour. */
  ink: string;
  /** The drawing's size over the SVG's own. */
  scale: number;
  /** Absent while an SVG that states none is measured. */
  size?: Size;
}

/** Text that each drawing fills in. */
export type Late = (drawing: Drawing) => string | Promise<string>;

/** An SVG in the terms that the renderer knows. */
export interface Prepared {
  text: Late;
  /** How many times larger a drawing has to be made, and then shrunk, to come out right. */
  oversampling?(drawing: Required<Drawing>): number;
  warnings: string[];
}

/** Opens an SVG that is embedded in another. */
export type OpenNested = (bytes: Uint8Array) => Promise<Svg>;

/** The warning for a file that embeds or links a font. */
export const OWN_FONT = "its own font is replaced by the built-in font; convert the text to paths";

/** The warning for a link that leads out of the file. */
export function linkWarning(address: string): string {
  const shown = address.trim().replace(/\p{Cc}/gu, " ").replace(/(?<=^.{80}).+/su, "...");
  return `the linked file "${shown}" is left out; embed it`;
}
