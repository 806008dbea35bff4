// Making, changing, reading and writing the user's own palettes.
import type { Rgba } from "../../../lib/image.ts";
import { toHex } from "../../editor/colour.ts";
import { formatPalette, type Palette } from "../../editor/palette_file.ts";
import { PALETTE_KINDS, paletteKindOf } from "../../protocol/file_kinds.ts";
import { call } from "../connection/host.ts";
import { baseName } from "../connection/paths.ts";
import { askFiles, askSavePath } from "../files/dialog/ask.tsx";
import { changeFiles } from "../files/write.ts";
import { Copy, FileOutput, FolderOpen, PencilLine, Plus, Trash2 } from "../kit/icons.ts";
import { batch, type Command, prompt, toast } from "../kit/mod.ts";
import { ownPalette, palettes, shownPalette } from "../state/colours.ts";

const takenProblem = (name: string) =>
  palettes.value.some((each) => each.name === name)
    ? "A palette has this name already."
    : undefined;

function freeName(wanted: string): string {
  let name = wanted;
  for (let number = 2; takenProblem(name); number++) name = `${wanted} ${number}`;
  return name;
}

/** Puts a palette in the place of an old one, or after the others, and shows it. */
function store(palette: Palette, old?: Palette): void {
  batch(() => {
    palettes.value = old
      ? palettes.value.map((each) => each === old ? palette : each)
      : [...palettes.value, palette];
    shownPalette.value = `own:${palette.name}`;
  });
}

async function create(colours: readonly Rgba[]): Promise<void> {
  const question = {
    title: "New palette",
    label: "Name",
    value: freeName("My palette"),
    action: "Create",
  };
  const name = await prompt({ ...question, validate: takenProblem });
  if (name) store({ name, colours: colours.map(toHex) });
}

async function rename(palette: Palette): Promise<void> {
  const question = {
    title: "Rename palette",
    label: "Name",
    value: palette.name,
    action: "Rename",
  };
  const name = await prompt({
    ...question,
    validate: (text) => text === palette.name ? undefined : takenProblem(text),
  });
  if (name) store({ ...palette, name }, palette);
}

function remove(palette: Palette): void {
  palettes.value = palettes.value.filter((each) => each !== palette);
  shownPalette.value = "basic";
  const run = () => store({ ...palette, name: freeName(palette.name) });
  toast(`Deleted the palette ${palette.name}`, { action: { label: "Undo", run } });
}

async function importPalettes(): Promise<void> {
  for (const path of await askFiles({ title: "Import palette", palettes: true }) ?? []) {
    const { name, colours } = await call("readPalette", { path });
    store({ name: freeName(name), colours });
  }
}

async function exportPalette(palette: Palette): Promise<void> {
  const name = `${palette.name.replace(/[\\/:*?"<>|]/g, "_")}.gpl`;
  const path = await askSavePath({
    title: "Export palette",
    action: "Export",
    name,
    kinds: PALETTE_KINDS,
    palettes: true,
  });
  if (path === undefined) return;
  const bytes = new TextEncoder().encode(formatPalette(palette, paletteKindOf(path)!));
  if (await changeFiles("Export palette", [{ do: "write", path, bytes }])) {
    toast(`Exported ${baseName(path)}`, { kind: "success" });
  }
}

/** Adds a colour to the palette on show, or takes it out if it is there. */
export function togglePaletteColour(colour: Rgba): void {
  const palette = ownPalette.value!;
  const hex = toHex(colour);
  const others = palette.colours.filter((each) => each !== hex);
  store(
    { ...palette, colours: others.length < palette.colours.length ? others : [...others, hex] },
    palette,
  );
}

/** The menu for the swatches on show. */
export function paletteCommands(name: string, shown: readonly Rgba[]): Command[] {
  const onOwn = (run: (palette: Palette) => unknown) => ({
    enabled: () => ownPalette.value !== undefined,
    run: () => run(ownPalette.value!),
  });
  const enabled = () => shown.length > 0;
  return [
    { id: "palette.new", group: "own", label: "New palette…", icon: Plus, run: () => create([]) },
    {
      id: "palette.copy",
      group: "own",
      label: "New palette of these colours…",
      icon: Copy,
      enabled,
      run: () => create(shown),
    },
    {
      id: "palette.rename",
      group: "own",
      label: "Rename palette…",
      icon: PencilLine,
      ...onOwn(rename),
    },
    { id: "palette.delete", group: "own", label: "Delete palette", icon: Trash2, ...onOwn(remove) },
    {
      id: "palette.import",
      group: "files",
      label: "Import palette…",
      icon: FolderOpen,
      run: importPalettes,
    },
    {
      id: "palette.export",
      group: "files",
      label: "Export palette…",
      icon: FileOutput,
      enabled,
      run: () => exportPalette({ name, colours: shown.map(toHex) }),
    },
  ];
}
