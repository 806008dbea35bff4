import type { IconNode } from "./icons.ts";

export function Icon({ icon, size = 16 }: { icon: IconNode; size?: number }) {
  return (
    <svg class="icon" width={size} height={size} viewBox="0 0 24 24" aria-hidden="true">
      {icon.map(([tag, attributes], index) => {
        const Shape = tag as "path";
        return <Shape key={index} {...attributes} />;
      })}
    </svg>
  );
}
