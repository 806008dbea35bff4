// The picture that an icon is made from, whether it is an SVG or pixels.
import { OptionError } from "../base/errors.ts";
import { toSrgb } from "../codecs/color/convert.ts";
import { decodeVariants, openImage } from "../decode.ts";
import { detectFormat } from "../codecs/detect.ts";
import { FORMATS } from "../codecs/formats.ts";
import { frameAt } from "../codecs/lazy_image.ts";
import { unreadPictures } from "../codecs/left_out.ts";
import { checkBitmap } from "../codecs/options.ts";
import type { Rgb } from "../effects/pixels.ts";
import { centred } from "../effects/reframe.ts";
import { scaleSize } from "../effects/resize.ts";
import { inSquare, longerSide } from "../effects/square.ts";
import { type Bitmap, type Size, stillImage } from "../image.ts";

/** An SVG's text, the bytes of any image file, or one picture in sRGB in any number of sizes. */
export type IconSource = string | Uint8Array | readonly Bitmap[];

export interface Artwork {
  /** That of the SVG, or of the largest picture. */
  size: Size;
  /** The file, if it is an SVG. */
  svg?: Uint8Array;
  /** Fits it into a square. `ink` is for what an SVG gives no colour. */
  draw(side: number, ink?: Rgb): Bitmap | Promise<Bitmap>;
  /** What the drawings so far lack. */
  warnings(): string[];
}

export async function openArtwork(source: IconSource): Promise<Artwork> {
  if (typeof source === "string") return fromSvg(new TextEncoder().encode(source));
  if (!(source instanceof Uint8Array)) return fromPictures(source, []);
  const format = detectFormat(source);
  if (format === "svg") return fromSvg(source);

  const warnings = unreadPictures(source, format);
  if (FORMATS[format].multiSize) {
    const variants = await decodeVariants(source);
    return fromPictures(variants.map(({ image }) => toSrgb(image).frames[0]), warnings);
  }
  const image = await openImage(source);
  if (image.count > 1) warnings.push(`only the first of its ${image.count} frames was taken`);
  const first = { ...stillImage(await frameAt(image, 0)), profile: image.profile };
  return fromPictures(toSrgb(first).frames, warnings);
}

async function fromSvg(bytes: Uint8Array): Promise<Artwork> {
  const svg = await (await import("../svg/render.ts")).openSvg(bytes);
  return {
    size: svg.size,
    svg: bytes,
    async draw(side, ink) {
      const fitting = scaleSize(svg.size, side / longerSide(svg.size));
      const drawing = await svg.draw(fitting, { ink: ink && [...ink, 255] });
      return centred(drawing, { width: side, height: side });
    },
    warnings: () => svg.warnings,
  };
}

function fromPictures(pictures: readonly Bitmap[], warnings: string[]): Artwork {
  if (pictures.length === 0) throw new OptionError("an icon needs at least one picture");
  for (const picture of pictures) checkBitmap(picture);
  const { width, height } = pictures.reduce((a, b) => longerSide(b) > longerSide(a) ? b : a);
  return {
    size: { width, height },
    draw: (side) => inSquare(pictures, side),
    warnings: () => warnings,
  };
}
