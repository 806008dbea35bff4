import { pixelsIn } from "../cel.ts";
import type { Draft } from "../draft.ts";
import { pixelAt, spanning } from "../geometry.ts";
import { NO_MIRROR, reflect, reflections } from "../paint/mirror.ts";
import { similarPixels } from "../selection/flood.ts";
import { covers } from "../selection/mask.ts";
import { DraftGesture } from "./gesture.ts";
import type { ToolOptions } from "./options.ts";
import { defineTool, inkFor } from "./tool.ts";

class Fill extends DraftGesture<Pick<ToolOptions, "tolerance" | "opacity" | "contiguous">> {
  protected readonly label = "Fill";

  protected override onBegin(draft: Draft): void {
    const { context, start } = this;
    // The click is mirrored, not the area: each side fills up to its own borders.
    const ink = inkFor(draft, { ...context, mirror: NO_MIRROR });
    const seed = spanning(pixelAt(start), pixelAt(start));
    const picture = pixelsIn(draft.cel, draft.canvas);
    const areas = reflections(context.mirror).flatMap((copy) =>
      similarPixels(picture, reflect(seed, copy, picture), context.options) ?? []
    );
    for (const area of areas) ink.paint(area, (x, y) => covers(area, x, y) ? 1 : 0);
  }
}

export const fill = defineTool({
  label: "Fill",
  key: "F",
  hint: "Right-click fills with the second colour",
  kind: "paint",
  defaults: { tolerance: 0, opacity: 100, contiguous: true },
  gesture: (context, start) => new Fill(context, start),
});
