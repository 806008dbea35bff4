import { fill } from "./fill.ts";
import { brush, eraser, pencil } from "./freehand.ts";
import { gradient } from "./gradient.ts";
import { eyedropper, hand } from "./inspect.ts";
import { line } from "./line.ts";
import { move } from "./move.ts";
import { polygon } from "./polygon.ts";
import { lasso, marquee, wand } from "./select.ts";
import { ellipse, rectangle } from "./shapes.ts";
import { spray } from "./spray.ts";
import { text } from "./text.ts";

/** Every tool, in the order of the tool bar. Shortcuts and the options bar follow from this. */
export const TOOLS = {
  marquee,
  lasso,
  wand,
  move,
  pencil,
  brush,
  eraser,
  spray,
  fill,
  gradient,
  line,
  rectangle,
  ellipse,
  polygon,
  text,
  eyedropper,
  hand,
};

export type ToolName = keyof typeof TOOLS;

export const TOOL_NAMES = Object.keys(TOOLS) as ToolName[];
