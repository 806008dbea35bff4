// An image and the project beside it that holds its layers, such as `open.png` and `open.ora`.
import { StudioError } from "../../lib/base/errors.ts";
import { checkFileSize } from "../../lib/base/limits.ts";
import { FORMAT_NAMES, FORMATS } from "../../lib/codecs/formats.ts";
import { readFile, statIfAny } from "../../lib/runtime/read_file.ts";
import { kindOfPath, projectPathsOf, stemOf } from "../protocol/file_kinds.ts";
import type { Decoded, Opened } from "../protocol/messages.ts";
import type { Request } from "../protocol/requests.ts";
import { checkImagePath, naming, readImageFile, stamped } from "./image_files.ts";
import { digestOf } from "../../lib/output/record.ts";
import { type ImageLink } from "./openraster/layout.ts";
import { stackIn } from "./openraster/read.ts";

export interface LinkedFiles {
  image: string;
  project: string;
  /** Of the image as it was saved with the project. */
  digest: string;
}

/** Which image a project holds the layers of. One that cannot be read is linked to nothing. */
export function linkIn(project: string): ImageLink | undefined {
  if (statIfAny(project)?.kind !== "file") return undefined;
  try {
    return stackIn(readFile(project, checkFileSize)).link;
  } catch (error) {
    if (!(error instanceof StudioError)) throw error;
  }
}

/** The pair that a file is part of. */
export function linkedFiles(path: string): LinkedFiles | undefined {
  const isProject = kindOfPath(path) === "ora";
  for (const project of isProject ? [path] : projectPathsOf(path)) {
    const link = linkIn(project);
    const format = FORMAT_NAMES.find((name) => name === link?.kind);
    if (!link || !format) continue;
    const stem = stemOf(path);
    const extensions = FORMATS[format].extensions.flatMap((each) => [each, each.toUpperCase()]);
    const candidates = isProject ? [stem, ...extensions.map((each) => `${stem}.${each}`)] : [path];
    const image = candidates.find((each) => kindOfPath(each) === format && statIfAny(each));
    if (image !== undefined) return { image, project, digest: link.digest };
  }
}

/** Opens either file of a pair as the image with its layers, and any other file as it is. */
export async function openLinked(
  { path, olderLayers }: Request<"open">,
  decode: (bytes: Uint8Array) => Promise<Decoded>,
): Promise<Opened> {
  checkImagePath(path);
  const pair = linkedFiles(path);
  // A stamp comes first, so that a write during the read counts as a change.
  const origin = stamped(pair?.image ?? path);
  const bytes = await readImageFile(origin.path);
  if (!pair || !olderLayers && digestOf(bytes) !== pair.digest) {
    return {
      origin,
      source: bytes,
      olderLayers: pair?.project,
      ...await naming(origin.path, () => decode(bytes)),
    };
  }
  const layersFile = stamped(pair.project);
  const layers = await readImageFile(pair.project);
  return { origin, source: bytes, layersFile, ...await naming(pair.project, () => decode(layers)) };
}
