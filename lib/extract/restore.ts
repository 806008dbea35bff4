import { gzipSync } from "npm:fflate@0.8.4";
import { toBase64 } from "../base/bytes.ts";
import { decodeImage } from "../decode.ts";
import { encodeIco, encodeImage } from "../codecs/encode.ts";
import { FORMATS } from "../codecs/formats.ts";
import { encodePictures } from "../process/icons.ts";
import { isStored } from "../resources/packed.ts";
import type { Entry } from "./entries.ts";

/**
 * A module holds files such as BMP, ICO and SVG as pixels in another format. This makes a true file
 * of the named format from them again, because programs ask for the image by that name. It gives
 * nothing for a format that we cannot write, or that a module could have held as it is.
 */
export async function restoreFormat(entry: Entry): Promise<Uint8Array | undefined> {
  const { relativePath, named, renditions } = entry;
  if (named === "svg") {
    const svg = new TextEncoder().encode(entry.source ?? await svgOfPicture(entry));
    return /\.svgz$/i.test(relativePath) ? gzipSync(svg, { mtime: 0 }) : svg;
  }
  if (isStored(named) || !FORMATS[named].writable && named !== "cur") return undefined;

  const images = await Promise.all(renditions.map((bytes) => decodeImage(bytes)));
  const pictures = images.map(({ frames }) => frames[0]);
  if (named === "ico") return await encodeIco(pictures);
  if (named === "cur") return cursorOf(await encodeIco(pictures));
  if (named === "icns") return await encodePictures(pictures, named, named);
  return await encodeImage(images[0], named);
}

async function svgOfPicture({ stored, renditions: [bytes] }: Entry): Promise<string> {
  const { width, height } = await decodeImage(bytes);
  const size = `width="${width}" height="${height}"`;
  const url = `data:${FORMATS[stored].mime};base64,${toBase64(bytes)}`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size}><image ${size} href="${url}"/></svg>\n`;
}

/** A CUR is an ICO of type 2, with a hotspot in place of each picture's planes and depth. */
function cursorOf(ico: Uint8Array): Uint8Array {
  ico[2] = 2;
  for (let i = 0; i < ico[4]; i++) ico.fill(0, 10 + 16 * i, 14 + 16 * i);
  return ico;
}
