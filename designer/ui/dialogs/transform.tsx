import type { Size } from "../../../lib/image.ts";
import type { Draft } from "../../editor/draft.ts";
import type { Editor } from "../../editor/editor.ts";
import { centredIn, wholeOf } from "../../editor/geometry.ts";
import { rotateSelected, scaleSelected } from "../../editor/selection/transform.ts";
import { showDialog, SliderField, useSignal } from "../kit/mod.ts";
import type { OpenDocument } from "../state/workspace.ts";
import { PreviewDialog } from "./preview_dialog.tsx";
import { ScaleDialog, SmoothingField, useSmoothing } from "./size.tsx";

const subjectOf = ({ state }: Editor) => state.selection ? "selection" : "layer";

export function showScaleSelection({ editor }: OpenDocument) {
  const from = editor.state.selection ?? wholeOf(editor.state.project);
  const scale = (draft: Draft, size: Size, smooth: boolean) =>
    scaleSelected(draft, centredIn(from, size), smooth);
  const title = `Scale ${subjectOf(editor)}`;
  return showDialog((close) => <ScaleDialog {...{ editor, title, from, scale, close }} />);
}

function RotateDialog(props: { editor: Editor; close(): void }) {
  const angle = useSignal(0);
  const smooth = useSmoothing(props.editor.state.project);
  return (
    <PreviewDialog
      {...props}
      title={`Rotate ${subjectOf(props.editor)}`}
      values={[angle.value, smooth.value]}
      change={(draft) => angle.value && rotateSelected(draft, angle.value, smooth.value)}
    >
      <div class="form">
        <SliderField
          label="Angle"
          min={-180}
          max={180}
          unit="°"
          value={angle.value}
          onChange={(degrees) => angle.value = degrees}
        />
        <SmoothingField smooth={smooth} />
      </div>
    </PreviewDialog>
  );
}

export function showRotateSelection({ editor }: OpenDocument) {
  return showDialog((close) => <RotateDialog {...{ editor, close }} />);
}
