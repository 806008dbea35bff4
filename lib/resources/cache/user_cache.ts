import { childPath, isAbsolutePath } from "../../runtime/paths.ts";
import { runtime } from "../../runtime/runtime.ts";
import { buildId } from "./build_id.ts";
import { Cache } from "./cache.ts";
import { DiskStore } from "./disk_store.ts";

/** The cache in the user's cache folder, unless it is turned off or this program cannot have one. */
export function userCache(): Cache | undefined {
  const isOff = !/^(0|false|)$/i.test(runtime.env("GUI_IMAGE_STUDIO_NO_CACHE") ?? "");
  const parent = isOff ? undefined : userCacheFolder();
  const folder = parent && childPath(parent, "builds");
  if (!folder || !runtime.mayAccess(folder, "read") || !runtime.mayAccess(folder, "write")) {
    return undefined;
  }
  const build = buildId();
  return build === undefined ? undefined : new Cache(new DiskStore(folder), build);
}

/**
 * The folder for all that this program caches, if the environment names a home for it. The Python
 * package keeps its stock icons there too.
 */
export function userCacheFolder(): string | undefined {
  const below = (variable: string, ...names: string[]): string | undefined => {
    const start = runtime.env(variable) ?? "";
    return isAbsolutePath(start) ? names.reduce(childPath, start) : undefined;
  };
  return below("XDG_CACHE_HOME", "gui-image-studio") ??
    (runtime.windows
      ? below("LOCALAPPDATA", "gui-image-studio", "Cache")
      : below("HOME", runtime.macos ? "Library/Caches" : ".cache", "gui-image-studio"));
}
