import { GREYS, type Ground } from "../../../lib/ink/backgrounds.ts";

/** A stock icon in the ink of a ground. */
export function StockPicture(
  { svg, ground, side = 24 }: { svg: string; ground: Ground; side?: number },
) {
  const { ink } = GREYS[ground];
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
