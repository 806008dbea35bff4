import { realpathSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, isAbsolute, join, resolve } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { statIfAny } from "../../lib/runtime/read_file.ts";
import { PROGRAM } from "../commands.ts";

/** How this program is installed. */
export interface Installation {
  platform: string;
  /** The words that start it from anywhere. A binary has only one. */
  command: string[];
  /** Where the long names go. pip and npm need none, as they make them themselves. */
  binFolder?: string;
  /** The user's folder for desktop entries and icons, on Linux. */
  dataFolder: string;
}

/** The installation that is running, with its long names in `binFolder` if that is given. */
export function findInstallation(binFolder?: string): Installation {
  const { XDG_DATA_HOME: data = "" } = process.env;
  const dataFolder = isAbsolute(data) ? data : join(homedir(), ".local", "share");
  const common = { platform: process.platform, dataFolder };
  if (!("Deno" in globalThis)) {
    return { ...common, command: [process.execPath, realpathSync(process.argv[1])], binFolder };
  }
  // pip makes the long names, and its launcher finds Deno again after an upgrade.
  const python = process.env.GUI_IMAGE_STUDIO_LAUNCHER;
  if (python) return { ...common, command: [python, "-m", "gui_image_studio"], binFolder };
  const deno = Deno.execPath();
  if (Deno.build.standalone) {
    return { ...common, command: [deno], binFolder: binFolder ?? dirname(deno) };
  }
  const { mainModule } = Deno;
  // A URL would otherwise run with the settings of whichever project the user is in.
  const main = mainModule.startsWith("file:")
    ? [fileURLToPath(mainModule)]
    : ["--no-config", mainModule];
  return {
    ...common,
    command: [deno, "run", "-A", ...main],
    binFolder: binFolder ?? folderOfShim() ?? join(homedir(), ".local", "bin"),
  };
}

/** Whether a shell finds the programs in this folder. */
export function isOnPath(folder: string): boolean {
  return pathFolders().some((each) => resolve(each) === folder);
}

/** Where `deno install` put the script that starts us. */
function folderOfShim(): string | undefined {
  return pathFolders().find((folder) => statIfAny(join(folder, PROGRAM))?.kind === "file");
}

function pathFolders(): string[] {
  return (process.env.PATH ?? "").split(delimiter).filter(isAbsolute);
}
