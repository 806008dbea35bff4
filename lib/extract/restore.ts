import { toBase64 } from "../base/bytes.ts";
import { decodeImage } from "../codecs/decode.ts";
import { encodeIco, encodeImage } from "../codecs/encode.ts";
import { type FormatName, FORMATS } from "../codecs/formats.ts";

/**
 * A module holds BMP, TIFF, ICO and SVG files as pixels in another format. This makes a true file of
 * the named format from them again, because programs ask for the image by that name.
 *
 * @param renditions The stored file, and for an ICO its other sizes.
 */
export async function restoreFormat(
  renditions: Uint8Array[],
  stored: FormatName,
  named: FormatName,
): Promise<Uint8Array> {
  const images = await Promise.all(renditions.map((bytes) => decodeImage(bytes)));
  if (named === "ico") return await encodeIco(images.map(({ frames }) => frames[0]));
  if (named !== "svg") return await encodeImage(images[0], named);

  const size = `width="${images[0].width}" height="${images[0].height}"`;
  const url = `data:${FORMATS[stored].mime};base64,${toBase64(renditions[0])}`;
  return new TextEncoder().encode(
    `<svg xmlns="http://www.w3.org/2000/svg" ${size}><image ${size} href="${url}"/></svg>\n`,
  );
}
