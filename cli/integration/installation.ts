import { realpathSync } from "node:fs";
import { homedir } from "node:os";
import { basename, delimiter, dirname, isAbsolute, join, resolve } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { statIfAny } from "../../lib/runtime/read_file.ts";
import { PROGRAM } from "../commands.ts";

/** `-m` would import from the working folder first, and Explorer starts us in the image's. */
const RUN_PACKAGE = "import sys; sys.path = [p for p in sys.path if p]; import runpy; " +
  "runpy.run_module('gui_image_studio', run_name='__main__')";

/** How this program is installed. */
export interface Installation {
  platform: string;
  /** The words that start it from anywhere. A binary has only one. */
  command: string[];
  /** The words for Explorer's menu, if they differ. */
  menuCommand?: string[];
  /** Where the long names go. pip and npm need none, as they make them themselves. */
  binFolder?: string;
  /** The user's folder for desktop entries and icons, on Linux. */
  dataFolder: string;
  /** The user's own folder, on Windows. */
  profile?: string;
}

/** The installation that is running, with its long names in `binFolder` if that is given. */
export function findInstallation(binFolder?: string): Installation {
  const { XDG_DATA_HOME: data = "" } = process.env;
  const dataFolder = isAbsolute(data) ? data : join(homedir(), ".local", "share");
  const common = { platform: process.platform, dataFolder, profile: process.env.USERPROFILE };
  if (!("Deno" in globalThis)) {
    return { ...common, command: [process.execPath, realpathSync(process.argv[1])], binFolder };
  }
  // pip makes the long names, and its launcher finds Deno again after an upgrade.
  const python = process.env.GUI_IMAGE_STUDIO_LAUNCHER;
  if (python) {
    const command = [python, "-m", "gui_image_studio"];
    const menuCommand = [withoutConsole(python), "-c", RUN_PACKAGE];
    return { ...common, command, menuCommand, binFolder };
  }
  if (Deno.build.standalone) {
    const binary = Deno.execPath();
    return { ...common, command: [binary], binFolder: binFolder ?? dirname(binary) };
  }
  const { mainModule } = Deno;
  const main = mainModule.startsWith("file:") ? fileURLToPath(mainModule) : mainModule;
  return {
    ...common,
    // The repository's settings would fetch all that its tests need, and a URL would take the user's.
    command: [...lastingDeno(), "run", "-A", "--no-config", main],
    binFolder: binFolder ?? folderOfShim() ?? join(homedir(), ".local", "bin"),
  };
}

/** Whether a shell finds the programs in this folder. */
export function isOnPath(folder: string): boolean {
  return pathFolders().some((each) => resolve(each) === folder);
}

/** Whether a path lies in the cache of `npx`, which npm may empty at any time. */
export function isInNpxCache(path: string): boolean {
  return /[\\/]_npx[\\/]/.test(path);
}

/** The words that start Deno, also after an upgrade has moved it or npm has emptied its cache. */
function lastingDeno(): string[] {
  const running = Deno.execPath();
  if (isInNpxCache(running)) {
    const { npm_node_execpath: node, npm_execpath: npm } = process.env;
    if (!node || !npm) return [running];
    return [node, join(dirname(npm), "npx-cli.js"), "--yes", `deno@${Deno.version.deno}`];
  }
  // Homebrew, for one, keeps a link on the PATH to a folder that is named after the version.
  const link = pathFolders().map((folder) => join(folder, basename(running)))
    .find((path) => statIfAny(path) && realpathSync(path) === realpathSync(running));
  return [link ?? running];
}

/** python.exe would share the designer's console, and so keep it open. */
function withoutConsole(python: string): string {
  const pythonw = python.replace(/(?<=\\python)(?=\.exe$)/i, "w");
  return statIfAny(pythonw) ? pythonw : python;
}

/** Where `deno install` put the script that starts us. */
function folderOfShim(): string | undefined {
  return pathFolders().find((folder) => statIfAny(join(folder, PROGRAM))?.kind === "file");
}

function pathFolders(): string[] {
  return (process.env.PATH ?? "").split(delimiter).filter(isAbsolute);
}
