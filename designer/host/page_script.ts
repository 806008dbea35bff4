// The binaries and the npm package have scripts/bundled/page_script.ts in place of this.
import { cachedBundle } from "./bundle.ts";
import { userFolders } from "./user_folders.ts";

/** The script of the designer's page. */
export function pageScript(): Promise<string> {
  return cachedBundle(userFolders().cache);
}
