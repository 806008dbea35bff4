import { TOOL_NAMES, TOOLS } from "../../editor/tools/tools.ts";
import { classes, IconButton, moveFocus } from "../kit/mod.ts";
import { chooseTool, toolName } from "../state/tools.ts";
import { TOOL_ICONS } from "./icons.ts";

export function ToolBar() {
  return (
    <div
      class="tool-bar"
      role="toolbar"
      aria-label="Tools"
      aria-orientation="vertical"
      data-tip-side="right"
      data-returns-focus
      onKeyDown={(event) => moveFocus(event, "button")?.click()}
    >
      {TOOL_NAMES.map((name, index) => {
        const { label, key, kind } = TOOLS[name];
        return (
          <IconButton
            key={name}
            class={classes(index > 0 && TOOLS[TOOL_NAMES[index - 1]].kind !== kind && "apart")}
            icon={TOOL_ICONS[name]}
            size={18}
            label={label}
            keys={key}
            pressed={name === toolName.value}
            tabIndex={name === toolName.value ? 0 : -1}
            onClick={() => chooseTool(name)}
          />
        );
      })}
    </div>
  );
}
