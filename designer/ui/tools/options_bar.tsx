import type { ToolOptions } from "../../editor/tools/options.ts";
import { mirrorX, mirrorY } from "../commands/view.ts";
import { CommandButton, Icon } from "../kit/mod.ts";
import { optionsOf, setOptions, tool, toolName } from "../state/tools.ts";
import { type Control, CONTROLS } from "./controls.tsx";
import { TOOL_ICONS } from "./icons.ts";

export function OptionsBar() {
  const { label, defaults, unused, kind } = tool.value;
  const options = optionsOf(toolName.value);
  const idle = unused?.(options) ?? [];
  return (
    <div class="options-bar" role="group" aria-label="Tool options" data-returns-focus>
      <h2>
        <Icon icon={TOOL_ICONS[toolName.value]} />
        <span>{label}</span>
      </h2>
      {(Object.keys(defaults) as (keyof ToolOptions)[]).map((name) => {
        const Option = CONTROLS[name] as Control<unknown>;
        return (
          <Option
            key={`${label} ${name}`}
            value={options[name]}
            disabled={idle.includes(name)}
            onChange={(value) => setOptions({ [name]: value })}
          />
        );
      })}
      {kind === "paint" && (
        <div class="mirrors">
          <CommandButton command={mirrorX} />
          <CommandButton command={mirrorY} />
        </div>
      )}
    </div>
  );
}
