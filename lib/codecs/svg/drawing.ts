import type { Bitmap, Rgba, Size } from "../../image.ts";

/** An SVG that is ready to be drawn any number of times. */
export interface Svg {
  /** Its own size in whole pixels, however large. */
  size: Size;
  /**
   * What a drawing of it lacks, without the file's name. Read it after drawing: it also tells if
   * nothing was visible in any drawing so far.
   */
  warnings: string[];
  /** Whether its source shows that all of it is ink. If not, only drawings can tell. */
  hasOnlyInk: boolean;
  /**
   * Draws at exactly this size, centred if its proportions are not quite the same. `ink` is what
   * `currentColor` and an unset fill come to where the file sets no colour; black by default.
   */
  draw(size: Size, options?: { ink?: Rgba }): Promise<Bitmap>;
}

/** What differs between the drawings of one SVG. */
export interface Drawing {
  /** As a CSS colour. */
  ink: string;
  /** The drawing's size over the SVG's own. */
  scale: number;
}

/** Text that each drawing fills in. */
export type Late = (drawing: Drawing) => string | Promise<string>;

/** An SVG in the terms that the renderer knows. */
export interface Prepared {
  text: Late;
  warnings: string[];
  hasOnlyInk: boolean;
}

/** Opens an SVG that is embedded in another. */
export type OpenNested = (bytes: Uint8Array) => Promise<Svg>;
