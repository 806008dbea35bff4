import { type Background, GREYS } from "../../../lib/ink/backgrounds.ts";

/** A stock icon in the ink of a background. */
export function StockPicture(
  { svg, background, side = 24 }: { svg: string; background: Background; side?: number },
) {
  const { ink } = GREYS[background];
  // A style yields to no attribute of the icon's own, and clashes with none.
  const inked = svg.replace(
    /<\/svg>\s*$/,
    `<style>:root{color:rgb(${ink},${ink},${ink})}</style>$&`,
  );
  return (
    <img
      src={`data:image/svg+xml,${encodeURIComponent(inked)}`}
      width={side}
      height={side}
      alt=""
      draggable={false}
    />
  );
}
