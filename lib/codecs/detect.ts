import { ImageError } from "../base/errors.ts";
import { checkFileSize } from "../base/limits.ts";
import { hasText, unsupported } from "./bytes.ts";
import type { FormatName } from "./formats.ts";
import { decodeText, rootElement } from "./xml.ts";

const SIGNATURES: readonly (readonly [string, FormatName])[] = [
  ["\x89PNG\r\n\x1a\n", "png"],
  ["\xff\xd8\xff", "jpg"],
  ["GIF89a", "gif"],
  ["GIF87a", "gif"],
  ["II*\0", "tiff"],
  ["MM\0*", "tiff"],
  ["II+\0", "tiff"],
  ["MM\0+", "tiff"],
  ["icns", "icns"],
];

const EMPTY_GZIP_BYTES = 20;

/** The formats that are text, or start as text. */
const TEXT_SIGNATURES: readonly (readonly [RegExp, FormatName])[] = [
  [/^P[1-6][\s#]\s*[\d#]|^P7\s+[A-Z#]/, "pnm"],
  [
    /^[ \t]*(\/\*\s*XPM\s*\*\/|! XPM2)|\bchar[\w *]{1,200}\[\d*\]\s*=\s*\{[^"]{0,200}"\s*\d+\s+\d+\s/m,
    "xpm",
  ],
  [/^[ \t]*#[ \t]*define\s+\S*width\s+\d[^]{1,1000}bits\s*\[/m, "xbm"],
];

/** Other pictures that turn up under an image's name, by how their first bytes read as Latin-1. */
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/^.{4}ftyp(hei.|hev.|m[is]f1)/s, "HEIC"],
  [/^.{4}ftyp/s, "MP4 or QuickTime video"],
  [/^8BPS/, "Photoshop's PSD format"],
  [/^gimp xcf/, "GIMP's XCF format"],
  [/^(\xff\n|.{4}JXL )/s, "JPEG XL"],
  [/^.{4}jP {2}/s, "JPEG 2000"],
  [/^%PDF/, "PDF"],
  [/^RIFF.{4}ACON/s, "an animated cursor (ANI)"],
  [/^Xcur/, "an X11 cursor"],
  [/^qoif/, "QOI"],
  [/^DDS /, "DDS"],
  [/^#define \S+_format 1/, "XPM of version 1"],
  [/^P[Ff]\s/, "PFM"],
];

/**
 * The format of a file, judged by its content.
 *
 * @throws {ImageError} If it is none that we read. The message says what the file is instead.
 */
export function detectFormat(bytes: Uint8Array): FormatName {
  checkFileSize(bytes.length);
  for (const [signature, format] of SIGNATURES) if (hasText(bytes, 0, signature)) return format;
  if (hasText(bytes, 0, "RIFF") && hasText(bytes, 8, "WEBP")) return "webp";
  if (
    hasText(bytes, 4, "ftyp") &&
    /^(.{4})*?avi[fs]/s.test(String.fromCharCode(...bytes.subarray(8, Math.min(bytes[3], 64))))
  ) {
    return "avif";
  }
  // These signatures are short, so the high bytes of a small number must be zero as well.
  if (hasText(bytes, 0, "BM") && !bytes[16] && !bytes[17]) return "bmp";
  if (hasText(bytes, 0, "\0\0\x01\0") && !bytes[5]) return "ico";
  // A TGA starts like a cursor that has no pictures.
  if (hasText(bytes, 0, "\0\0\x02\0") && bytes[4] && !bytes[5]) return "cur";
  // The one picture that comes gzipped is SVGZ. Its reader refuses any other content.
  if (hasText(bytes, 0, "\x1f\x8b\x08") && bytes.length > EMPTY_GZIP_BYTES) return "svg";

  // A licence or a list of entities may come before the first element.
  const text = decodeText(bytes.subarray(0, 1 << 18));
  const root = rootElement(text)?.name;
  if (root === "svg" || root?.endsWith(":svg")) return "svg";
  const textual = root === undefined && TEXT_SIGNATURES.find(([pattern]) => pattern.test(text));
  if (textual) return textual[1];
  throw whatElse(bytes, text, root);
}

function whatElse(bytes: Uint8Array, text: string, root = ""): ImageError {
  if (bytes.length === 0) return new ImageError("the file is empty");
  if (text.startsWith("version https://git-lfs")) {
    return new ImageError("a Git LFS pointer, not the image itself; run `git lfs pull`");
  }
  if (/^(html|head|body|script|meta|title)$/i.test(root) || /^\s*<!doctype html/i.test(text)) {
    return new ImageError("an HTML page, not an image; download the image itself");
  }
  const head = String.fromCharCode(...bytes.subarray(0, 40));
  const foreign = FOREIGN.find(([pattern]) => pattern.test(head));
  if (foreign) return unsupported(foreign[1]);
  if (SIGNATURES.some(([signature]) => signature.startsWith(head))) {
    return new ImageError("cut short: the file ends within its signature");
  }
  if (head.slice(0, 8).includes("PNG")) {
    return new ImageError(
      "damaged PNG: its signature was changed, probably by a transfer in text mode",
    );
  }
  if (head.startsWith("\x1f\x8b")) return new ImageError("a gzip file with no image in it");
  if (head.startsWith("PK\x03\x04")) return new ImageError("a zip archive, not an image");
  return new ImageError("not an image: its format is unknown");
}
