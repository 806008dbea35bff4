import { StudioError } from "../../lib/base/errors.ts";
import type { Bitmap } from "../../lib/image.ts";
import type { Cel } from "./cel.ts";
import type { Rect } from "./geometry.ts";
import type { Project } from "./project.ts";

/** A set of pixels: `bits` holds 1 for each member of the rectangle, row by row. */
export interface Mask extends Rect {
  readonly bits: Uint8Array;
}

/** Pixels of any outline, at a place on the canvas or off it. */
export interface Clip extends Mask {
  readonly pixels: Bitmap;
}

/**
 * Selected pixels that are being moved about. They are already drawn into the cel, so the project
 * is always whole, but what they cover comes back when they move on. Nothing floats without a
 * selection.
 */
export interface Floating {
  readonly cel: Cel;
  readonly clip: Clip;
  /** The clip before any scaling, so that scaling down and up again loses nothing. */
  readonly unscaled: Clip;
  readonly covered: Bitmap;
}

/** Everything that undo brings back, apart from the pixels inside the cels. */
export interface State {
  readonly project: Project;
  readonly layer: number;
  readonly frame: number;
  readonly selection?: Mask;
  readonly floating?: Floating;
  /** Equal in two states exactly when they would save the same. Selecting leaves it alone. */
  readonly version: number;
}

/** Where work on a project starts: its top layer and first frame, with nothing selected. */
export function startOf(project: Project): Omit<State, "version"> {
  const layer = project.layers.length - 1;
  return { project, layer, frame: 0, selection: undefined, floating: undefined };
}

/** The cel that tools draw on. */
export function activeCel({ project, layer, frame }: State): Cel {
  return project.layers[layer].cels[frame];
}

/** Refuses to change pixels that the user cannot see. */
export function requireVisibleLayer({ project, layer }: State): void {
  const { name, visible } = project.layers[layer];
  if (!visible) throw new StudioError(`The layer "${name}" is hidden. Show it to change it.`);
}
