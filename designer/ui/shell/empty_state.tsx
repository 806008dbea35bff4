import { findCommand } from "../commands/table.ts";
import { openBlank, PRESETS, PresetShape } from "../dialogs/new_image.tsx";
import { FileImage } from "../kit/icons.ts";
import { type Command, formatKeys, Icon, runCommand } from "../kit/mod.ts";
import { Logo } from "./logo.tsx";

const STARTS = ["file.new", "file.open", "folder.open", "folder.stock", "help.shortcuts"];
const MOST_RECENT = 4;

function Actions({ title, commands }: { title: string; commands: readonly Command[] }) {
  return (
    <section>
      <h2>{title}</h2>
      {commands.map((command) => (
        <button
          key={command.id}
          type="button"
          class="action"
          onClick={() => runCommand(command)}
        >
          <Icon icon={command.icon ?? FileImage} />
          <span class="ellipsis">{command.label}</span>
          {command.keys && <span class="keys">{formatKeys(command.keys[0])}</span>}
        </button>
      ))}
      {commands.length === 0 && <p class="muted">The files that you open will be listed here.</p>}
    </section>
  );
}

export function EmptyState() {
  return (
    <main class="empty-state">
      <div>
        <header>
          <Logo size={54} />
          <div>
            <h1>GUI Image Studio</h1>
            <p class="muted">Pick a size to start drawing, or drop an image here.</p>
          </div>
        </header>
        <div class="presets">
          {PRESETS.map((preset) => (
            <button
              key={preset.label}
              type="button"
              class="preset"
              onClick={() => openBlank(preset)}
            >
              <PresetShape {...preset} />
            </button>
          ))}
        </div>
        <Actions title="Start" commands={STARTS.map(findCommand)} />
        <Actions
          title="Recent"
          commands={findCommand("file.recent").items!().slice(0, MOST_RECENT)}
        />
      </div>
    </main>
  );
}
