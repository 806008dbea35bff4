import { decodeImage } from "../../../lib/decode.ts";
import { ImageError } from "../../../lib/base/errors.ts";
import type { Image } from "../../../lib/image.ts";
import { type Cel, celOf } from "../../editor/cel.ts";
import { wordAligned } from "../../editor/pixels.ts";
import { createProject, type Project } from "../../editor/project.ts";
import type { Decoded } from "../../protocol/messages.ts";
import { readEntries } from "./archive.ts";
import { checkCelPixels, checkProjectSize, sizePath } from "./layout.ts";
import { readStack, type Stack } from "./stack.ts";

/** The project in an OpenRaster file, ours or another program's. */
export async function readOpenRaster(bytes: Uint8Array): Promise<Decoded> {
  const stack = stackIn(bytes);
  const decoded = await readDrawing(bytes, stack);
  if (stack.otherSizes === undefined) return decoded;
  const paths = Array.from({ length: stack.otherSizes }, (_, index) => sizePath(index));
  const entries = readEntries(bytes, paths);
  const otherSizes: Project[] = [];
  for (const path of paths) {
    const size = entries.get(path);
    if (!size) throw new ImageError(`the project lacks its size ${path}`);
    otherSizes.push((await readDrawing(size, stackIn(size))).project);
  }
  return { ...decoded, project: { ...decoded.project, otherSizes } };
}

export function stackIn(bytes: Uint8Array): Stack {
  const xml = readEntries(bytes, ["stack.xml"]).get("stack.xml");
  if (!xml) throw new ImageError("a zip archive, but no OpenRaster project: it has no stack.xml");
  return readStack(xml);
}

async function readDrawing(bytes: Uint8Array, stack: Stack): Promise<Decoded> {
  const { width, height, frames, plays, leftOut } = stack;
  const sources = frames.flatMap(({ layers }) => layers.map(({ src }) => src));
  checkProjectSize({ width, height }, frames.length, sources.length);
  if (sources.length === 0) return { project: createProject(width, height), leftOut: [...leftOut] };

  const entries = readEntries(bytes, sources);
  const layers = frames[0].layers
    .map(({ name, opacity, visible }) => ({ name, opacity, visible, cels: [] as Cel[] }));
  let profile: Uint8Array | undefined;
  let pixels = 0;
  for (const frame of frames) {
    for (const [index, layer] of frame.layers.entries()) {
      const image = await decodeEntry(layer.src, entries.get(layer.src));
      checkCelPixels(pixels += image.width * image.height);
      layers[index].cels.push(celOf(wordAligned(image.frames[0]), layer));
      profile ??= image.profile;
    }
  }
  const delays = frames.map(({ delay }) => ({ delay }));
  return {
    project: { width, height, layers, frames: delays, plays, ...(profile && { profile }) },
    leftOut: [...leftOut],
  };
}

/** The small picture that every OpenRaster file should carry. */
export function openRasterThumbnail(bytes: Uint8Array): Uint8Array | undefined {
  const name = "Thumbnails/thumbnail.png";
  return readEntries(bytes, [name]).get(name);
}

async function decodeEntry(name: string, bytes: Uint8Array | undefined): Promise<Image> {
  if (!bytes) throw new ImageError(`the project lacks its layer ${name}`);
  try {
    return await decodeImage(bytes);
  } catch (error) {
    if (error instanceof ImageError) error.message = `the layer ${name}: ${error.message}`;
    throw error;
  }
}
