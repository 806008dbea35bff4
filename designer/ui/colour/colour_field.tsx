import type { Rgba } from "../../../lib/image.ts";
import { Button, useSignal } from "../kit/mod.ts";
import { colours } from "../state/colours.ts";
import { ColourPicker, HexInput } from "./picker.tsx";
import { Swatch } from "./swatch.tsx";

/** An opaque colour in a form. Its swatch unfolds a picker. */
export function ColourField(
  { label, ...props }: { label: string; colour: Rgba; onChange(colour: Rgba): void },
) {
  const open = useSignal(false);
  const [red, green, blue] = colours.value[0];
  return (
    <>
      <div class="field">
        <span class="field-label">{label}</span>
        <span class="field-control colour-field">
          <Swatch
            colour={props.colour}
            aria-label="Colour picker"
            aria-expanded={open.value}
            onClick={() => open.value = !open.value}
          />
          <HexInput opaque {...props} />
          <Button kind="quiet" onClick={() => props.onChange([red, green, blue, 255])}>
            Use current
          </Button>
        </span>
      </div>
      {open.value && <ColourPicker opaque {...props} />}
    </>
  );
}
