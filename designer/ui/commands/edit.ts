import type { Draft } from "../../editor/draft.ts";
import { inkOf } from "../../editor/paint/ink.ts";
import {
  deleteSelected,
  deselect,
  invertSelection,
  selectAll,
} from "../../editor/selection/select.ts";
import { flipSelected, rotateSelected } from "../../editor/selection/transform.ts";
import { requireVisibleLayer, type State } from "../../editor/state.ts";
import { showRotateSelection, showScaleSelection } from "../dialogs/transform.tsx";
import {
  FlipLeftRight,
  FlipUpDown,
  PaintBucket,
  RotateCcw,
  RotateCw,
  Scaling,
  SquareDashed,
  Trash2,
} from "../kit/icons.ts";
import { inMenu } from "../kit/mod.ts";
import { colours } from "../state/colours.ts";
import { onDocument, onEditor } from "../state/on_document.ts";

export const hasSelection = ({ selection }: State) => selection !== undefined;

/** The label and action of a command that is one step of that name. */
export function step(label: string, change: (draft: Draft) => void) {
  return { label, ...onDocument(({ editor }) => editor.edit(label, change)) };
}

function fillSelected(draft: Draft): void {
  requireVisibleLayer(draft.state);
  inkOf(draft, { colour: colours.value[0] }).paint(draft.canvas, () => 1);
}

export const EDIT_COMMANDS = [
  ...inMenu("Edit", "pixels", [
    {
      id: "edit.delete",
      label: "Delete",
      keys: ["Delete", "Backspace"],
      icon: Trash2,
      ...onEditor(deleteSelected),
    },
    {
      id: "edit.fill",
      keys: ["Shift+F"],
      icon: PaintBucket,
      ...step("Fill with colour", fillSelected),
    },
  ]),
  ...inMenu("Edit", "transform", [
    {
      id: "edit.flip-horizontal",
      keys: ["Shift+H"],
      icon: FlipLeftRight,
      ...step("Flip horizontally", (draft) => flipSelected(draft, "horizontal")),
    },
    {
      id: "edit.flip-vertical",
      keys: ["Shift+V"],
      icon: FlipUpDown,
      ...step("Flip vertically", (draft) => flipSelected(draft, "vertical")),
    },
    {
      id: "edit.rotate-right",
      keys: ["Shift+R"],
      icon: RotateCw,
      ...step("Rotate right", (draft) => rotateSelected(draft, 90)),
    },
    {
      id: "edit.rotate-left",
      keys: ["Shift+L"],
      icon: RotateCcw,
      ...step("Rotate left", (draft) => rotateSelected(draft, -90)),
    },
    { id: "edit.rotate", label: "Rotate by angle…", ...onDocument(showRotateSelection) },
    { id: "edit.scale", label: "Scale…", icon: Scaling, ...onDocument(showScaleSelection) },
  ]),
  ...inMenu("Select", "select", [
    {
      id: "select.all",
      label: "Select all",
      keys: ["Mod+A"],
      icon: SquareDashed,
      ...onEditor(selectAll),
    },
    {
      id: "select.none",
      label: "Deselect",
      keys: ["Mod+D"],
      ...onEditor(deselect, hasSelection),
    },
    {
      id: "select.invert",
      label: "Invert selection",
      keys: ["Mod+Shift+I"],
      ...onEditor(invertSelection),
    },
  ]),
];
