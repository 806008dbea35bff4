// The files that programs load besides images.
import { splitExtension } from "../runtime/paths.ts";

/** By kind, the extensions with their media types. */
const KINDS = {
  sound: {
    aif: "audio/aiff",
    aiff: "audio/aiff",
    flac: "audio/flac",
    it: "audio/x-mod",
    m4a: "audio/mp4",
    mid: "audio/midi",
    midi: "audio/midi",
    mp3: "audio/mpeg",
    oga: "audio/ogg",
    ogg: "audio/ogg",
    opus: "audio/ogg",
    s3m: "audio/x-mod",
    wav: "audio/wav",
    xm: "audio/x-mod",
  },
  font: {
    otf: "font/otf",
    ttc: "font/collection",
    ttf: "font/ttf",
    woff: "font/woff",
    woff2: "font/woff2",
  },
  "style sheet": { css: "text/css", qss: "text/css" },
};

/** What a file is to a program. */
export type FileKind = keyof typeof KINDS;

const OTHER_TYPES: Record<string, string> = {
  html: "text/html",
  json: "application/json",
  mp4: "video/mp4",
  pdf: "application/pdf",
  txt: "text/plain",
  webm: "video/webm",
  xml: "application/xml",
};

/** A path's extension in lower case, without its dot. */
export function extensionOf(path: string): string {
  return splitExtension(path).extension.slice(1).toLowerCase();
}

/** Whether a file is a sound, a font or a style sheet. */
export function kindOf(path: string): FileKind | undefined {
  const extension = extensionOf(path);
  return (Object.keys(KINDS) as FileKind[]).find((kind) => Object.hasOwn(KINDS[kind], extension));
}

/** The media type for a file's `data:` URL. */
export function mediaTypeOf(path: string): string {
  const [kind, extension] = [kindOf(path), extensionOf(path)];
  const types: Record<string, string> = kind ? KINDS[kind] : OTHER_TYPES;
  return Object.hasOwn(types, extension) ? types[extension] : "application/octet-stream";
}

/** The globs for `--files` that take these files. */
export function globsFor(paths: readonly string[]): string[] {
  const globOf = (path: string): string => extensionOf(path) ? `*.${extensionOf(path)}` : path;
  return [...new Set(paths.map(globOf))].sort();
}
