/** A file format that we read. */
export type FormatName =
  | "png"
  | "jpg"
  | "gif"
  | "bmp"
  | "ico"
  | "tiff"
  | "webp"
  | "svg"
  | "icns"
  | "cur"
  | "xpm"
  | "xbm"
  | "pnm"
  | "avif";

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
  /** Whether it holds a colour profile that viewers heed. */
  profile: boolean;
  /** Whether it holds one picture in several sizes. */
  multiSize: boolean;
}

const BASIC = {
  writable: true,
  animated: false,
  alpha: true,
  lossy: false,
  profile: false,
  multiSize: false,
};
const PROFILED = { ...BASIC, profile: true };
const READ_ONLY = { ...BASIC, writable: false };

/** Every format, by name. This is data alone, so a browser page can import it. */
export const FORMATS: Readonly<Record<FormatName, Format>> = {
  png: {
    ...PROFILED,
    label: "PNG",
    extensions: ["png", "apng"],
    mime: "image/png",
    animated: true,
  },
  jpg: {
    ...PROFILED,
    label: "JPEG",
    extensions: ["jpg", "jpeg", "jfif", "jpe"],
    mime: "image/jpeg",
    alpha: false,
    lossy: true,
  },
  gif: { ...BASIC, label: "GIF", extensions: ["gif"], mime: "image/gif", animated: true },
  bmp: { ...PROFILED, label: "BMP", extensions: ["bmp"], mime: "image/bmp" },
  ico: { ...BASIC, label: "ICO", extensions: ["ico"], mime: "image/x-icon", multiSize: true },
  tiff: { ...PROFILED, label: "TIFF", extensions: ["tiff", "tif"], mime: "image/tiff" },
  webp: {
    ...PROFILED,
    label: "WebP",
    extensions: ["webp"],
    mime: "image/webp",
    animated: true,
    lossy: true,
  },
  svg: { ...READ_ONLY, label: "SVG", extensions: ["svg", "svgz"], mime: "image/svg+xml" },
  icns: { ...BASIC, label: "ICNS", extensions: ["icns"], mime: "image/x-icns", multiSize: true },
  cur: {
    ...READ_ONLY,
    label: "CUR",
    extensions: ["cur"],
    mime: "image/x-win-bitmap",
    multiSize: true,
  },
  xpm: { ...READ_ONLY, label: "XPM", extensions: ["xpm"], mime: "image/x-xpixmap" },
  xbm: { ...READ_ONLY, label: "XBM", extensions: ["xbm"], mime: "image/x-xbitmap", alpha: false },
  pnm: {
    ...READ_ONLY,
    label: "PNM",
    extensions: ["pnm", "pbm", "pgm", "ppm", "pam"],
    mime: "image/x-portable-anymap",
  },
  avif: { ...READ_ONLY, label: "AVIF", extensions: ["avif", "avifs"], mime: "image/avif" },
};

/** The names of all formats. */
export const FORMAT_NAMES: readonly FormatName[] = Object.keys(FORMATS) as FormatName[];

/** The names of the formats that we can write. */
export const OUTPUT_FORMATS: readonly FormatName[] = FORMAT_NAMES.filter((name) =>
  FORMATS[name].writable
);

/** Those of {@link OUTPUT_FORMATS} that can be written at any small size. ICNS has fixed sizes. */
export const WRITABLE_FORMATS: readonly FormatName[] = OUTPUT_FORMATS.filter((name) =>
  name !== "icns"
);

/**
 * Extensions of files that tend to lie in a folder for another program's sake, as `app.icns` does
 * beside `app.png`. One that is broken or clashes is left out with a warning.
 */
export const LENIENT_EXTENSIONS: readonly string[] = [
  "svgz",
  ...(["icns", "cur", "xpm", "xbm", "pnm", "avif"] as const).flatMap((name) =>
    FORMATS[name].extensions
  ),
];

/** Extensions of images that we cannot read, which deserve a warning rather than silence. */
export const UNSUPPORTED_EXTENSIONS: readonly string[] = (
  "afdesign afphoto ai ani arw ase aseprite cdr clip cr2 cr3 dds dib dng drawio emf " +
  "emz eps exr fig flc fli hdr heic heif hif iff j2c j2k jng jp2 jpf jpx jxl jxr kra ktx ktx2 " +
  "lbm lottie mng mpo nef ora orf pct pcx pdf pdn pfm pict piskel procreate psb psd psp " +
  "pspimage pxd pxm pxo pyxel qoi raf ras rw2 sgi sketch tga wbmp wdp wmf wmz xcf xd xwd"
).split(" ");

const BY_EXTENSION = new Map(
  FORMAT_NAMES.flatMap((name) => FORMATS[name].extensions.map((each) => [each, name] as const)),
);

/** The format that an extension stands for, in any letter case and with or without its dot. */
export function formatOfExtension(extension: string): FormatName | undefined {
  return BY_EXTENSION.get(extension.slice(extension.startsWith(".") ? 1 : 0).toLowerCase());
}
