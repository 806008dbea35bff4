import { checkImageSize } from "../../../lib/base/limits.ts";
import { celOf, copyCel, extentOf } from "../cel.ts";
import type { Draft } from "../draft.ts";
import type { Editor } from "../editor.ts";
import { blankCel, createLayer, flattenFrame, type Layer, type Project } from "../project.ts";
import type { State } from "../state.ts";
import { moved } from "./lists.ts";

function setLayers(draft: Draft, layers: readonly Layer[], layer: number): void {
  draft.set({ project: { ...draft.state.project, layers }, layer });
}

function insertLayer(editor: Editor, label: string, make: (state: State) => Layer): void {
  editor.edit(label, (draft) => {
    const { project: { width, height, layers, frames }, layer } = draft.state;
    checkImageSize(width, height, (layers.length + 1) * frames.length);
    setLayers(draft, layers.toSpliced(layer + 1, 0, make(draft.state)), layer + 1);
  });
}

export function addLayer(editor: Editor): void {
  insertLayer(editor, "New layer", ({ project: { width, height, layers, frames } }) => {
    let number = layers.length + 1;
    while (layers.some(({ name }) => name === `Layer ${number}`)) number++;
    return createLayer(`Layer ${number}`, frames.map(() => blankCel({ width, height })));
  });
}

export function duplicateLayer(editor: Editor): void {
  insertLayer(editor, "Duplicate layer", ({ project, layer }) => {
    const source = project.layers[layer];
    return { ...source, name: `${source.name} copy`, cels: source.cels.map(copyCel) };
  });
}

export function deleteLayer(editor: Editor): void {
  editor.edit("Delete layer", (draft) => {
    const { project: { layers }, layer } = draft.state;
    if (layers.length > 1) setLayers(draft, layers.toSpliced(layer, 1), Math.max(0, layer - 1));
  });
}

export function moveLayer(editor: Editor, from: number, to: number): void {
  editor.edit("Reorder layers", (draft) => {
    const { layers } = draft.state.project;
    if (to !== from && layers[to]) setLayers(draft, moved(layers, from, to), to);
  });
}

export function changeLayer(draft: Draft, index: number, changes: Partial<Omit<Layer, "cels">>) {
  const { project: { layers }, layer } = draft.state;
  const [old, changed] = [layers[index], { ...layers[index], ...changes }];
  const same = old.name === changed.name && old.opacity === changed.opacity &&
    old.visible === changed.visible;
  if (!same) setLayers(draft, layers.with(index, changed), layer);
}

export function toggleLayer(editor: Editor, index: number): void {
  const visible = !editor.state.project.layers[index].visible;
  const label = visible ? "Show layer" : "Hide layer";
  editor.edit(label, (draft) => changeLayer(draft, index, { visible }));
}

/** One layer that looks as these do together, named after the lowest. */
function merged(project: Project, layers: readonly Layer[]): Layer {
  const cels = project.frames.map((_, frame) => {
    const area = extentOf(layers.map(({ cels }) => cels[frame]), project);
    return celOf(flattenFrame({ ...project, layers }, frame, area), area);
  });
  return createLayer(layers[0].name, cels);
}

/** Merging a hidden layer would lose its pixels. */
export function canMergeDown({ project: { layers }, layer }: State): boolean {
  return layer > 0 && layers[layer].visible && layers[layer - 1].visible;
}

export function mergeDown(editor: Editor): void {
  editor.edit("Merge down", (draft) => {
    if (!canMergeDown(draft.state)) return;
    const { project, layer } = draft.state;
    const pair = merged(project, project.layers.slice(layer - 1, layer + 1));
    setLayers(draft, project.layers.toSpliced(layer - 1, 2, pair), layer - 1);
  });
}

/** Merges the visible layers into the lowest of them. Hidden ones stay. */
export function mergeVisible(editor: Editor): void {
  editor.edit("Merge visible", (draft) => {
    const { project } = draft.state;
    const shown = project.layers.filter((layer) => layer.visible);
    if (shown.length < 2) return;
    const index = project.layers.indexOf(shown[0]);
    const hidden = project.layers.filter((layer) => !layer.visible);
    setLayers(draft, hidden.toSpliced(index, 0, merged(project, shown)), index);
  });
}
