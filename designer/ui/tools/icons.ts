import type { ToolName } from "../../editor/tools/tools.ts";
import {
  Brush,
  Circle,
  Eraser,
  Hand,
  type IconNode,
  Lasso,
  Move,
  PaintBucket,
  Pencil,
  Pentagon,
  Pipette,
  Slash,
  SprayCan,
  Square,
  SquareDashed,
  Type,
  WandSparkles,
} from "../kit/icons.ts";

const Gradient: IconNode = [
  ...Square,
  ["path", { d: "M5 4h4v16H5z", fill: "currentColor" }],
  ["path", { d: "M10 3h3.5v18H10z", fill: "currentColor", stroke: "none", opacity: 0.55 }],
  ["path", { d: "M13.5 3H17v18h-3.5z", fill: "currentColor", stroke: "none", opacity: 0.25 }],
];

export const TOOL_ICONS: Record<ToolName, IconNode> = {
  marquee: SquareDashed,
  lasso: Lasso,
  wand: WandSparkles,
  move: Move,
  pencil: Pencil,
  brush: Brush,
  eraser: Eraser,
  spray: SprayCan,
  fill: PaintBucket,
  gradient: Gradient,
  line: Slash,
  rectangle: Square,
  ellipse: Circle,
  polygon: Pentagon,
  text: Type,
  eyedropper: Pipette,
  hand: Hand,
};
