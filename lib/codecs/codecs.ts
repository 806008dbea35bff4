import type { Image } from "../image.ts";
import type { Bytes } from "./bytes.ts";
import type { FormatName } from "./formats.ts";
import type { LazyImage } from "./lazy_image.ts";

/** How to write an image. A format passes over the options that it has no use for. */
export interface EncodeOptions {
  /** For JPEG and lossy WebP, from 1 to 100. The default is 90. */
  quality?: number;
  /** Write a WebP that keeps every pixel. */
  lossless?: boolean;
  /** The sides of the squares in an ICO, up to 256. The default is the usual ones that fit. */
  sizes?: readonly number[];
}

/** One of the pictures that a file gives. */
export interface Variant {
  /** Empty for the main one; else a size such as "16x16", or "@2x". */
  label: string;
  image: Image;
}

/** What reads one format. */
export interface Decoder {
  decode(bytes: Uint8Array): Image | Promise<Image>;
  open?(bytes: Uint8Array): LazyImage | Promise<LazyImage>;
  decodeVariants?(bytes: Uint8Array): Promise<Variant[]>;
}

type Encoding = EncodeOptions & { quality: number };

/** That of an animated format takes its frames one at a time. */
type Encoder =
  | { encode(image: Image, options: Encoding): Bytes | Promise<Bytes> }
  | { encodeLazy(image: LazyImage, options: Encoding): Promise<Bytes> };

interface Codec {
  decoder(): Promise<Decoder>;
  encoder?(): Promise<Encoder>;
}

/** The code behind each raster format. It is apart from `FORMATS` so that a page bundles none of it. */
export const CODECS: Record<Exclude<FormatName, "svg">, Codec> = {
  png: { decoder: () => import("./png/decode.ts"), encoder: () => import("./png/encode.ts") },
  jpg: { decoder: () => import("./jpeg/decode.ts"), encoder: () => import("./jpeg/encode.ts") },
  gif: { decoder: () => import("./gif/decode.ts"), encoder: () => import("./gif/encode.ts") },
  bmp: { decoder: () => import("./bmp/decode.ts"), encoder: () => import("./bmp/encode.ts") },
  ico: { decoder: () => import("./ico/decode.ts"), encoder: () => import("./ico/encode.ts") },
  tiff: { decoder: () => import("./tiff/decode.ts"), encoder: () => import("./tiff/encode.ts") },
  webp: { decoder: () => import("./webp/decode.ts"), encoder: () => import("./webp/encode.ts") },
  icns: { decoder: () => import("./icns/decode.ts"), encoder: () => import("./icns/encode.ts") },
  cur: { decoder: () => import("./ico/decode.ts") },
  xpm: { decoder: () => import("./xpm/decode.ts") },
  xbm: { decoder: () => import("./xbm/decode.ts") },
  pnm: { decoder: () => import("./pnm/decode.ts") },
  avif: { decoder: () => import("./avif/decode.ts") },
};
