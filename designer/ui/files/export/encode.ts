import { FORMATS } from "../../../../lib/codecs/formats.ts";
import type { Bitmap, Size } from "../../../../lib/image.ts";
import { flattenFrame } from "../../../editor/project.ts";
import { stemOf } from "../../../protocol/file_kinds.ts";
import { call } from "../../connection/host.ts";
import { lossesOf } from "../losses.ts";
import { type ExportOptions, iconPicture, type Output, outputsOf, type Source } from "./outputs.ts";

export interface EncodedFile extends Pick<Output, "stem" | "suffix">, Size {
  extension: string;
  bytes: Uint8Array<ArrayBuffer>;
}

/** An export that lacks only a place. The size that is shown is of the very bytes that are written. */
export interface Encoded {
  files: EncodedFile[];
  /** An icon's sizes, or else the last file as it decodes. */
  pictures: Bitmap[];
  losses: string[];
}

export async function encodeExport(
  sources: readonly Source[],
  options: ExportOptions,
  signal: AbortSignal,
): Promise<Encoded> {
  if (options.what === "icon") return await encodeIcon(sources[0], options, signal);
  const { format: kind, quality } = options;
  const lossless = kind === "webp" && options.lossless;
  const files: EncodedFile[] = [];
  const losses = new Set<string>();
  for (const { project, ...name } of outputsOf(sources, options)) {
    const bytes = await call("encode", { project, kind, quality, lossless }, signal);
    const { width, height } = project;
    files.push({ ...name, extension: `.${FORMATS[kind].extensions[0]}`, width, height, bytes });
    for (const loss of lossesOf(project, kind)) losses.add(loss);
  }
  const { stem: name, bytes } = files.at(-1)!;
  const { project } = await call("decode", { name, bytes }, signal);
  return { files, pictures: [flattenFrame(project, 0)], losses: [...losses] };
}

async function encodeIcon(
  { name, project }: Source,
  { iconSizes, sharp }: ExportOptions,
  signal: AbortSignal,
): Promise<Encoded> {
  if (iconSizes.length === 0) throw new Error("Choose at least one size.");
  const first = flattenFrame(project, 0);
  const pictures = iconSizes.map((side) => iconPicture(first, side, sharp));
  const bytes = await call("encodeIcon", { pictures }, signal);
  const { width, height } = pictures.at(-1)!;
  return {
    files: [{ stem: stemOf(name), suffix: "", extension: ".ico", width, height, bytes }],
    pictures,
    losses: project.frames.length > 1 ? ["all frames but the first"] : [],
  };
}
