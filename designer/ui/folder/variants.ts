// An image's variant for screens of twice the density.
import { scaleSize } from "../../../lib/effects/resize.ts";
import { scaledProject } from "../../editor/project.ts";
import { resized } from "../../editor/sizes.ts";
import type { FolderImage } from "../../protocol/messages.ts";
import { toast } from "../kit/mod.ts";
import { familyOf } from "../state/folder.ts";
import { runBatch } from "./batch.ts";

/** The `@2x` file of an image, in the same theme. It may be that image itself. */
export function doubleOf(image: FolderImage): FolderImage | undefined {
  return familyOf(image).find(({ theme, variant }) => theme === image.theme && variant === "@2x");
}

export function lacksDouble(image: FolderImage): boolean {
  return !image.variant && !doubleOf(image);
}

/**
 * Gives each image that lacks one an `@2x` variant with hard edges, which a toolkit's own enlarging
 * would blur. Variants that exist may have been drawn, so they stay.
 */
export async function makeDoubles(images: readonly FolderImage[]): Promise<void> {
  const lacking = images.filter(lacksDouble);
  if (lacking.length === 0) return toast("None of these lacks an @2x variant.");
  await runBatch(lacking.map(({ path }) => path), {
    label: "Make @2x variants",
    done: "Made",
    target: (path) => path.replace(/(?:@1x)?(?=\.\w+$)/i, "@2x"),
    project: (project) =>
      scaledProject(
        { ...project, otherSizes: undefined },
        scaleSize(project, 2),
        (pixels, size) => resized(pixels, size, true),
      ),
    svg: () => Promise.reject(new Error("an SVG is sharp at any size")),
  });
}
