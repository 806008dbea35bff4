import { type Command, Dialog, formatKeys, MENUS, showDialog } from "../kit/mod.ts";

type Row = readonly [label: string, keys: string];

/** Keys that are held, or that go with the pointer, and so are no commands. */
const CANVAS_KEYS: Row[] = [
  ["Pan", "Space+drag"],
  ["Zoom at the pointer", "Wheel"],
  ["Pick a colour", "Alt+click"],
  ["Pick a colour, except in a shape", "Mod+click"],
  ["Use the second colour", "Right button"],
  ["Constrain", "Shift+drag"],
  ["Nudge, or move the cursor", "Arrows"],
  ["The same, by 10", "Shift+Arrows"],
  ["Draw at the cursor", "Hold Space"],
  ["Cancel, or deselect", "Escape"],
  ["Open the menus", "F10"],
];

export function showShortcuts(commands: readonly Command[]) {
  const rowsOf = (menu?: string) =>
    commands
      .filter((command) => command.menu === menu && command.keys)
      .map(({ label, keys }): Row => [label.replace("…", ""), keys![0]]);
  const sections = [
    { title: "Tools", rows: rowsOf(undefined) },
    { title: "Canvas", rows: CANVAS_KEYS },
    ...MENUS.map((title) => ({ title, rows: rowsOf(title) })),
  ];
  return showDialog((close) => (
    <Dialog title="Keyboard shortcuts" width={1080} onClose={close}>
      <div class="shortcuts" tabIndex={0} autofocus>
        {sections.filter(({ rows }) => rows.length > 0).map(({ title, rows }) => (
          <section key={title}>
            <h3>{title}</h3>
            {rows.map(([label, keys]) => (
              <p key={label}>
                <span class="ellipsis">{label}</span>
                <kbd>{formatKeys(keys)}</kbd>
              </p>
            ))}
          </section>
        ))}
      </div>
    </Dialog>
  ));
}
