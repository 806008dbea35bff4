import type { Editor } from "../../editor/editor.ts";
import { setDelay, setPlays } from "../../editor/operations/frames.ts";
import { Dialog, NumberField, showDialog, useSignal } from "../kit/mod.ts";
import type { OpenDocument } from "../state/workspace.ts";

const MAX_DELAY = 60_000;

export function DelayField(
  props: { value: number; onChange(value: number): void; onDone?(): void },
) {
  return <NumberField label="Delay" min={0} max={MAX_DELAY} step={10} unit="ms" {...props} />;
}

function TimingDialog({ editor, close }: { editor: Editor; close(): void }) {
  const { project, frame } = editor.state;
  // Uneven delays stay as they are unless one is entered.
  const delay = useSignal<number>();
  const plays = useSignal(project.plays);
  const shown = delay.value ?? project.frames[frame].delay;
  const isEven = delay.value !== undefined || project.frames.every((each) => each.delay === shown);
  const rate = shown > 0 ? `${Number((1000 / shown).toFixed(1))} frames a second` : "No delay";
  function apply(): void {
    editor.edit("Timing", (draft) => {
      if (delay.value !== undefined) setDelay(draft, delay.value, true);
      setPlays(draft, plays.value);
    });
    close();
  }
  return (
    <Dialog title="Timing of all frames" submitLabel="Apply" onSubmit={apply} onClose={close}>
      <div class="form">
        <DelayField
          value={shown}
          onChange={(value) => delay.value = value}
        />
        <p class="form-hint">{isEven ? rate : "The frames keep their own until you enter one"}</p>
        <NumberField
          label="Plays"
          min={0}
          max={65535}
          value={plays.value}
          onChange={(value) => plays.value = value}
        />
        <p class="form-hint">0 repeats for ever</p>
      </div>
    </Dialog>
  );
}

export function showTiming({ editor }: OpenDocument) {
  return showDialog((close) => <TimingDialog {...{ editor, close }} />);
}
