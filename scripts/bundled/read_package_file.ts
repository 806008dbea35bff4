// Takes the place of lib/runtime/read_package_file.ts in the bundle.

/** The content of a file in the bundle's `assets` folder. */
export async function readPackageFile(name: string): Promise<Uint8Array> {
  const url = new URL(`./assets/${name}`, import.meta.url);
  // Deno's Node layer takes longer to load than a codec does.
  return "Deno" in globalThis
    ? Deno.readFile(url)
    : (await import("node:fs/promises")).readFile(url);
}
