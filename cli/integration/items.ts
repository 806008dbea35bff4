// What `integrate` puts on a machine, as data.
import { posix, win32 } from "node:path";
import { FORMATS } from "../../lib/codecs/formats.ts";
import { LONG_NAMED, PROGRAM } from "../commands.ts";
import { batchLines } from "./batch_file.ts";
import type { Installation } from "./installation.ts";
import { logoSvg } from "./logo_svg.ts";

/** Every file that we make holds these words. So does a binary, as it holds this source. */
export const MARK = "Made by gui-image-studio integrate";

const MENU_TEXT = "Edit with GUI Image Studio";
const FILE_TYPES = [...Object.values(FORMATS), { extensions: ["ora"], mime: "image/openraster" }];

/** A link to the binary, a file, or a verb in the Windows registry. */
export type Item =
  | { kind: "link"; path: string; target: string }
  | { kind: "file"; path: string; text: string; executable?: boolean }
  | { kind: "registry"; path: string; label: string; command: string; icon?: string };

/** All that an installation gets. */
export function itemsFor(installation: Installation): Item[] {
  const { platform } = installation;
  const menu = platform === "win32" ? contextMenu : platform === "darwin" ? () => [] : desktopEntry;
  return [...longNames(installation), ...menu(installation)];
}

/** An item in one line. */
export function describe(item: Item): string {
  return item.kind === "link" ? `${item.path} -> ${item.target}` : item.path;
}

function longNames({ platform, command, binFolder, profile }: Installation): Item[] {
  if (binFolder === undefined) return [];
  const windows = platform === "win32";
  return LONG_NAMED.map((name) => {
    const path = (windows ? win32 : posix).join(binFolder, `${PROGRAM}-${name}`);
    if (command.length === 1) {
      return { kind: "link", path: windows ? `${path}.exe` : path, target: command[0] };
    }
    if (windows) {
      const lines = [`@rem ${MARK}`, ...batchLines([...command, name], profile)];
      return { kind: "file", path: `${path}.cmd`, text: `${lines.join("\r\n")}\r\n` };
    }
    const words = command.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
    const text = `#!/bin/sh\n# ${MARK}\nexec ${words} ${name} "$@"\n`;
    return { kind: "file", path, text, executable: true };
  });
}

function desktopEntry({ command, dataFolder }: Installation): Item[] {
  const entry = [
    `# ${MARK}`,
    "[Desktop Entry]",
    "Type=Application",
    "Name=GUI Image Studio",
    "GenericName=Icon Editor",
    `Comment=${MENU_TEXT}`,
    // GLib looks for the first word before it reads "%%" as "%", so that word is not the program.
    `Exec=env ${command.map(desktopWord).join(" ")} designer %F`,
    `Icon=${PROGRAM}`,
    `StartupWMClass=${PROGRAM}`,
    "Categories=Graphics;2DGraphics;RasterGraphics;",
    `MimeType=${FILE_TYPES.map(({ mime }) => `${mime};`).join("")}image/vnd.microsoft.icon;`,
  ];
  const file = (path: string, lines: string[]): Item => (
    { kind: "file", path: posix.join(dataFolder, path), text: `${lines.join("\n")}\n` }
  );
  return [
    file(`icons/hicolor/scalable/apps/${PROGRAM}.svg`, [logoSvg(), `<!-- ${MARK} -->`]),
    file(`applications/${PROGRAM}.desktop`, entry),
  ];
}

/** A word of `Exec`, which is unescaped twice: as a string value, and then as a command line. */
function desktopWord(word: string): string {
  const quoted = `"${word.replace(/["`$\\]/g, "\\$&")}"`;
  return quoted.replaceAll("\\", "\\\\").replaceAll("\n", "\\n").replaceAll("%", "%%");
}

/** These keys add a verb to a file type whichever program opens it, and take no default over. */
function contextMenu({ command, menuCommand = command }: Installation): Item[] {
  const words = menuCommand.map((word) => `"${word.replaceAll("%", "%%")}"`).join(" ");
  return FILE_TYPES.flatMap(({ extensions }) => extensions).map((extension) => ({
    kind: "registry",
    path: `HKCU\\Software\\Classes\\SystemFileAssociations\\.${extension}\\shell\\${PROGRAM}`,
    label: MENU_TEXT,
    command: `${words} designer "%1"`,
    // Only a binary holds our icon.
    ...command.length === 1 && { icon: command[0] },
  }));
}
