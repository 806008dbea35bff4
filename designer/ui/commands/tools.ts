import { TOOL_NAMES, TOOLS } from "../../editor/tools/tools.ts";
import { ArrowLeftRight } from "../kit/icons.ts";
import type { Command } from "../kit/mod.ts";
import { resetColours, swapColours } from "../state/colours.ts";
import { chooseTool, stepSize, tool } from "../state/tools.ts";

const hasSize = () => "size" in tool.value.defaults;

export const swap: Command = {
  id: "colour.swap",
  label: "Swap colours",
  keys: ["X"],
  icon: ArrowLeftRight,
  run: swapColours,
};

/** These are in no menu: the tool bar and the colour panel show them. */
export const TOOL_COMMANDS: Command[] = [
  ...TOOL_NAMES.map((name) => ({
    id: `tool.${name}`,
    label: TOOLS[name].label,
    keys: [TOOLS[name].key],
    run: () => chooseTool(name),
  })),
  {
    id: "tool.smaller",
    label: "Smaller tip",
    keys: ["["],
    enabled: hasSize,
    run: () => stepSize(-1),
  },
  { id: "tool.larger", label: "Larger tip", keys: ["]"], enabled: hasSize, run: () => stepSize(1) },
  swap,
  { id: "colour.reset", label: "Black and white", keys: ["D"], run: resetColours },
];
