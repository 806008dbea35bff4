import { toHex } from "../../editor/colour.ts";
import { pixelAt } from "../../editor/geometry.ts";
import { tipAt } from "../../editor/paint/tips.ts";
import { maskEdges, maskWhere } from "../../editor/selection/mask.ts";
import { toScreen } from "../../editor/view/viewport.ts";
import { computed } from "../kit/preact.ts";
import { colours } from "../state/colours.ts";
import { optionsOf } from "../state/tools.ts";
import { viewport } from "../state/view.ts";
import { cursor, held, toolInHand } from "./gestures.ts";

// Smaller than this on the screen, an outline would only blur the pointer.
const LEAST_SIZE = 4;

/** The pixels that a press would reach, about the pixel at 0, 0. */
const footprint = computed(() => {
  const name = toolInHand.value;
  const options = optionsOf(name);
  const hasTip = ["pencil", "brush", "eraser", "spray", "line"].includes(name);
  const size = hasTip ? options.size : 1;
  const tip = !options.antialias && options.tip || "round";
  const [box, coverage] = tipAt({ x: 0, y: 0 }, size, tip);
  return { box, edges: maskEdges(maskWhere(box, (x, y) => coverage(x, y) > 0)!) };
});

const outline = computed(() => {
  const { edges } = footprint.value;
  const { zoom } = viewport.value;
  const scaled = edges.map((each, at) => `${at % 4 ? " " : "M"}${Math.round(each * zoom)}`);
  return scaled.join("");
});

export function TipOutline() {
  const at = cursor.value;
  const name = toolInHand.value;
  const { box } = footprint.value;
  const size = box.width * viewport.value.zoom;
  if (!at || !at.byKeys && (size < LEAST_SIZE || name === "hand" || name === "move")) return null;
  const pixel = pixelAt(at);
  const { x, y } = toScreen(viewport.value, { x: pixel.x + box.x, y: pixel.y + box.y });
  const showsColour = name === "pencil" && !held.value && box.width < 3;
  return (
    <svg
      class="tip-outline"
      width={size}
      height={size}
      style={{ transform: `translate(${Math.round(x)}px, ${Math.round(y)}px)` }}
      aria-hidden="true"
    >
      {showsColour && <rect width={size} height={size} fill={toHex(colours.value[0])} />}
      <path class="halo" d={outline.value} />
      <path d={outline.value} />
      {at.byKeys && size < 4 * LEAST_SIZE && <circle cx={size / 2} cy={size / 2} r={12} />}
    </svg>
  );
}
