import type { Point } from "../../editor/geometry.ts";
import { type Command, runCommand } from "./command.ts";
import { Menu } from "./menu.tsx";

interface Props {
  label: string;
  commands: readonly Command[];
  /** Where on the page it opens. */
  at: Point;
  onClose(): void;
}

/** A menu at the pointer. Anything outside it closes it. */
export function ContextMenu({ label, commands, at, onClose }: Props) {
  return (
    <div
      class="context-shield"
      onPointerDown={(event) => event.target === event.currentTarget && onClose()}
      onKeyDown={(event) => {
        event.stopPropagation();
        if (event.key !== "Escape" && event.key !== "Tab") return;
        event.preventDefault();
        onClose();
      }}
    >
      <div style={{ left: at.x, top: at.y }}>
        <Menu
          label={label}
          commands={commands}
          focusFirst={false}
          onRun={(command) => {
            onClose();
            runCommand(command);
          }}
        />
      </div>
    </div>
  );
}
