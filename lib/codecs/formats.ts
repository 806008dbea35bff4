/** A file format that we read. */
export type FormatName = "png" | "jpg" | "gif" | "bmp" | "ico" | "tiff" | "webp" | "svg";

/** What a format is called and what it can hold. */
export interface Format {
  /** Its name for people. */
  label: string;
  /** Lower case and without the dot; the usual one is first. */
  extensions: readonly string[];
  /** Its media type. */
  mime: string;
  /** Whether we can write it too. */
  writable: boolean;
  /** Whether it holds animations. */
  animated: boolean;
  /** Whether it holds transparency. In a GIF that is all or nothing. */
  alpha: boolean;
  /** Whether it is written at a `quality`. */
  lossy: boolean;
}

const PLAIN = { writable: true, animated: false, alpha: true, lossy: false };

/** Every format, by name. This is data alone, so a browser page can import it. */
export const FORMATS: Readonly<Record<FormatName, Format>> = {
  png: { ...PLAIN, label: "PNG", extensions: ["png", "apng"], mime: "image/png", animated: true },
  jpg: {
    ...PLAIN,
    label: "JPEG",
    extensions: ["jpg", "jpeg", "jfif", "jpe"],
    mime: "image/jpeg",
    alpha: false,
    lossy: true,
  },
  gif: { ...PLAIN, label: "GIF", extensions: ["gif"], mime: "image/gif", animated: true },
  bmp: { ...PLAIN, label: "BMP", extensions: ["bmp"], mime: "image/bmp" },
  ico: { ...PLAIN, label: "ICO", extensions: ["ico"], mime: "image/x-icon" },
  tiff: { ...PLAIN, label: "TIFF", extensions: ["tiff", "tif"], mime: "image/tiff" },
  webp: {
    ...PLAIN,
    label: "WebP",
    extensions: ["webp"],
    mime: "image/webp",
    animated: true,
    lossy: true,
  },
  svg: { ...PLAIN, label: "SVG", extensions: ["svg"], mime: "image/svg+xml", writable: false },
};

/** The names of all formats. */
export const FORMAT_NAMES: readonly FormatName[] = Object.keys(FORMATS) as FormatName[];

/** The names of the formats that we can write. */
export const WRITABLE_FORMATS: readonly FormatName[] = FORMAT_NAMES.filter((name) =>
  FORMATS[name].writable
);

/** Extensions of images that we cannot read, which deserve a warning rather than silence. */
export const UNSUPPORTED_EXTENSIONS: readonly string[] = (
  "ai arw avif cr2 cr3 cur dds dng emf eps exr hdr heic heif icns j2k jp2 jxl jxr kra nef orf pbm " +
  "pcx pgm ppm psb psd qoi raf rw2 svgz tga wmf xbm xcf xpm"
).split(" ");

const BY_EXTENSION = new Map(
  FORMAT_NAMES.flatMap((name) => FORMATS[name].extensions.map((each) => [each, name] as const)),
);

/** The format that an extension stands for, in any letter case and with or without its dot. */
export function formatOfExtension(extension: string): FormatName | undefined {
  return BY_EXTENSION.get(extension.replace(/^\./, "").toLowerCase());
}
