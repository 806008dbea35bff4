import { type Framework, FRAMEWORKS } from "../../../lib/targets/target.ts";
import type { ImageFolder } from "../../protocol/messages.ts";
import { call } from "../connection/host.ts";
import { folderOf, pathBelow } from "../connection/paths.ts";
import { CheckField, Dialog, SelectField, showDialog, TextField, useSignal } from "../kit/mod.ts";
import { openFolder } from "./folder.ts";

const LABELS: Record<Framework, string> = {
  tkinter: "Tkinter",
  customtkinter: "CustomTkinter",
  qt: "Qt",
  wx: "wxPython",
  pygame: "pygame",
  pil: "Pillow",
};

export const FRAMEWORK_CHOICES = FRAMEWORKS.map((value) => ({ value, label: LABELS[value] }));

export function showModuleOptions(shown: ImageFolder): Promise<void> {
  return showDialog((close) => <ModuleDialog shown={shown} close={close} />);
}

function ModuleDialog({ shown: { folder, plan }, close }: { shown: ImageFolder; close(): void }) {
  const base = folderOf(folder);
  const output = useSignal(pathBelow(base, plan.output) ?? plan.output);
  const framework = useSignal(plan.framework);
  const recursive = useSignal(plan.recursive);
  const problem = useSignal<string>();
  const disabled = plan.buildFile !== undefined;

  async function apply() {
    const { path } = await call("locate", { folder: base, typed: output.value.trim() });
    await openFolder(folder, {
      output: path,
      framework: framework.value,
      recursive: recursive.value,
    });
  }

  return (
    <Dialog
      title="Module options"
      width={440}
      submitLabel="Apply"
      submitDisabled={disabled || !output.value.trim()}
      onSubmit={() => apply().then(close, (error) => problem.value = error.message)}
      onClose={close}
    >
      <div class="form">
        <TextField
          label="Module"
          disabled={disabled}
          value={output.value}
          onChange={(now) => output.value = now}
        />
        <SelectField
          label="Default framework"
          disabled={disabled}
          choices={FRAMEWORK_CHOICES}
          value={framework.value}
          onChange={(now) => framework.value = now}
        />
        <CheckField
          label="Take subfolders too"
          disabled={disabled}
          value={recursive.value}
          onChange={(now) => recursive.value = now}
        />
      </div>
      <p class="muted message">
        {disabled
          ? `These come from ${plan.buildFile}. Change them there.`
          : `The module's path starts at ${base}. It may end in .py, .ts, .js or .mjs.`}
      </p>
      {problem.value && <p class="problem message" role="alert">{problem}</p>}
    </Dialog>
  );
}
