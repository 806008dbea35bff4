import { sameSize } from "../../../lib/image.ts";
import type { Editor } from "../../editor/editor.ts";
import { addSizes } from "../../editor/operations/sizes.ts";
import { sizesOf } from "../../editor/sizes.ts";
import { CheckField, Dialog, NumberField, showDialog, useSignal } from "../kit/mod.ts";
import type { OpenDocument } from "../state/workspace.ts";

const USUAL_SIDES = [16, 20, 24, 32, 40, 48, 64, 128, 256, 512, 1024];
const MAX_SIDE = 1024;

export function showAddSizes({ editor }: OpenDocument) {
  return showDialog((close) => <AddSizesDialog {...{ editor, close }} />);
}

function AddSizesDialog({ editor, close }: { editor: Editor; close(): void }) {
  const ticked = useSignal<readonly number[]>([]);
  const other = useSignal(0);
  const present = sizesOf(editor.state.project);
  const square = (side: number) => ({ width: side, height: side });
  const has = (side: number) => present.some((size) => sameSize(size, square(side)));
  const sides = [...new Set([...ticked.value, other.value])].filter((side) =>
    side > 0 && !has(side)
  );

  function add(): void {
    addSizes(editor, sides.sort((a, b) => a - b).map(square));
    close();
  }

  return (
    <Dialog
      title="Add sizes"
      width={400}
      submitLabel="Add"
      submitDisabled={sides.length === 0}
      onSubmit={add}
      onClose={close}
    >
      <p class="muted">
        Each size is a drawing of its own, and starts as a scaled copy of the next larger one. Save
        them together as ICO or ICNS.
      </p>
      <div class="icon-sizes">
        {USUAL_SIDES.map((side) => (
          <CheckField
            key={side}
            label={`${side}`}
            disabled={has(side)}
            value={has(side) || ticked.value.includes(side)}
            onChange={(on) =>
              ticked.value = on
                ? [...ticked.value, side]
                : ticked.value.filter((each) => each !== side)}
          />
        ))}
      </div>
      <div class="form">
        <NumberField
          label="Another size"
          min={0}
          max={MAX_SIDE}
          unit="px"
          value={other.value}
          onChange={(side) => other.value = side}
        />
      </div>
    </Dialog>
  );
}
