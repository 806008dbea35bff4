// The binaries and the npm package have scripts/bundled/read_package_file.ts in place of this.
import { PACKAGE_FILES, type PackageFile } from "./package_files.ts";

/** The content of a file inside an npm package, such as a wasm module, a font or an icon set. */
export async function readPackageFile(name: PackageFile): Promise<Uint8Array<ArrayBuffer>> {
  const specifier = PACKAGE_FILES[name];
  // Without our lock file, as when run from a URL, Deno fetches a package once it is imported.
  if (!import.meta.resolve(specifier).startsWith("file:")) {
    const [npmPackage] = /^npm:.[^@]*@[^/]+/.exec(specifier)!;
    await import(`${npmPackage}/package.json`, { with: { type: "json" } });
  }
  return await Deno.readFile(new URL(import.meta.resolve(specifier)));
}
