// The host's slow work, which workers do so that the server keeps answering.
import { decodeImage } from "../../lib/codecs/decode.ts";
import { detectFormat } from "../../lib/codecs/detect.ts";
import { encodeIco, encodeImage } from "../../lib/codecs/encode.ts";
import { readPng } from "../../lib/codecs/png/chunks.ts";
import { countTiffPages } from "../../lib/codecs/tiff/pages.ts";
import { viewOf } from "../../lib/base/bytes.ts";
import { fitWithin, resize } from "../../lib/effects/resize.ts";
import { type Bitmap, stillImage } from "../../lib/image.ts";
import { flattenFrame, type Project, projectFromImage, projectToImage } from "../editor/project.ts";
import type { Decoded } from "../protocol/messages.ts";
import type { Request } from "../protocol/requests.ts";
import { isArchive } from "./openraster/archive.ts";
import { openRasterThumbnail, readOpenRaster } from "./openraster/read.ts";
import { writeOpenRaster } from "./openraster/write.ts";

const THUMBNAIL_BOX = { width: 160, height: 160 };

async function decode(bytes: Uint8Array): Promise<Decoded> {
  if (isArchive(bytes)) return readOpenRaster(bytes);
  const project = projectFromImage(await decodeImage(bytes));
  return { project, leftOut: leftOutOf(bytes) };
}

/** What an image file has that a project cannot take in. */
function leftOutOf(bytes: Uint8Array): string[] {
  const format = detectFormat(bytes);
  return [
    format === "ico" && viewOf(bytes).getUint16(4, true) > 1 &&
    "its smaller sizes as they were drawn",
    format === "tiff" && countTiffPages(bytes) > 1 && "its further pages",
    format === "png" && readPng(bytes).depth === 16 && "the precision of its 16-bit channels",
  ].filter((part) => part !== false);
}

/** The first frame, shrunk if it is large. */
export function smallPicture(project: Project): Bitmap {
  const { width, height } = fitWithin(project, THUMBNAIL_BOX);
  return resize(flattenFrame(project, 0), width, height);
}

export const JOBS = {
  decode,
  encode: ({ project, kind, ...options }: Request<"encode">) =>
    kind === "ora" ? writeOpenRaster(project) : encodeImage(projectToImage(project), kind, options),
  encodeIcon: ({ pictures }: Request<"encodeIcon">) => encodeIco([...pictures]),
  async thumbnail(bytes: Uint8Array) {
    const { project } = await decode(isArchive(bytes) && openRasterThumbnail(bytes) || bytes);
    return encodeImage(stillImage(smallPicture(project)), "png");
  },
};

export interface Job {
  name: keyof typeof JOBS;
  input: unknown;
}

export function runJob({ name, input }: Job): unknown {
  return JOBS[name](input as never);
}
