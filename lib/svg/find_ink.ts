// Decides what of an SVG takes the text's colour, and on which backgrounds.
import { longerSide } from "../effects/square.ts";
import type { Bitmap } from "../image.ts";
import { type Background, BACKGROUNDS } from "../ink/backgrounds.ts";
import { backgroundsOfColor, hasEdge, neutralBackgrounds } from "../ink/neutral.ts";
import { withInk } from "../ink/paint.ts";
import { withDarkGreysAsInk, withMarkedInk } from "./conventions.ts";
import type { Svg } from "./drawing.ts";
import { type Drawn, inkShares, isAllInk } from "./pictures.ts";
import { openTree } from "./render.ts";
import { bitmapOf, type Mask } from "./silhouette/mask.ts";
import type { Element } from "./tree.ts";

const BAR_PROPORTION = 3;
/** A smaller change in the share of edges that are kept makes an icon neither better nor worse. */
const NOTICEABLE = 0.05;

/** A symbolic icon has `inks` and is not `isAsDrawn`. It takes the ink on every background. */
export interface Ink {
  inks?: "all" | Bitmap[];
  isAsDrawn?: boolean;
  takesInkOn?: readonly Background[];
}

/** An SVG, with its drawings in black ink. */
export interface DrawnSvg {
  svg: Svg;
  drawn: readonly Drawn[];
  root: Element;
  text: string;
}

/**
 * Beside colours of its own, only `currentColor` makes an SVG symbolic: in an illustration, a shape
 * with no fill is meant to be black.
 */
export async function findInk(
  source: DrawnSvg,
  { drawsIcons, hasSymbolicName = false }: { drawsIcons?: boolean; hasSymbolicName?: boolean },
): Promise<Ink> {
  const { svg, drawn, root, text } = source;
  if (await isAllInk(svg, drawn)) return { inks: "all" };
  const shares = /currentcolor/i.test(text) && await inkShares(svg, drawn, true);
  if (shares) return await symbolicInk(source, shares);
  if (!drawsIcons) return {};

  const neutral = backgroundsIfNeutral(drawn);
  const marked = withMarkedInk(root, text, hasSymbolicName);
  if (!marked) return { takesInkOn: neutral };
  if (neutral) return { takesInkOn: BACKGROUNDS };
  const inks = await inkShares(await openTree(marked.root, text), drawn, false);
  if (!inks) return {};
  const leastGain = marked.hasOtherGreys ? NOTICEABLE : -NOTICEABLE;
  const takesInkOn: Background[] = [];
  for (const background of BACKGROUNDS) {
    if (await gain(drawn, inks, background, true) >= leastGain) takesInkOn.push(background);
  }
  return { inks, isAsDrawn: true, takesInkOn };
}

/** The parts that state black join the ink, unless they lie on a light part, as a badge's sign does. */
async function symbolicInk({ drawn, root, text }: DrawnSvg, stated: Bitmap[]): Promise<Ink> {
  if (backgroundsIfNeutral(drawn)) return { inks: "all" };
  let [inks, best] = [stated, await gain(drawn, stated, "dark")];
  const marked = withDarkGreysAsInk(root);
  const wider = marked && await inkShares(await openTree(marked, text), drawn, true);
  const widerGain = wider ? await gain(drawn, wider, "dark") : best;
  if (widerGain > best) [inks, best] = [wider!, widerGain];
  // Light ink would vanish in the icon's own white paper.
  return best < -NOTICEABLE ? { inks: stated, isAsDrawn: true, takesInkOn: [] } : { inks };
}

/** How much more of its edges the icon keeps on a background when it takes the ink. */
async function gain(
  drawn: readonly Drawn[],
  inks: readonly Bitmap[],
  background: Background,
  isAsDrawn = false,
): Promise<number> {
  const { edgesKept } = await import("../ink/legibility.ts");
  const at = largestOf(drawn);
  const picture = bitmapOf(drawn[at].picture);
  const inked = withInk(picture, background, inks[at], isAsDrawn);
  return edgesKept(picture, inked, background) - edgesKept(picture, picture, background);
}

function largestOf(drawn: readonly Drawn[]): number {
  const widths = drawn.map(({ picture }) => picture.width);
  return widths.indexOf(Math.max(...widths));
}

function backgroundsIfNeutral(drawn: readonly Drawn[]): Background[] | undefined {
  const { picture } = drawn[largestOf(drawn)];
  return "alpha" in picture ? backgroundsOfMask(picture) : neutralBackgrounds(picture);
}

/** `neutralBackgrounds` for a mask. A bar, as for minimising a window, may fill its page and have no edge. */
function backgroundsOfMask(mask: Mask): Background[] | undefined {
  const { width, height, alpha, color } = mask;
  let [peak, least, steepest] = [0, 255, 0];
  for (let i = 0; i < alpha.length; i++) {
    const above = i < width ? alpha[i] : alpha[i - width];
    const left = i % width === 0 ? alpha[i] : alpha[i - 1];
    steepest = Math.max(steepest, Math.abs(alpha[i] - above), Math.abs(alpha[i] - left));
    peak = Math.max(peak, alpha[i]);
    least = Math.min(least, alpha[i]);
    if (peak === 255 && hasEdge(steepest, peak)) break;
  }
  const isBar = longerSide(mask) >= BAR_PROPORTION * Math.min(width, height) && least > 127;
  return peak > 0 && (isBar || hasEdge(steepest, peak))
    ? backgroundsOfColor(color, peak)
    : undefined;
}
