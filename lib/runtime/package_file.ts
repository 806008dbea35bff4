import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

/**
 * The path of a file inside an npm package, such as a wasm module or a font.
 *
 * Deno only resolves packages that some module has imported, so import a script or the
 * `package.json` of the package first.
 *
 * @param specifier In the form `npm:name@version/path`, written out as one string literal.
 */
export function packageFilePath(specifier: string): string {
  if ("Deno" in globalThis) return fileURLToPath(import.meta.resolve(specifier));
  return createRequire(import.meta.url).resolve(specifier.replace(/^npm:(@?[^@]+)@[^/]+/, "$1"));
}

/** The content of a file inside an npm package; see {@link packageFilePath}. */
export async function readPackageFile(specifier: string): Promise<Uint8Array<ArrayBuffer>> {
  return await readFile(packageFilePath(specifier)) as Uint8Array<ArrayBuffer>;
}
