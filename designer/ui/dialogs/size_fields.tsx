import type { Size } from "../../../lib/image.ts";
import { clamp } from "../../editor/geometry.ts";
import { CheckField, NumberField, type Signal, useRef, useSignal } from "../kit/mod.ts";

const MAX_SIDE = 16384;

/** Width and height, for a form. Given `proportions`, it offers to keep them. */
export function SizeFields({ size, proportions }: { size: Signal<Size>; proportions?: Size }) {
  const keeps = useSignal(true);
  // A size that comes from a button replaces a refused text, even if it is the size from before that.
  const typed = useRef({ size: size.value, resets: 0 }).current;
  if (typed.size !== size.value) {
    Object.assign(typed, { size: size.value, resets: typed.resets + 1 });
  }
  const field = (label: string, side: keyof Size, other: keyof Size) => (
    <NumberField
      key={`${side} ${typed.resets}`}
      label={label}
      min={1}
      max={Math.max(MAX_SIDE, size.value[side])}
      unit="px"
      value={size.value[side]}
      onChange={(length) => {
        const changed = { ...size.value, [side]: length };
        if (proportions && keeps.value) {
          const matching = Math.round(length * proportions[other] / proportions[side]);
          changed[other] = clamp(matching, 1, MAX_SIDE);
        }
        size.value = typed.size = changed;
      }}
    />
  );
  return (
    <>
      {field("Width", "width", "height")}
      {field("Height", "height", "width")}
      {proportions && (
        <CheckField
          label="Keep proportions"
          value={keeps.value}
          onChange={(on) => keeps.value = on}
        />
      )}
    </>
  );
}
