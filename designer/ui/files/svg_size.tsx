import type { Size } from "../../../lib/base/size.ts";
import { scaleSize } from "../../../lib/effects/resize.ts";
import { longerSide } from "../../../lib/effects/square.ts";
import { stillImage } from "../../../lib/image.ts";
import { projectFromImage } from "../../editor/project.ts";
import { call } from "../connection/host.ts";
import { SizeFields } from "../dialogs/size_fields.tsx";
import { Dialog, SegmentedField, showDialog, useRef, useSignal } from "../kit/mod.ts";
import type { OpenDocument } from "../state/workspace.ts";

const SIDES = [16, 24, 32, 48, 64, 128, 256, 512];

export function showSvgSize(document: OpenDocument): Promise<void> {
  return showDialog((close) => <SvgSizeDialog document={document} close={close} />);
}

function SvgSizeDialog({ document, close }: { document: OpenDocument; close(): void }) {
  const { width, height } = useRef(document.project).current;
  const size = useSignal<Size>({ width, height });
  const problem = useSignal<string>();

  async function draw(): Promise<void> {
    const { svg, dirty: { value: wasDirty } } = document;
    const picture = await call("drawSvg", { svg: svg!, size: size.value });
    document.replace("Draw the SVG", { project: projectFromImage(stillImage(picture)), svg });
    // It still shows its file, only at another size.
    if (!wasDirty) document.markSaved(document.revision.value);
    close();
  }

  return (
    <Dialog
      title="Draw the SVG at another size"
      width={420}
      submitLabel="Draw"
      onSubmit={() => draw().catch((error) => problem.value = error.message)}
      onClose={close}
    >
      <div class="form">
        <SegmentedField
          label="Usual"
          choices={SIDES.map((value) => ({ value, label: `${value}` }))}
          value={longerSide(size.value)}
          onChange={(side) =>
            size.value = scaleSize({ width, height }, side / Math.max(width, height))}
        />
        <SizeFields size={size} proportions={{ width, height }} />
      </div>
      <p class="muted">It stays a vector, in Save and Export, until you edit its pixels.</p>
      {problem.value && <p class="problem sentence" role="alert">{problem}</p>}
    </Dialog>
  );
}
