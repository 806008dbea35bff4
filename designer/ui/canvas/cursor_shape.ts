import { pixelAt } from "../../editor/geometry.ts";
import { covers } from "../../editor/selection/mask.ts";
import type { State } from "../../editor/state.ts";
import { handleAt } from "../../editor/tools/handles.ts";
import { TOOLS } from "../../editor/tools/tools.ts";
import { cursor, held, toolInHand } from "../state/pointer.ts";
import { optionsOf } from "../state/tools.ts";
import { viewport } from "../state/view.ts";

/** The CSS cursor that says what a press would do. */
export function cursorShape({ selection }: State): string {
  const name = toolInHand.value;
  const at = cursor.value;
  if (name === "hand") return held.value ? "grabbing" : "grab";
  if (name === "text") return "text";
  if (name === "eyedropper") return "cell";
  if (TOOLS[name].kind === "select" && selection && at && !held.value?.gesture.guide) {
    const handle = handleAt(selection, viewport.value.zoom, at);
    if (handle) {
      if (!handle.side) return "grab";
      const { x, y } = handle.side;
      return `${x === 0 ? "ns" : y === 0 ? "ew" : x === y ? "nwse" : "nesw"}-resize`;
    }
    const { x, y } = pixelAt(at);
    const replaces = optionsOf(name).combine === "replace" && !at.shift && !at.alt;
    if (replaces && covers(selection, x, y)) return "move";
  }
  return name === "move" ? "move" : "crosshair";
}
