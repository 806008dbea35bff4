import { IconButton } from "./button.tsx";
import { type Command, isEnabled, runCommand } from "./command.ts";

/** The button for a command that has an icon. */
export function CommandButton({ command, size }: { command: Command; size?: number }) {
  return (
    <IconButton
      icon={command.icon!}
      size={size}
      label={command.label}
      keys={command.keys?.[0]}
      pressed={command.checked?.()}
      disabled={!isEnabled(command)}
      onClick={() => runCommand(command)}
    />
  );
}
