import type { Mirror } from "../../editor/paint/mirror.ts";
import { MAX_SIZE, type ToolOptions } from "../../editor/tools/options.ts";
import { type ToolName, TOOLS } from "../../editor/tools/tools.ts";
import { clamp } from "../../editor/geometry.ts";
import { computed, signal } from "../kit/mod.ts";
import { activeDocument } from "./workspace.ts";

export const toolName = signal<ToolName>("pencil");
export const tool = computed(() => TOOLS[toolName.value]);
export const mirror = signal<Mirror>({ x: false, y: false });

// Each tool keeps its own options, so a broad eraser leaves the pencil fine.
const changed = signal<{ [Name in ToolName]?: Partial<ToolOptions> }>({});

/** A tool's options. It has only those of its defaults, and reads no others. */
export function optionsOf(name: ToolName): ToolOptions {
  return { ...TOOLS[name].defaults, ...changed.value[name] } as ToolOptions;
}

export function setOptions(changes: Partial<ToolOptions>): void {
  const name = toolName.value;
  changed.value = { ...changed.value, [name]: { ...changed.value[name], ...changes } };
}

export function stepSize(direction: 1 | -1): void {
  const { size } = optionsOf(toolName.value);
  setOptions({ size: clamp(size + direction * Math.ceil(size / 10), 1, MAX_SIZE) });
}

export function chooseTool(name: ToolName): void {
  if (name !== toolName.value) activeDocument.value?.editor.commit();
  toolName.value = name;
}
