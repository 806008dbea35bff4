import { cleanImage } from "../codecs/clean.ts";
import { type FormatName, FORMATS } from "../codecs/formats.ts";
import type { Size } from "../image.ts";
import type { Background } from "../ink/backgrounds.ts";
import { fingerprint } from "../resources/fingerprint.ts";
import type { ImageKey } from "../resources/names.ts";
import type { Packed, Rendition } from "../resources/packed.ts";

/** One image file, or one stored file of a module. */
export interface ImageFacts extends ImageKey, Size {
  /** By its content. */
  format: FormatName;
  frames: number;
  /** Whether it can have transparent pixels. */
  alpha: boolean;
  bytes: number;
  /** The other sizes in an ICO, such as `16x16`. */
  otherSizes: string[];
  /** In a folder: the file's path below it. */
  file?: string;
  /** What the conventions for names made of the file, and why. */
  readings: string[];
  /** How `get_icon` suits it to the theme: always in the ink, in the ink where it would vanish, or by a twin. */
  followsTheme?: "symbolic" | "ink" | "twin";
  /** The backgrounds on which `get_icon` shows next to nothing of it. */
  vanishesOn: Background[];
  /** Whether it is hard to read on a dark background, so that `icons twins` would recolour it. */
  needsTwin: boolean;
}

/** An image with what the advice and the gallery need of it. */
export interface Inspected {
  facts: ImageFacts;
  /** The same for images that are the same, metadata aside. */
  print: string;
  /** A file that a browser shows. */
  picture: Rendition;
  /** That of an SVG's own dark scheme. */
  darkTwin?: Rendition;
  /** The backgrounds on which `get_icon` paints this very picture. */
  inkOn: Background[];
  /** What `get_icon` shows on each background. */
  shown: Partial<Record<Background, Rendition>>;
}

/** What there is to tell of a packed image, but for its visibility. */
export async function describe(
  { name, theme, variant }: ImageKey,
  { renditions: [main, ...others], darkTwin, sourceFormat, sourceBytes }: Packed,
  file?: string,
): Promise<Inspected> {
  const { frames, alpha } = await cleanImage(main.bytes, main.format);
  const otherSizes = FORMATS[sourceFormat].multiSize ? others.map((other) => other.variant) : [];
  return {
    facts: {
      name,
      theme,
      variant,
      format: sourceFormat,
      width: main.width,
      height: main.height,
      frames,
      alpha,
      bytes: sourceBytes,
      otherSizes,
      file,
      readings: [],
      vanishesOn: [],
      needsTwin: false,
    },
    // The picture that another is enlarged from has the same bytes.
    print: fingerprint(main.bytes) + main.width,
    picture: main,
    darkTwin: darkTwin?.[0],
    inkOn: [],
    shown: {},
  };
}
