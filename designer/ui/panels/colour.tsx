import type { Rgba } from "../../../lib/image.ts";
import { ColourPicker, HexInput } from "../colour/picker.tsx";
import { Swatch } from "../colour/swatch.tsx";
import { swap } from "../commands/tools.ts";
import { ChevronDown, ChevronUp } from "../kit/icons.ts";
import { CommandButton, Icon, NumberField, useSignal } from "../kit/mod.ts";
import { colours, setColour, type Slot } from "../state/colours.ts";
import { pickerShown } from "../state/layout.ts";
import { Swatches } from "./swatches.tsx";

const SLOTS = ["First colour (left button)", "Second colour (right button)"];

export function ColourPanel() {
  const slot = useSignal<Slot>(0);
  const colour = colours.value[slot.value];
  const change = (changed: Rgba) => setColour(slot.value, changed);
  return (
    <section class="colour-panel" aria-label="Colour" data-returns-focus>
      {pickerShown.value && <ColourPicker colour={colour} onChange={change} />}
      <div class="current-colours">
        {SLOTS.map((label, index) => (
          <Swatch
            key={label}
            colour={colours.value[index]}
            aria-label={label}
            aria-pressed={slot.value === index}
            data-tip={label}
            onClick={() => slot.value = index as Slot}
          />
        ))}
        <CommandButton command={swap} size={14} />
        <HexInput colour={colour} onChange={change} />
        <NumberField
          label="Alpha value"
          hideLabel
          min={0}
          max={255}
          value={colour[3]}
          onChange={(alpha) => change([colour[0], colour[1], colour[2], alpha])}
        />
      </div>
      <Swatches slot={slot.value} />
      <button
        type="button"
        class="fold"
        aria-label="Colour picker"
        aria-expanded={pickerShown.value}
        data-tip={pickerShown.value ? "Fold the colour picker" : "Unfold the colour picker"}
        onClick={() => pickerShown.value = !pickerShown.value}
      >
        <Icon icon={pickerShown.value ? ChevronUp : ChevronDown} size={12} />
      </button>
    </section>
  );
}
