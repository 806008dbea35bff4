import { type FormatName, formatOfExtension, FORMATS } from "../../lib/codecs/formats.ts";

/** What the designer reads: every image format, and OpenRaster projects. */
export type FileKind = FormatName | "ora";

/** The kind that a path's extension stands for. */
export function kindOfPath(path: string): FileKind | undefined {
  const extension = /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? "";
  return extension === "ora" ? "ora" : formatOfExtension(extension);
}

export function isWritable(kind: FileKind | undefined): kind is FileKind {
  return kind === "ora" || kind !== undefined && FORMATS[kind].writable;
}

export function labelOfKind(kind: FileKind): string {
  return kind === "ora" ? "OpenRaster project" : FORMATS[kind].label;
}

/** A name without its extension, if that is an image's or a project's. */
export function stemOf(name: string): string {
  return kindOfPath(name) ? name.slice(0, name.lastIndexOf(".")) : name;
}

/** The name with this kind's extension, which it keeps if it has one already. */
export function withKind(name: string, kind: FileKind): string {
  return kindOfPath(name) === kind ? name : `${stemOf(name)}.${kind}`;
}
