import { clamp } from "../../editor/geometry.ts";
import { type JSX, useSignal } from "../kit/mod.ts";

// A press that moves less than this many pixels is a click.
const SLACK = 5;

/** Lets the items of an evenly spaced list be dragged. Gives the attributes for each of them. */
export function useReorder(
  { axis, pitch, count }: { axis: "X" | "Y"; pitch: number; count: number },
  onMove: (from: number, to: number) => void,
): (index: number) => JSX.HTMLAttributes<HTMLDivElement> {
  const drag = useSignal<{ from: number; start: number; offset?: number }>();
  const { from = -1, offset } = drag.value ?? {};
  const to = from + Math.round((offset ?? 0) / pitch);
  // The others step aside, towards the gap that the dragged one has left.
  const shift = (index: number) =>
    index === from
      ? offset
      : index >= Math.min(from, to) && index <= Math.max(from, to)
      ? Math.sign(from - to) * pitch
      : 0;
  return (index) => ({
    style: offset === undefined
      ? {}
      : { transform: `translate${axis}(${shift(index)}px)`, zIndex: index === from ? 1 : 0 },
    onPointerDown(event) {
      if (event.button === 0) drag.value = { from: index, start: event[`client${axis}`] };
    },
    onPointerMove(event) {
      if (!drag.value || !event.buttons) return drag.value = undefined;
      const { from, start, offset } = drag.value;
      const moved = event[`client${axis}`] - start;
      if (offset === undefined && Math.abs(moved) < SLACK) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      drag.value = { from, start, offset: clamp(moved, -from * pitch, (count - 1 - from) * pitch) };
    },
    onPointerUp() {
      const { from, offset } = drag.value ?? {};
      drag.value = undefined;
      if (offset) onMove(from!, from! + Math.round(offset / pitch));
    },
  });
}
