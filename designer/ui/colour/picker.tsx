import type { Rgba } from "../../../lib/image.ts";
import { fromHsv, type Hsv, parseHex, toHex, toHsv } from "../../editor/colour.ts";
import { clamp } from "../../editor/geometry.ts";
import { useEntry, useSignal } from "../kit/mod.ts";

interface Props {
  colour: Rgba;
  onChange(colour: Rgba): void;
  /** Leaves the alpha out. */
  opaque?: boolean;
}

const opaqueHex = ([red, green, blue]: Rgba) => toHex([red, green, blue, 255]);

function Shades({ hsv, onChange }: { hsv: Hsv; onChange(hsv: Hsv): void }) {
  const set = (saturation: number, value: number) =>
    onChange({ ...hsv, saturation: clamp(saturation, 0, 1), value: clamp(value, 0, 1) });
  const follow = (event: PointerEvent & { currentTarget: Element }) => {
    const { left, top, width, height } = event.currentTarget.getBoundingClientRect();
    set((event.clientX - left) / width, 1 - (event.clientY - top) / height);
  };
  const [across, up] = [Math.round(hsv.saturation * 100), Math.round(hsv.value * 100)];
  return (
    <div
      class="shades"
      role="slider"
      tabIndex={0}
      aria-label="Saturation and brightness"
      aria-valuenow={across}
      aria-valuetext={`saturation ${across}%, brightness ${up}%`}
      style={{ backgroundColor: `hsl(${hsv.hue} 100% 50%)` }}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        follow(event);
      }}
      onPointerMove={(event) =>
        event.currentTarget.hasPointerCapture(event.pointerId) && follow(event)}
      onKeyDown={(event) => {
        if (!event.key.startsWith("Arrow")) return;
        event.preventDefault();
        const step = (key: string) => event.key !== `Arrow${key}` ? 0 : event.shiftKey ? 0.1 : 0.01;
        set(hsv.saturation + step("Right") - step("Left"), hsv.value + step("Up") - step("Down"));
      }}
    >
      <span
        style={{ left: `${across}%`, top: `${100 - up}%`, background: toHex(fromHsv(hsv, 255)) }}
      />
    </div>
  );
}

export function ColourPicker({ colour, onChange, opaque }: Props) {
  // Black has no saturation and grey no hue, but the controls must stay where they were put.
  const chosen = useSignal(toHsv(colour));
  const actual = toHsv(colour);
  const hsv = toHex(fromHsv(chosen.value, 255)) === opaqueHex(colour)
    ? chosen.value
    : { ...actual, hue: actual.saturation ? actual.hue : chosen.value.hue };
  const choose = (changed: Hsv) => {
    chosen.value = changed;
    // Whoever picks a shade while the colour is wholly transparent wants to see it.
    onChange(fromHsv(changed, colour[3] || 255));
  };
  return (
    <div class="picker">
      <Shades hsv={hsv} onChange={choose} />
      <input
        type="range"
        class="hues"
        aria-label="Hue"
        max={360}
        value={hsv.hue}
        onInput={(event) => choose({ ...hsv, hue: event.currentTarget.valueAsNumber })}
      />
      {!opaque && (
        <input
          type="range"
          class="alphas"
          aria-label="Alpha"
          max={255}
          value={colour[3]}
          style={{ "--colour": opaqueHex(colour) }}
          onInput={(event) =>
            onChange([colour[0], colour[1], colour[2], event.currentTarget.valueAsNumber])}
        />
      )}
    </div>
  );
}

/** The colour that CSS and Tk call so. */
function namedColour(name: string): Rgba | undefined {
  if (name === "transparent") return [0, 0, 0, 0];
  if (!/^[a-z]+$/.test(name) || name === "currentcolor") return undefined;
  // A canvas keeps its colour when it is given an unknown one.
  const context = document.createElement("canvas").getContext("2d")!;
  context.fillStyle = "transparent";
  context.fillStyle = name;
  return parseHex(context.fillStyle);
}

export function HexInput({ colour, onChange, opaque }: Props) {
  const entry = useEntry({
    value: colour,
    write: toHex,
    read(typed) {
      const text = typed.toLowerCase().replaceAll(" ", "");
      // Four digits are far more often a slip than a colour with an alpha.
      const found = /^#?[\da-f]{4}$/.test(text) ? undefined : parseHex(text) ?? namedColour(text);
      return opaque && found?.[3] !== 255 ? undefined : found;
    },
    rule: `The colour must be ${opaque ? "opaque, and " : ""}written like #3584e4 or orange.`,
    onChange,
  });
  return (
    <input type="text" class="input hex" aria-label="Hex colour" spellcheck={false} {...entry} />
  );
}
