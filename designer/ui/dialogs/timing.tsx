import { gifDelay } from "../../../lib/codecs/compose.ts";
import { setDelay, setPlays } from "../../editor/operations/frames.ts";
import { kindOfPath } from "../../protocol/file_kinds.ts";
import { Dialog, NumberField, showDialog, useSignal } from "../kit/mod.ts";
import type { OpenDocument } from "../state/workspace.ts";

const MAX_DELAY = 60_000;

/** A delay as the document's file will have it. */
export function savedDelay({ name }: OpenDocument, delay: number): number {
  return kindOfPath(name.value) === "gif" ? gifDelay(delay) : delay;
}

export function DelayField(
  { document, ...props }: {
    document?: OpenDocument;
    value: number;
    onChange(value: number): void;
    onDone?(): void;
  },
) {
  const saved = document ? savedDelay(document, props.value) : props.value;
  const unit = saved === props.value ? "ms" : `ms, saved as ${saved}`;
  return <NumberField label="Delay" min={0} max={MAX_DELAY} step={10} unit={unit} {...props} />;
}

function TimingDialog({ document, close }: { document: OpenDocument; close(): void }) {
  const { editor } = document;
  const { project, frame } = editor.state;
  // Uneven delays stay as they are unless one is entered.
  const delay = useSignal<number>();
  const plays = useSignal(project.plays);
  const shown = delay.value ?? project.frames[frame].delay;
  const isEven = delay.value !== undefined || project.frames.every((each) => each.delay === shown);
  const saved = savedDelay(document, shown);
  const rate = saved > 0 ? `${Number((1000 / saved).toFixed(1))} frames a second` : "No delay";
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
          document={document}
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

export function showTiming(document: OpenDocument) {
  return showDialog((close) => <TimingDialog {...{ document, close }} />);
}
