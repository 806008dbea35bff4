import { createProject } from "../../editor/project.ts";
import { isWritable, kindOfPath } from "../../protocol/file_kinds.ts";
import { call } from "../connection/host.ts";
import { joinPath, nameProblem } from "../connection/paths.ts";
import { openFile } from "../files/open.ts";
import { encodeWrite } from "../files/write.ts";
import { Dialog, NumberField, showDialog, TextField, useSignal } from "../kit/mod.ts";
import { newImageHeight, newImageWidth } from "../state/forms.ts";
import { makeStep } from "./steps.ts";

/** Asks for a name and a size, puts a transparent image into the folder, and opens it. */
export function newFolderImage(folder: string): Promise<void> {
  return showDialog((close) => <NewImageDialog folder={folder} close={close} />);
}

async function create(folder: string, name: string): Promise<void> {
  const kind = kindOfPath(name) ?? "png";
  if (kind === "ora" || !isWritable(kind)) throw new Error("Choose another format, such as PNG.");
  const file = kindOfPath(name) ? name : `${name}.png`;
  const path = joinPath(folder, file);
  const [stamp] = await call("stamps", { paths: [path] });
  if (stamp !== null) throw new Error(`${file} exists already`);
  const outcome = await makeStep("New image", async () => ({
    actions: [await encodeWrite(createProject(newImageWidth.value, newImageHeight.value), path)],
    message: () => `Created ${file}`,
  }));
  if (outcome) await openFile(path);
}

function NewImageDialog({ folder, close }: { folder: string; close(): void }) {
  const typed = useSignal("");
  const refusal = useSignal<string>();
  const name = typed.value.trim();
  const problem = nameProblem(name) ?? refusal.value;
  const side = { min: 1, max: 8192, unit: "px" };
  return (
    <Dialog
      title="New image in the folder"
      submitLabel="Create"
      submitDisabled={!name || problem !== undefined}
      onSubmit={() => create(folder, name).then(close, (error) => refusal.value = error.message)}
      onClose={close}
    >
      <div class="form" onInput={() => refusal.value = undefined}>
        <TextField
          label="Name"
          placeholder="save.png"
          value={typed.value}
          onChange={(now) => typed.value = now}
        />
        <NumberField
          label="Width"
          {...side}
          value={newImageWidth.value}
          onChange={(now) => newImageWidth.value = now}
        />
        <NumberField
          label="Height"
          {...side}
          value={newImageHeight.value}
          onChange={(now) => newImageHeight.value = now}
        />
      </div>
      {problem && <p class="problem message" role="alert">{problem}</p>}
    </Dialog>
  );
}
