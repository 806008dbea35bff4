import { toHex } from "../../editor/colour.ts";
import { pixelAt } from "../../editor/geometry.ts";
import { tipAt } from "../../editor/paint/tips.ts";
import { maskEdges, maskWhere } from "../../editor/selection/mask.ts";
import { toScreen } from "../../editor/view/viewport.ts";
import { computed } from "../kit/mod.ts";
import { colours } from "../state/colours.ts";
import { cursor, held, toolInHand } from "../state/pointer.ts";
import { optionsOf } from "../state/tools.ts";
import { stageSize, viewport } from "../state/view.ts";

// Smaller than this on the screen, an outline would only blur the pointer.
const LEAST_SIZE = 4;

/** What a press would reach: a circle about the pointer, or the pixels about the one under it. */
const footprint = computed(() => {
  const name = toolInHand.value;
  const options = optionsOf(name);
  const { zoom } = viewport.value;
  const size = ["pencil", "brush", "eraser", "spray", "line"].includes(name) ? options.size : 1;
  const side = size * zoom;
  if (name === "spray" || "hardness" in options && options.antialias) {
    const arc = (by: number) => `a${side / 2} ${side / 2} 0 0 0 ${by} 0`;
    return { side, offset: -size / 2, path: `M0 ${side / 2}${arc(side)}${arc(-side)}`, free: true };
  }
  const [box, coverage] = tipAt({ x: 0, y: 0 }, size, options.tip ?? "round");
  const edges = maskEdges(maskWhere(box, (x, y) => coverage(x, y) > 0)!);
  const path = edges.map((each, at) => `${at % 4 ? " " : "M"}${Math.round(each * zoom)}`).join("");
  return { side, offset: box.x, path, free: false };
});

export function TipOutline() {
  const at = cursor.value;
  const name = toolInHand.value;
  const { side, offset, path, free } = footprint.value;
  if (!at || !at.byKeys && (side < LEAST_SIZE || name === "hand" || name === "move")) return null;
  // An outline larger than the stage would hardly be seen, and the browser would hold all of it.
  if (side > Math.max(stageSize.value.width, stageSize.value.height)) return null;
  const middle = free ? at : pixelAt(at);
  const { x, y } = toScreen(viewport.value, { x: middle.x + offset, y: middle.y + offset });
  const showsColour = name === "pencil" && !held.value && optionsOf(name).size < 3;
  return (
    <svg
      class="tip-outline"
      width={side}
      height={side}
      shape-rendering={free ? "auto" : "crispEdges"}
      style={{ transform: `translate(${Math.round(x)}px, ${Math.round(y)}px)` }}
      aria-hidden="true"
    >
      {showsColour && <rect width={side} height={side} fill={toHex(colours.value[0])} />}
      <path class="halo" d={path} />
      <path d={path} />
      {at.byKeys && side < 4 * LEAST_SIZE && <circle cx={side / 2} cy={side / 2} r={12} />}
    </svg>
  );
}
