import { sameSize } from "../../../lib/image.ts";
import { fillSize, removeSize } from "../../editor/operations/sizes.ts";
import { sizeLabel, sizesOf } from "../../editor/sizes.ts";
import type { State } from "../../editor/state.ts";
import { showAddSizes } from "../dialogs/add_sizes.tsx";
import { CopyCheck, Plus, Trash2 } from "../kit/icons.ts";
import { type Command, inMenu } from "../kit/mod.ts";
import { onDocument, onEditor } from "../state/on_document.ts";
import { activeDocument } from "../state/workspace.ts";

const hasOthers = ({ project }: State) => Boolean(project.otherSizes?.length);

const stepping = (by: number) =>
  onEditor((editor) => {
    const { project } = editor.state;
    const sizes = sizesOf(project);
    editor.activateSize(
      sizes.at((sizes.findIndex((each) => sameSize(each, project)) + by) % sizes.length)!,
    );
  }, hasOthers);

export const addSize: Command = {
  id: "size.add",
  label: "Add sizes…",
  icon: Plus,
  ...onDocument(showAddSizes),
};
export const deleteSize: Command = {
  id: "size.remove",
  label: "Remove this size",
  icon: Trash2,
  ...onEditor(removeSize, hasOthers),
};

export const fillFrom: Command = {
  id: "size.fill",
  label: "Fill this size from",
  icon: CopyCheck,
  items() {
    const others = activeDocument.value?.state.value.project.otherSizes ?? [];
    return others.toSorted((a, b) => a.width - b.width).map((size) => ({
      id: `size.fill.${sizeLabel(size)}`,
      label: `Fill from ${sizeLabel(size)}`,
      ...onEditor((editor) => fillSize(editor, size)),
    }));
  },
};

export const SIZE_COMMANDS = [
  ...inMenu("Sizes", "list", [addSize, fillFrom, deleteSize]),
  ...inMenu("Sizes", "go", [
    { id: "size.smaller", label: "Go to smaller size", keys: ["Alt+PageUp"], ...stepping(-1) },
    { id: "size.larger", label: "Go to larger size", keys: ["Alt+PageDown"], ...stepping(1) },
  ]),
];
