// Makes of an SVG what a module holds: it is read once, its sizes are chosen, and each is drawn and
// encoded once.
import { equalBytes } from "../base/bytes.ts";
import { once } from "../base/once.ts";
import type { Rendition, StoredFormat } from "../codecs/stored.ts";
import { longerSide } from "../effects/square.ts";
import { hasTransparency } from "../image.ts";
import type { Background } from "../ink/backgrounds.ts";
import { inKdeDarkColors } from "./conventions.ts";
import { findInk, type Ink } from "./find_ink.ts";
import { parseSvg } from "./parse.ts";
import { drawAll, type Drawn } from "./pictures.ts";
import { maskPng } from "./png.ts";
import { openTree } from "./render.ts";
import { inDarkScheme, mentionsScheme } from "./scheme.ts";
import { bitmapOf } from "./silhouette/mask.ts";
import { statedSize } from "./size.ts";
import { animatedPng, spinFrames } from "./spin.ts";
import type { SizeWishes } from "./sizes_to_store.ts";
import { svgText } from "./source.ts";
import type { Element } from "./tree.ts";

/** An editor's notes of where the file lay. */
const NOTES = /\s(?:sodipodi:(?:docname|docbase|absref)|inkscape:export-filename)="[^"]*"/gi;
/** An encoding that the text no longer has. */
const ENCODING = /^(<\?xml[^>]*)\sencoding=(["'])(?!utf-8)[^>]*?\2/i;

/** A larger own size would make the frames of a spinning icon take megabytes. */
const LARGEST_SPINNING = 64;

const loadEncoders = once(() => import("./encode.ts"));

/** The options that decide an SVG's pictures. */
export interface SvgPacking extends SizeWishes {
  quality: number;
  optimize: boolean;
  convert?: StoredFormat;
  /** Whether its name says that it is a symbolic icon of GNOME's. */
  hasSymbolicName?: boolean;
}

/** The pictures of an SVG in one colour scheme, the main one first. */
interface SvgVariant {
  renditions: Rendition[];
  takesInkOn?: readonly Background[];
  warnings: string[];
  isShrunk: boolean;
}

/** What a module holds of an SVG. */
export interface PackedSvg extends Omit<SvgVariant, "warnings" | "isShrunk"> {
  darkTwin?: Rendition[];
  source: string;
  action: string;
  warning?: string;
}

export async function packSvg(bytes: Uint8Array, packing: SvgPacking): Promise<PackedSvg> {
  const text = await svgText(bytes);
  const root = parseSvg(text);
  const { renditions, takesInkOn, warnings, isShrunk } = await packFrames(root, text, packing);
  const darkRoot = mentionsScheme(text) ? inDarkScheme(root) : inKdeDarkColors(root, text);
  const dark = darkRoot && await packFrames(darkRoot, text, packing);
  return {
    renditions,
    darkTwin: dark && !equalBytes(dark.renditions[0].bytes, renditions[0].bytes)
      ? dark.renditions
      : undefined,
    takesInkOn,
    source: text.replace(NOTES, "").replace(ENCODING, "$1"),
    action: isShrunk ? "shrunk" : "converted",
    warning: warnings.join("; ") || undefined,
  };
}

/** One look of an SVG, which is an animated PNG if it spins. */
async function packFrames(root: Element, text: string, packing: SvgPacking): Promise<SvgVariant> {
  const frames = spinFrames(root, text);
  if (frames.length === 0) return await packLook(root, text, packing);
  // Each frame is a whole picture in the one layout that a module's own code reads.
  const looks: SvgVariant[] = [];
  const own = longerSide(statedSize(root.attributes) ?? { width: 1, height: 1 });
  const sizes = packing.sizes ?? [Math.min(Math.round(own), LARGEST_SPINNING)];
  for (const frame of frames) {
    looks.push(await packLook(frame, text, { ...packing, sizes, convert: "png" }, true));
  }
  const renditions = looks[0].renditions.map((first, i): Rendition => {
    const all = looks.map(({ renditions }) => renditions[i]);
    const inks = all.map(({ ink }) => ink).filter((ink) => ink instanceof Uint8Array);
    const ink = inks.length === all.length ? animatedPng(inks) : first.ink;
    return { ...first, bytes: animatedPng(all.map(({ bytes }) => bytes)), ink };
  });
  return { ...looks[0], renditions };
}

async function packLook(
  root: Element,
  text: string,
  packing: SvgPacking,
  isFrame = false,
): Promise<SvgVariant> {
  const { convert: format = "png" } = packing;
  const svg = await openTree(root, text);
  let { drawn, enlargedTo } = await drawAll(svg, packing, format === "png");
  let found: Ink = format === "jpg" ? {} : await findInk({ svg, drawn, root, text }, packing);
  if (enlargedTo && Array.isArray(found.inks)) {
    // A module enlarges a picture, but not its shares of ink.
    ({ drawn, enlargedTo } = await drawAll(svg, packing, false));
    found = await findInk({ svg, drawn, root, text }, packing);
  }
  const { inks, isAsDrawn, takesInkOn } = found;

  const renditions: Rendition[] = [];
  for (const [i, { variant, picture }] of drawn.entries()) {
    const { width, height } = picture;
    const ink = inks === "all" ? inks : inks && (await loadEncoders()).drawingPng(inks[i], false);
    const bytes = isFrame && inks !== "all"
      ? (await loadEncoders()).framePng(bitmapOf(picture))
      : await encode(picture, packing, ink !== undefined || enlargedTo !== undefined);
    renditions.push({ variant, format, width, height, bytes, ink, isAsDrawn });
  }
  if (enlargedTo) {
    const [first] = renditions;
    renditions.unshift({ ...first, ...enlargedTo, variant: "", enlarges: first.variant });
  }

  const warnings = [...svg.warnings];
  if (format === "jpg" && hasTransparency(bitmapOf(drawn[0].picture))) {
    warnings.push("JPEG has no transparency, so it was put on white");
  }
  return {
    renditions,
    takesInkOn,
    warnings,
    isShrunk: longerSide(renditions[0]) < longerSide(svg.size),
  };
}

/** @param isReadByModule Whether the module's own code reads its pixels. */
async function encode(
  picture: Drawn["picture"],
  { convert: format = "png", quality, optimize }: SvgPacking,
  isReadByModule: boolean,
): Promise<Uint8Array> {
  if (format !== "png") {
    return await (await loadEncoders()).convertDrawing(bitmapOf(picture), format, quality);
  }
  const png = "alpha" in picture
    ? maskPng(picture)
    : (await loadEncoders()).drawingPng(picture, !isReadByModule);
  return optimize && !isReadByModule ? await (await loadEncoders()).optimizePng(png) : png;
}
