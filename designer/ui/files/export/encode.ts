import { FORMATS } from "../../../../lib/codecs/formats.ts";
import { type Bitmap, type Size, stillImage } from "../../../../lib/image.ts";
import { toHex } from "../../../editor/colour.ts";
import { flattenFrame, projectFromImage, srgbPicture } from "../../../editor/project.ts";
import { iconOf, sizesOf } from "../../../editor/sizes.ts";
import { stemOf } from "../../../protocol/file_kinds.ts";
import { call } from "../../connection/host.ts";
import type { OpenDocument } from "../../state/workspace.ts";
import { lossesOf } from "../losses.ts";
import {
  type ExportOptions,
  iconPicture,
  iconSidesFor,
  type Output,
  outputsOf,
  type Source,
} from "./outputs.ts";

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
  notes?: string[];
  /** Files that an earlier export may have left, and that would contradict this one. */
  outdated?: string[];
}

interface Exported extends Source {
  svg?: Uint8Array<ArrayBuffer>;
}

export async function encodeExport(
  exported: readonly OpenDocument[],
  options: ExportOptions,
  signal: AbortSignal,
): Promise<Encoded> {
  const sources = exported.map(({ name, project, svg }): Exported => ({
    name: name.value,
    project,
    svg,
    draw: svg && ((size) => call("drawSvg", { svg, size }, signal)),
  }));
  if (options.what === "vector") return asVector(sources[0]);
  if (options.what === "app") return await encodeAppIcon(sources[0], options, signal);
  if (options.what === "icon") return await encodeIcon(sources[0], options, signal);
  const { format: kind, quality } = options;
  const lossless = kind === "webp" && options.lossless;
  const files: EncodedFile[] = [];
  const losses = new Set<string>();
  for (const { project, ...name } of await outputsOf(sources, options)) {
    const bytes = await call("encode", { project, kind, quality, lossless }, signal);
    const { width, height } = project;
    files.push({ ...name, extension: `.${FORMATS[kind].extensions[0]}`, width, height, bytes });
    for (const loss of lossesOf(project, kind)) losses.add(loss);
  }
  const { stem: name, bytes } = files.at(-1)!;
  const { project } = await call("decode", { name, bytes }, signal);
  return { files, pictures: [flattenFrame(project, 0)], losses: [...losses] };
}

function asVector({ name, project, svg }: Exported): Encoded {
  const { width, height } = project;
  const extension = svg![0] === 0x1f ? ".svgz" : ".svg";
  const files = [{ stem: stemOf(name), suffix: "", extension, width, height, bytes: svg! }];
  return { files, pictures: [flattenFrame(project, 0)], losses: [] };
}

async function encodeIcon(
  source: Source,
  { iconFormat: kind, iconSizes, sharp }: ExportOptions,
  signal: AbortSignal,
): Promise<Encoded> {
  const sides = iconSidesFor(source.project, kind).filter((side) => iconSizes.includes(side));
  if (sides.length === 0) throw new Error("Choose at least one size.");
  const pictures = await Promise.all(sides.map((side) => iconPicture(source, side, sharp)));
  const project = iconOf(pictures.map((picture) => projectFromImage(stillImage(picture))));
  const bytes = await call("encode", { project, kind }, signal);
  const { width, height } = project;
  return {
    files: [{ stem: stemOf(source.name), suffix: "", extension: `.${kind}`, width, height, bytes }],
    pictures,
    losses: source.project.frames.length > 1 ? ["all frames but the first"] : [],
  };
}

/** The files that the command `app-icon` writes. A stem here has its folders, with `/`. */
async function encodeAppIcon(
  { name, project, svg }: Exported,
  { tile }: ExportOptions,
  signal: AbortSignal,
): Promise<Encoded> {
  const { files, notes, outdated } = await call("appIcon", {
    source: svg ?? sizesOf(project).map(srgbPicture),
    name: stemOf(name).replace(/[^\p{L}\p{N}_.-]+/gu, "_").replace(/^[.-]+/, "") || "app",
    background: tile && toHex(tile),
  }, signal);
  const encoded = files.map(({ path, sizes, content }) => {
    const [stem, side] = [stemOf(path), sizes.at(-1) ?? project.width];
    return {
      stem,
      suffix: "",
      extension: path.slice(stem.length),
      width: side,
      height: side,
      bytes: content.slice(),
    };
  });
  const windows = await call("decode", { name, bytes: encoded[0].bytes }, signal);
  const pictures = sizesOf(windows.project).map(srgbPicture);
  return { files: encoded, pictures, losses: [], notes, outdated };
}
