import { listed } from "../../../lib/base/wording.ts";
import type { Size } from "../../../lib/base/size.ts";
import { FORMATS } from "../../../lib/codecs/formats.ts";
import { ICNS_SIDES } from "../../../lib/codecs/icns/types.ts";
import { type Bitmap, hasPartialAlpha, hasTransparency, sameSize } from "../../../lib/image.ts";
import { flattenFrame, type Project } from "../../editor/project.ts";
import { sizeLabel, sizesOf } from "../../editor/sizes.ts";
import { type FileKind, iconHolds } from "../../protocol/file_kinds.ts";

/** What a file of this kind cannot show of a flattened project, each as words that follow "loses". */
export function lossesOf(
  project: Project,
  kind: FileKind,
  sizesInFile: readonly Size[] = [],
): string[] {
  if (kind === "ora") return [];
  const { animated, alpha } = FORMATS[kind];
  const { frames, width, height, otherSizes } = project;
  const isIcon = kind === "ico" || kind === "icns";
  const misfits = isIcon && otherSizes
    ? sizesOf(project).filter((size) =>
      !iconHolds(kind, size) && !sizesInFile.some((each) => sameSize(each, size))
    )
    : [];
  const anyFrame = (test: (picture: Bitmap) => boolean) =>
    frames.some((_, frame) => (animated || frame === 0) && test(flattenFrame(project, frame)));
  return [
    !isIcon && Boolean(otherSizes?.length) && `all sizes but ${sizeLabel(project)}`,
    misfits.length > 0 &&
    `its size${misfits.length > 1 ? "s" : ""} ${listed(misfits.map(sizeLabel))}`,
    frames.length > 1 && !animated && "all frames but the first",
    !alpha && anyFrame(hasTransparency) && "its transparency",
    kind === "gif" && anyFrame(hasPartialAlpha) && "its partial transparency",
    kind === "gif" && anyFrame(hasManyColours) && "its colours beyond 256",
    kind === "gif" && frames.length > 1 && frames.some(({ delay }) => delay % 10 > 0) &&
    "its exact delays",
    kind === "ico" && !otherSizes && !iconHolds(kind, project) && "its detail beyond 256 pixels",
    kind === "icns" && !otherSizes && (width !== height || !ICNS_SIDES.includes(width)) &&
    "its own size",
  ].filter((loss) => loss !== false);
}

function hasManyColours({ data }: Bitmap): boolean {
  const colours = new Set<number>();
  for (let i = 0; i < data.length && colours.size <= 256; i += 4) {
    colours.add(data[i + 3] < 128 ? -1 : data[i] << 16 | data[i + 1] << 8 | data[i + 2]);
  }
  return colours.size > 256;
}
