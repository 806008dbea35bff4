import { EFFECTS, type EffectStep } from "../../../lib/effects/effects.ts";
import { cropToSelection, trim } from "../../editor/operations/canvas.ts";
import { applyEffectStep } from "../../editor/operations/effects.ts";
import { showEffect } from "../dialogs/effect.tsx";
import { showImageInfo } from "../dialogs/image_info.tsx";
import { showCanvasSize, showResize } from "../dialogs/size.tsx";
import { Crop, Frame, Info, RotateCcwSquare, RotateCwSquare, Scaling } from "../kit/icons.ts";
import { type Command, inMenu } from "../kit/mod.ts";
import { onDocument, onEditor } from "../state/on_document.ts";
import { activeDocument } from "../state/workspace.ts";
import { hasSelection, step } from "./edit.ts";

const fixed = (label: string, effect: EffectStep) =>
  step(label, (draft) => applyEffectStep(draft, effect));

/** An effect asks first if there is something to ask: its values, or which frames to change. */
function effectCommand(effect: typeof EFFECTS[number]): Command {
  const { name, label, category, parameters } = effect;
  const asks = () =>
    Object.keys(parameters).length > 0 || (activeDocument.value?.project.frames.length ?? 1) > 1;
  return {
    id: `effect.${name}`,
    menu: category === "geometry" ? "Image" : "Effects",
    group: category,
    get label() {
      return asks() ? `${label}…` : label;
    },
    ...onDocument((document) =>
      asks()
        ? showEffect(document, effect)
        : document.editor.edit(label, (draft) => applyEffectStep(draft, { name }))
    ),
  };
}

// These have commands of their own below.
const TAILORED = ["resize", "flip"];

export const IMAGE_COMMANDS = [
  ...inMenu("Image", "size", [
    {
      id: "image.resize",
      label: "Resize…",
      keys: ["Mod+Alt+I"],
      icon: Scaling,
      ...onDocument(showResize),
    },
    {
      id: "image.canvas-size",
      label: "Canvas size…",
      keys: ["Mod+Alt+C"],
      icon: Frame,
      ...onDocument(showCanvasSize),
    },
    {
      id: "image.crop",
      label: "Crop to selection",
      keys: ["Shift+C"],
      icon: Crop,
      ...onEditor(cropToSelection, hasSelection),
    },
    { id: "image.trim", label: "Trim empty margins", ...onEditor(trim) },
  ]),
  ...EFFECTS.filter(({ name }) => !TAILORED.includes(name)).map(effectCommand),
  ...inMenu("Image", "orient", [
    {
      id: "image.rotate-right",
      icon: RotateCwSquare,
      ...fixed("Rotate image right", { name: "rotate", params: { angle: 90 } }),
    },
    {
      id: "image.rotate-left",
      icon: RotateCcwSquare,
      ...fixed("Rotate image left", { name: "rotate", params: { angle: -90 } }),
    },
    {
      id: "image.flip-horizontal",
      ...fixed("Flip image horizontally", { name: "flip", params: { direction: "horizontal" } }),
    },
    {
      id: "image.flip-vertical",
      ...fixed("Flip image vertically", { name: "flip", params: { direction: "vertical" } }),
    },
  ]),
  ...inMenu("Image", "document", [
    {
      id: "image.info",
      label: "Image info",
      keys: ["Mod+I"],
      icon: Info,
      ...onDocument(showImageInfo),
    },
  ]),
];
