// The binaries and the npm package replace this module with one that holds `bundlePage()`'s result.
import { cachedBundle } from "./bundle.ts";
import { userFolders } from "./user_folders.ts";

/** The script of the designer's page. */
export function pageScript(): Promise<string> {
  return cachedBundle(userFolders().cache);
}
