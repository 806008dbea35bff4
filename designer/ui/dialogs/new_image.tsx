import type { Rgba, Size } from "../../../lib/image.ts";
import { createProject } from "../../editor/project.ts";
import { Dialog, SegmentedField, showDialog, TextField, useSignal } from "../kit/mod.ts";
import { colours } from "../state/colours.ts";
import { newImageHeight, newImageWidth } from "../state/forms.ts";
import { openDocument, untitledName } from "../state/workspace.ts";
import { SizeFields } from "./size_fields.tsx";

export const PRESETS = [
  ...[16, 24, 32, 48, 64, 128, 256, 512].map((side) => ({
    label: `${side}`,
    width: side,
    height: side,
  })),
  { label: "Button", width: 120, height: 32 },
];

const BACKGROUNDS = ["Transparent", "White", "Current colour"] as const;

export function openBlank({ width, height }: Size, name = untitledName(), background?: Rgba): void {
  const project = createProject(width, height);
  const { data } = project.layers[0].cels[0];
  for (let at = 0; background && at < data.length; at++) data[at] = background[at % 4];
  newImageWidth.value = width;
  newImageHeight.value = height;
  openDocument(project, { name });
}

/** A sign of a preset's size, with its label. */
export function PresetShape({ label, width, height }: typeof PRESETS[number]) {
  const longest = Math.round(4.5 * Math.log2(width) - 6);
  const style = { width: longest, height: Math.max(12, longest * height / width) };
  return (
    <>
      <span class="preset-shape" style={style} />
      {label}
    </>
  );
}

function NewImageDialog({ close }: { close(): void }) {
  const name = useSignal(untitledName());
  const size = useSignal<Size>({ width: newImageWidth.value, height: newImageHeight.value });
  const background = useSignal<typeof BACKGROUNDS[number]>("Transparent");
  const problem = useSignal<{ size: Size; message: string }>();
  function create(): void {
    const fills: (Rgba | undefined)[] = [undefined, [255, 255, 255, 255], colours.value[0]];
    try {
      openBlank(
        size.value,
        name.value.trim() || undefined,
        fills[BACKGROUNDS.indexOf(background.value)],
      );
      close();
    } catch (error) {
      problem.value = { size: size.value, message: (error as Error).message };
    }
  }
  return (
    <Dialog title="New image" width={520} submitLabel="Create" onSubmit={create} onClose={close}>
      <div class="presets" role="group" aria-label="Presets">
        {PRESETS.map((preset) => (
          <button
            key={preset.label}
            type="button"
            class="preset"
            aria-pressed={preset.width === size.value.width && preset.height === size.value.height}
            onClick={() => size.value = preset}
            onDblClick={create}
          >
            <PresetShape {...preset} />
          </button>
        ))}
      </div>
      <div class="form">
        <SizeFields size={size} />
        <SegmentedField
          label="Background"
          choices={BACKGROUNDS.map((value) => ({ value, label: value }))}
          value={background.value}
          onChange={(value) =>
            background.value = value}
        />
        <TextField
          label="Name"
          value={name.value}
          onChange={(text) =>
            name.value = text}
        />
      </div>
      {problem.value?.size === size.value && (
        <p class="problem" role="alert">{problem.value.message}</p>
      )}
    </Dialog>
  );
}

export function showNewImage() {
  return showDialog((close) => <NewImageDialog close={() => close()} />);
}
