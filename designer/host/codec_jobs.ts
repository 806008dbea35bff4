// The host's slow work, which workers do so that the server keeps answering.
import { appIconFiles, scalablePath } from "../../lib/app_icon/files.ts";
import { decodeImage, decodeVariants, openImage } from "../../lib/decode.ts";
import { detectFormat } from "../../lib/codecs/detect.ts";
import { encodeImage } from "../../lib/codecs/encode.ts";
import { FORMATS } from "../../lib/codecs/formats.ts";
import { partsLeftOut } from "../../lib/codecs/left_out.ts";
import { openSvg } from "../../lib/svg/render.ts";
import { fitWithin, resize } from "../../lib/effects/resize.ts";
import { type Bitmap, type Size, stillImage } from "../../lib/image.ts";
import { flattenFrame, type Project, projectFromImage } from "../editor/project.ts";
import { iconOf } from "../editor/sizes.ts";
import { isWritable } from "../protocol/file_kinds.ts";
import type { Decoded } from "../protocol/messages.ts";
import type { Request } from "../protocol/requests.ts";
import { encodeLike } from "./metadata/encode_like.ts";
import { preview } from "./preview.ts";
import { inDesignerWords } from "./problems.ts";
import { isArchive } from "./openraster/archive.ts";
import { digestOf } from "../../lib/output/record.ts";
import { openRasterThumbnail, readOpenRaster } from "./openraster/read.ts";
import { writeOpenRaster } from "./openraster/write.ts";
import { recolourSvg } from "./svg_colours.ts";

const THUMBNAIL_BOX = { width: 160, height: 160 };

async function decode(bytes: Uint8Array): Promise<Decoded> {
  if (isArchive(bytes)) return readOpenRaster(bytes);
  const format = detectFormat(bytes);
  if (FORMATS[format].multiSize) {
    const sizes = (await decodeVariants(bytes)).map(({ image }) => projectFromImage(image));
    // Saving keeps the rest of an icon that we can write.
    return {
      project: iconOf(sizes, sizes[0]),
      leftOut: isWritable(format) ? [] : await partsLeftOut(bytes),
    };
  }
  const project = projectFromImage(await decodeImage(bytes));
  if (format === "svg") return { project, leftOut: [], svg: bytes.slice() };
  return { project, leftOut: await partsLeftOut(bytes) };
}

/** The first frame, shrunk if it is large. */
export function smallPicture(project: Project): Bitmap {
  const { width, height } = fitWithin(project, THUMBNAIL_BOX);
  return resize(flattenFrame(project, 0), width, height);
}

export const JOBS = {
  decode,
  encode: (
    { project, kind, image, earlier, quality, lossless }: Request<"encode"> & {
      earlier?: Uint8Array;
    },
  ) =>
    kind === "ora"
      ? writeOpenRaster(project, image && { kind: image.kind, digest: digestOf(image.bytes) })
      : encodeLike(project, kind, { quality, lossless }, earlier),

  drawSvg: async ({ svg, size }: Request<"drawSvg">) => (await openSvg(svg)).draw(size),

  recolourSvg,
  preview,

  async previewThumbnail(request: Request<"preview">) {
    const { picture } = await preview(request);
    const { width, height } = fitWithin(picture, THUMBNAIL_BOX);
    return encodeImage(stillImage(resize(picture, width, height)), "png");
  },

  async measure(bytes: Uint8Array): Promise<Size> {
    const { width, height } = await openImage(bytes);
    return { width, height };
  },

  async appIcon({ source, ...style }: Request<"appIcon">) {
    const { files, diagnoses } = await appIconFiles(source, style);
    // A desktop would prefer the SVG of an earlier export to the new pictures.
    const outdated = [scalablePath(style.name)]
      .filter((path) => !files.some((file) => file.path === path));
    const notes = diagnoses.map((each) => inDesignerWords(each));
    return { files, notes, outdated };
  },

  async thumbnail(bytes: Uint8Array) {
    const { project } = await decode(isArchive(bytes) && openRasterThumbnail(bytes) || bytes);
    return encodeImage({ ...stillImage(smallPicture(project)), profile: project.profile }, "png");
  },
};

export interface Job {
  name: keyof typeof JOBS;
  input: unknown;
}

export function runJob({ name, input }: Job): unknown {
  return JOBS[name](input as never);
}
