import type { Size } from "../../../lib/base/size.ts";
import { sameSize } from "../../../lib/image.ts";
import type { Draft } from "../draft.ts";
import type { Editor } from "../editor.ts";
import { centredIn, wholeOf } from "../geometry.ts";
import { type Project, scaledProject } from "../project.ts";
import { fittedSize, iconOf, resized, sizeLabel, sizesOf } from "../sizes.ts";
import { startOf } from "../state.ts";

/** Makes a project the one to work on, from its top layer and first frame. */
export function replaceProject(draft: Draft, project: Project): void {
  draft.set(startOf(project));
}

/** The layers of one size, scaled to another. */
function scaledTo(source: Project, size: Size, sharp: boolean): Project {
  const box = centredIn(wholeOf(size), fittedSize(source, size));
  return scaledProject(source, size, (pixels, to) => resized(pixels, to, sharp), box);
}

/** Adds the sizes that are missing, each scaled from the next larger one. This makes an icon of any image. */
export function addSizes(editor: Editor, wanted: readonly Size[]): void {
  editor.edit(wanted.length > 1 ? "Add sizes" : "Add size", (draft) => {
    const sizes = sizesOf(draft.state.project);
    const added = wanted.filter((size) => !sizes.some((each) => sameSize(each, size))).map(
      (size) => {
        const source = sizes.find(({ width }) => width >= size.width) ?? sizes.at(-1)!;
        return scaledTo(source, size, size.width % source.width === 0);
      },
    );
    if (added.length > 0) replaceProject(draft, iconOf([...sizes, ...added], added[0]));
  });
}

export function removeSize(editor: Editor): void {
  editor.edit("Remove size", (draft) => {
    const { otherSizes = [], width } = draft.state.project;
    if (otherSizes.length === 0) return;
    const rest = sizesOf(iconOf(otherSizes));
    replaceProject(draft, iconOf(rest, rest.find((each) => each.width >= width)));
  });
}

/** Replaces the drawing of the size in hand by a scaled copy of another's. */
export function fillSize(editor: Editor, from: Size): void {
  editor.edit(`Fill from ${sizeLabel(from)}`, (draft) => {
    const { project } = draft.state;
    const { otherSizes } = project;
    const source = otherSizes!.find((each) => sameSize(each, from))!;
    const sharp = project.width % source.width === 0;
    replaceProject(draft, { ...scaledTo(source, project, sharp), otherSizes });
  });
}
