import { basename, isAbsolute } from "node:path";
import { FileError, StudioError } from "../../lib/base/errors.ts";
import { decodeFileText } from "../../lib/base/text.ts";
import { readFile, statIfAny } from "../../lib/runtime/read_file.ts";
import { type Palette, parsePalette } from "../editor/palette_file.ts";
import { paletteKindOf, stemOf } from "../protocol/file_kinds.ts";

const LARGEST_FILE = 1_000_000;

/** The palette in a file's content. Only its colours and name ever leave the host. */
export function paletteIn(path: string, bytes: Uint8Array): Palette {
  try {
    return parsePalette(decodeFileText(bytes), stemOf(basename(path)));
  } catch (error) {
    throw error instanceof StudioError
      ? new FileError(path, `not a palette: ${error.message}`)
      : error;
  }
}

export function readPalette(path: string): Palette {
  const info = statIfAny(path);
  if (
    !isAbsolute(path) || !paletteKindOf(path) ||
    info && (info.kind !== "file" || info.size > LARGEST_FILE)
  ) {
    throw new FileError(path, "not a palette");
  }
  return paletteIn(path, readFile(path));
}
