import { BUTTONS } from "./art/buttons.ts";
import { ANIMATIONS, CONTROLS } from "./art/controls.ts";
import { GRADIENTS } from "./art/gradients.ts";
import { ICONS } from "./art/icons.ts";
import { PATTERNS } from "./art/patterns.ts";
import { PICTURES } from "./art/pictures.ts";
import { SHAPES } from "./art/shapes.ts";
import type { SampleType } from "./options.ts";
import type { Family } from "./stage.ts";

/** All the artwork. */
export const FAMILIES: Record<SampleType | "animations", Family> = {
  icons: ICONS,
  buttons: BUTTONS,
  controls: CONTROLS,
  shapes: SHAPES,
  patterns: PATTERNS,
  gradients: GRADIENTS,
  pictures: PICTURES,
  animations: ANIMATIONS,
};
