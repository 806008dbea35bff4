import { LOGO } from "../../logo.ts";

export function Logo({ size }: { size: number }) {
  const { side, radius, background, shapes } = LOGO;
  return (
    <svg class="logo" width={size} height={size} viewBox={`0 0 ${side} ${side}`} aria-hidden="true">
      <rect width={side} height={side} rx={radius} fill={background} />
      {shapes.map((shape) => <path key={shape.d} {...shape} />)}
    </svg>
  );
}
