import { Button, type ButtonKind, CommandButton, isEnabled, runCommand } from "../kit/mod.ts";
import { type CommandName, commandNamed } from "./commands.ts";

/** A button for one of the Folder commands: with this text, or else only its icon. */
export function ActionButton(props: { name: CommandName; text?: string; kind?: ButtonKind }) {
  const command = commandNamed(props.name);
  if (!props.text) return <CommandButton command={command} />;
  return (
    <Button
      icon={command.icon}
      kind={props.kind}
      disabled={!isEnabled(command)}
      onClick={() => runCommand(command)}
    >
      {props.text}
    </Button>
  );
}
