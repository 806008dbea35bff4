// The binaries and the npm package have scripts/bundled/read_package_file.ts in place of this.
import { PACKAGE_FILES, type PackageFile } from "./package_files.ts";

/**
 * The content of a file inside an npm package, such as a wasm module or a font.
 *
 * Without our lock file, as when run from a URL, Deno only finds packages that some module has
 * imported. So import a script or the `package.json` of the package first.
 */
export function readPackageFile(name: PackageFile): Promise<Uint8Array<ArrayBuffer>> {
  return Deno.readFile(new URL(import.meta.resolve(PACKAGE_FILES[name])));
}
