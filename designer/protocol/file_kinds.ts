import type { Size } from "../../lib/base/size.ts";
import { type FormatName, formatOfExtension, FORMATS } from "../../lib/codecs/formats.ts";
import { PICTURE_TYPES } from "../../lib/codecs/icns/types.ts";

/** What the designer reads: every image format, and OpenRaster projects. */
export type FileKind = FormatName | "ora";

/** The kind that a path's extension stands for. */
export function kindOfPath(path: string): FileKind | undefined {
  const extension = /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? "";
  return extension === "ora" ? "ora" : formatOfExtension(extension);
}

/** The forms in which a palette is written. */
export const PALETTE_KINDS = ["gpl", "hex"] as const;
export type PaletteKind = typeof PALETTE_KINDS[number];

/** The form that a palette's extension stands for. Paint.NET keeps its lists in `.txt` files. */
export function paletteKindOf(path: string): PaletteKind | undefined {
  return /\.gpl$/i.test(path) ? "gpl" : /\.(hex|txt)$/i.test(path) ? "hex" : undefined;
}

export function anyKindOf(path: string): FileKind | PaletteKind | undefined {
  return kindOfPath(path) ?? paletteKindOf(path);
}

/** Whether pixels can be saved as this kind. */
export function isWritable(kind: FileKind | undefined): kind is FileKind {
  return kind === "ora" || kind !== undefined && FORMATS[kind].writable;
}

export function labelOfKind(kind: FileKind | PaletteKind): string {
  if (kind === "gpl") return "GIMP palette";
  if (kind === "hex") return "Hex list";
  return kind === "ora" ? "OpenRaster project" : FORMATS[kind].label;
}

/** A name without its extension, if that is one of these kinds'. */
export function stemOf(name: string): string {
  return anyKindOf(name) ? name.slice(0, name.lastIndexOf(".")) : name;
}

/** The stem `save@2x` as `save` and `@2x`. The second is empty if the stem names no density. */
export function splitDensity(stem: string): [unscaled: string, density: string] {
  const unscaled = stem.replace(/(?<=.)@[\d.]+x$/i, "");
  return [unscaled, stem.slice(unscaled.length)];
}

/** The name with this kind's extension, which it keeps if it has one already. */
export function withKind(name: string, kind: FileKind | PaletteKind): string {
  return anyKindOf(name) === kind ? name : `${stemOf(name)}.${kind}`;
}

/** Where an image's layers may be: in `app.ico.ora`, if `app.ora` is another image's. */
export function projectPathsOf(image: string): [long: string, short: string] {
  return [`${image}.ora`, withKind(image, "ora")];
}

export const LARGEST_ICO = 256;

/** Whether an icon file can hold a picture of this size. */
export function iconHolds(kind: "ico" | "icns", { width, height }: Size): boolean {
  if (kind === "ico") return Math.max(width, height) <= LARGEST_ICO;
  return width === height && [...PICTURE_TYPES.values()].some(({ side }) => side === width);
}
