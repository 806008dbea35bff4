import { encodeImage } from "../../../lib/codecs/encode.ts";
import { fitWithin, resize } from "../../../lib/effects/resize.ts";
import { type Bitmap, stillImage } from "../../../lib/image.ts";
import { escapeMarkup } from "../../../lib/base/markup.ts";
import { flattenFrame, type Project } from "../../editor/project.ts";
import { writeArchive } from "./archive.ts";
import {
  checkCelPixels,
  checkProjectSize,
  type ImageLink,
  MIME_TYPE,
  NAMESPACE,
  ONE_SIZE_VERSION,
  PROJECT_VERSION,
  sizePath,
} from "./layout.ts";

/**
 * A project as an OpenRaster file. In an animation each frame is a group of all the layers, and only
 * the first is visible, so other programs show what a viewer would and lose nothing.
 */
export async function writeOpenRaster(
  project: Project,
  link?: ImageLink,
): Promise<Uint8Array<ArrayBuffer>> {
  const { frames, layers, profile } = project;
  checkProjectSize(project, frames.length, frames.length * layers.length);
  checkCelPixels(
    layers.flatMap(({ cels }) => cels).reduce((sum, cel) => sum + cel.data.length / 4, 0),
  );
  const png = (bitmap: Bitmap) => encodeImage({ ...stillImage(bitmap), profile }, "png");
  const text = new TextEncoder();
  const entries: Record<string, Uint8Array> = {
    "mimetype": text.encode(MIME_TYPE),
    "stack.xml": text.encode(stackXml(project, link)),
  };
  for (const [layer, { cels }] of layers.entries()) {
    for (const [frame, cel] of cels.entries()) entries[celPath(layer, frame)] = await png(cel);
  }
  for (const [index, size] of project.otherSizes?.entries() ?? []) {
    entries[sizePath(index)] = await writeOpenRaster(size);
  }
  const merged = flattenFrame(project, 0);
  const { width, height } = fitWithin(merged, { width: 256, height: 256 });
  entries["mergedimage.png"] = await png(merged);
  entries["Thumbnails/thumbnail.png"] = await png(resize(merged, width, height));
  return writeArchive(entries);
}

function celPath(layer: number, frame: number): string {
  return `data/layer${layer + 1}-frame${frame + 1}.png`;
}

function stackXml(
  { width, height, layers, frames, plays, otherSizes }: Project,
  link?: ImageLink,
): string {
  const visibility = (visible: boolean) => `visibility="${visible ? "visible" : "hidden"}"`;
  const layersOf = (frame: number, indent: string) =>
    layers.map(({ name, opacity, visible, cels }, layer) =>
      `${indent}<layer name="${escapeMarkup(name)}" src="${celPath(layer, frame)}" ` +
      `x="${cels[frame].x}" y="${cels[frame].y}" ` +
      `opacity="${opacity}" ${visibility(visible)} composite-op="svg:src-over"/>`
    ).reverse();
  const stack = frames.length === 1
    ? [`  <stack studio:delay="${frames[0].delay}">`, ...layersOf(0, "    ")]
    : [
      "  <stack>",
      ...frames.flatMap(({ delay }, frame) => [
        `    <stack name="Frame ${frame + 1}" ${visibility(frame === 0)} studio:delay="${delay}">`,
        ...layersOf(frame, "      "),
        "    </stack>",
      ]),
    ];
  const ours = Object.entries({
    version: otherSizes ? PROJECT_VERSION : ONE_SIZE_VERSION,
    plays,
    ...otherSizes && { "other-sizes": otherSizes.length },
    ...link && { "image-kind": link.kind, "image-sha256": link.digest },
  }).map(([name, value]) => ` studio:${name}="${value}"`).join("");
  return [
    `<?xml version="1.0" encoding="UTF-8"?>`,
    `<image version="0.0.5" w="${width}" h="${height}" xmlns:studio="${NAMESPACE}"${ours}>`,
    ...stack,
    "  </stack>",
    "</image>",
    "",
  ].join("\n");
}
