import {
  addLayer,
  canMergeDown,
  changeLayer,
  deleteLayer,
  duplicateLayer,
  mergeDown,
  mergeVisible,
  moveLayer,
  toggleLayer,
} from "../../editor/operations/layers.ts";
import type { State } from "../../editor/state.ts";
import { ArrowDown, ArrowDownToLine, ArrowUp, Copy, Eye, Plus, Trash2 } from "../kit/icons.ts";
import { type Command, inMenu, prompt } from "../kit/mod.ts";
import { onDocument, onEditor } from "../state/on_document.ts";
import type { OpenDocument } from "../state/workspace.ts";

async function rename({ editor }: OpenDocument): Promise<void> {
  const { project, layer } = editor.state;
  const value = project.layers[layer].name;
  const name = await prompt({ title: "Rename layer", label: "Name", value, action: "Rename" });
  if (name) editor.edit("Rename layer", (draft) => changeLayer(draft, layer, { name }));
}

const hasNeighbour = (by: number) => ({ project, layer }: State) => layer + by in project.layers;
const shifting = (by: number) =>
  onEditor(
    (editor) => moveLayer(editor, editor.state.layer, editor.state.layer + by),
    hasNeighbour(by),
  );
const choosing = (by: number) =>
  onEditor((editor) => editor.activate({ layer: editor.state.layer + by }), hasNeighbour(by));

/** Those that the panel has buttons for. */
export const LAYER_BUTTONS: Command[] = [
  { id: "layer.new", label: "New layer", keys: ["Shift+N"], icon: Plus, ...onEditor(addLayer) },
  {
    id: "layer.duplicate",
    label: "Duplicate layer",
    keys: ["Mod+J"],
    icon: Copy,
    ...onEditor(duplicateLayer),
  },
  {
    id: "layer.raise",
    label: "Move layer up",
    keys: ["Shift+PageUp"],
    icon: ArrowUp,
    ...shifting(1),
  },
  {
    id: "layer.lower",
    label: "Move layer down",
    keys: ["Shift+PageDown"],
    icon: ArrowDown,
    ...shifting(-1),
  },
  {
    id: "layer.merge-down",
    label: "Merge down",
    keys: ["Shift+M"],
    icon: ArrowDownToLine,
    ...onEditor(mergeDown, canMergeDown),
  },
  {
    id: "layer.delete",
    label: "Delete layer",
    icon: Trash2,
    ...onEditor(deleteLayer, ({ project }) => project.layers.length > 1),
  },
];

export const renameLayer: Command = {
  id: "layer.rename",
  label: "Rename layer…",
  keys: ["F2"],
  ...onDocument(rename),
};

export const LAYER_COMMANDS = [
  ...inMenu("Layer", "list", LAYER_BUTTONS),
  ...inMenu("Layer", "properties", [
    renameLayer,
    {
      id: "layer.toggle",
      label: "Show or hide layer",
      keys: ["Shift+X"],
      icon: Eye,
      ...onEditor((editor) => toggleLayer(editor, editor.state.layer)),
    },
    {
      id: "layer.merge-visible",
      label: "Merge visible layers",
      ...onEditor(
        mergeVisible,
        ({ project }) => project.layers.filter((each) => each.visible).length > 1,
      ),
    },
  ]),
  ...inMenu("Layer", "go", [
    { id: "layer.above", label: "Go to layer above", keys: ["PageUp"], ...choosing(1) },
    { id: "layer.below", label: "Go to layer below", keys: ["PageDown"], ...choosing(-1) },
  ]),
];
