// An image and the project beside it that holds its layers, such as `open.png` and `open.ora`.
import { StudioError } from "../../lib/base/errors.ts";
import { checkFileSize } from "../../lib/base/limits.ts";
import { FORMAT_NAMES, FORMATS } from "../../lib/codecs/formats.ts";
import { readFile, statIfAny } from "../../lib/runtime/read_file.ts";
import { isSameFile } from "../../lib/runtime/same_file.ts";
import { kindOfPath, projectPathsOf, stemOf } from "../protocol/file_kinds.ts";
import type { Decoded, Opened, StampedFile } from "../protocol/messages.ts";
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

/** The images of this one's stem and format that exist, such as `photo.jpg` and `photo.jpeg`. */
export function namesakesOf(image: string): string[] {
  const format = FORMAT_NAMES.find((name) => name === kindOfPath(image));
  const extensions = format ? FORMATS[format].extensions : [];
  const usual = extensions.flatMap((each) => [each, each.toUpperCase()])
    .map((extension) => `${stemOf(image)}.${extension}`);
  return [...new Set([...usual, image])].filter((path) => statIfAny(path)?.kind === "file");
}

/** The one image whose layers a project holds. `asked` may have an unusual spelling. */
function ownerOf(project: string, { kind, digest }: ImageLink, asked?: string): string | undefined {
  const stem = stemOf(project);
  if (kindOfPath(stem) === kind && statIfAny(stem)) return stem;
  const like = asked ?? `${stem}.${kind}`;
  const images = (kindOfPath(like) === kind ? namesakesOf(like) : [])
    .filter((image) => linkIn(projectPathsOf(image)[0])?.kind !== kind);
  return images.find((image) => images.length > 1 && digestOf(readFile(image)) === digest) ??
    images[0];
}

/** The pair that a file is part of. */
export function linkedFiles(path: string): LinkedFiles | undefined {
  const asked = kindOfPath(path) === "ora" ? undefined : path;
  for (const project of asked ? projectPathsOf(asked) : [path]) {
    const link = linkIn(project);
    const owner = link && ownerOf(project, link, asked);
    if (owner && (!asked || isSameFile(owner, asked))) {
      return { image: asked ?? owner, project, digest: link.digest };
    }
  }
}

async function readVersion(path: string): Promise<[StampedFile, Uint8Array<ArrayBuffer>]> {
  // The stamp comes first, so that a write during the read counts as a change.
  const file = stamped(path);
  const bytes = await readImageFile(path);
  return [{ ...file, digest: digestOf(bytes) }, bytes];
}

/** Opens either file of a pair as the image with its layers, and any other file as it is. */
export async function openLinked(
  { path, olderLayers }: Request<"open">,
  decode: (bytes: Uint8Array) => Promise<Decoded>,
): Promise<Opened> {
  checkImagePath(path);
  const pair = linkedFiles(path);
  const [origin, bytes] = await readVersion(pair?.image ?? path);
  if (!pair || !olderLayers && origin.digest !== pair.digest) {
    return {
      origin,
      source: bytes,
      olderLayers: pair?.project,
      ...await naming(origin.path, () => decode(bytes)),
    };
  }
  const [layersFile, layers] = await readVersion(pair.project);
  return { origin, source: bytes, layersFile, ...await naming(pair.project, () => decode(layers)) };
}
