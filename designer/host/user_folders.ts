import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import process from "node:process";
import { userCacheFolder } from "../../lib/resources/cache/user_cache.ts";

/** Where the designer keeps things for the current user. None of the folders need exist yet. */
export interface UserFolders {
  /** What can be made again: the bundled page and the window library. */
  cache: string;
  /** Settings. */
  config: string;
  /** Unsaved work and deleted images. */
  state: string;
}

/** The folders that this platform sets aside for them. The XDG variables count on every platform. */
export function userFolders(): UserFolders {
  const home = homedir();
  const variable = (name: string): string | undefined => {
    const value = process.env[name];
    return value && isAbsolute(value) ? value : undefined;
  };
  const folder = (xdg: string, linux: string, windows: string): string => {
    const usual = process.platform === "darwin"
      ? join(home, "Library", "Application Support")
      : process.platform === "win32"
      ? variable(windows) ?? home
      : join(home, linux);
    return join(variable(xdg) ?? usual, "gui-image-studio");
  };
  const config = folder("XDG_CONFIG_HOME", ".config", "APPDATA");
  const state = folder("XDG_STATE_HOME", ".local/state", "LOCALAPPDATA");
  return { cache: userCacheFolder() ?? state, config, state };
}
