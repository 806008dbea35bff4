import { FORMATS } from "../../../lib/codecs/formats.ts";
import { type Bitmap, hasPartialAlpha, hasTransparency } from "../../../lib/image.ts";
import { flattenFrame, type Project } from "../../editor/project.ts";
import type { FileKind } from "../../protocol/file_kinds.ts";

const LARGEST_ICON = 256;

/** What of a project a file of this kind cannot hold, each as words that follow "loses". */
export function lossesOf(project: Project, kind: FileKind): string[] {
  if (kind === "ora") return [];
  const { animated, alpha } = FORMATS[kind];
  const { layers, frames, width, height } = project;
  const anyFrame = (test: (picture: Bitmap) => boolean) =>
    frames.some((_, frame) => (animated || frame === 0) && test(flattenFrame(project, frame)));
  return [
    layers.length > 1 && "its separate layers",
    layers.length === 1 && !layers[0].visible && "its hidden layer",
    frames.length > 1 && !animated && "all frames but the first",
    !alpha && anyFrame(hasTransparency) && "its transparency",
    kind === "gif" && anyFrame(hasPartialAlpha) && "its partial transparency",
    kind === "gif" && anyFrame(hasManyColours) && "its colours beyond 256",
    kind === "ico" && Math.max(width, height) > LARGEST_ICON && "its detail beyond 256 pixels",
  ].filter((loss) => loss !== false);
}

/** "a", "a and b", "a, b and c". */
export function listed(items: readonly string[]): string {
  return [items.slice(0, -1).join(", "), items.at(-1)].filter(Boolean).join(" and ");
}

function hasManyColours({ data }: Bitmap): boolean {
  const colours = new Set<number>();
  for (let i = 0; i < data.length && colours.size <= 256; i += 4) {
    colours.add(data[i + 3] < 128 ? -1 : data[i] << 16 | data[i + 1] << 8 | data[i + 2]);
  }
  return colours.size > 256;
}
