// Takes the place of designer/host/page_script.ts in the bundle.
import { readPackageFile } from "./read_package_file.ts";

/** The script of the designer's page. */
export async function pageScript(): Promise<string> {
  return new TextDecoder().decode(await readPackageFile("page.js.txt"));
}
