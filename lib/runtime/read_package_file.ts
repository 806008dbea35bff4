// The binaries and the npm package have scripts/bundled/read_package_file.ts in place of this.
import { PACKAGE_FILES, type PackageFile } from "./package_files.ts";

/** The content of a file inside an npm package, such as a wasm module, a font or an icon set. */
export async function readPackageFile(name: PackageFile): Promise<Uint8Array<ArrayBuffer>> {
  const specifier = PACKAGE_FILES[name];
  const read = async () => await Deno.readFile(new URL(import.meta.resolve(specifier)));
  return await read().catch(async (error) => {
    if (error instanceof Deno.errors.NotCapable) throw error;
    // Without our lock file, as when run from a URL, Deno fetches a package once it is imported.
    const [npmPackage] = /^npm:.[^@]*@[^/]+/.exec(specifier)!;
    await import(`${npmPackage}/package.json`, { with: { type: "json" } });
    return await read();
  });
}
