import type { Bytes } from "../../lib/codecs/bytes.ts";
import { JUDGED_SIZE } from "../../lib/ink/legibility.ts";
import { recolorerFor } from "../../lib/ink/recolor.ts";
import { recolorSvg } from "../../lib/svg/recolor.ts";
import { renderSvg } from "../../lib/svg/render.ts";
import { parseHex } from "../editor/colour.ts";
import type { Request } from "../protocol/requests.ts";

/** Paints an SVG in one colour, or without one for a background. */
export async function recolourSvg(
  { svg, colour, background = "dark" }: Request<"recolourSvg">,
): Promise<Bytes> {
  return recolorSvg(
    svg,
    colour
      ? (pixel) => ({ ...pixel, data: Uint8ClampedArray.from(parseHex(colour)!) })
      : recolorerFor(background, await renderSvg(svg, JUDGED_SIZE)),
  );
}
