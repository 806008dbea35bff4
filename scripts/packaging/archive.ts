import { readdirSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "npm:fflate@0.8.4";

/** Packs a flat folder as a `.zip`, or as a `.tar.gz`, which keeps a binary executable. */
export async function writeArchive(folder: string, archive: string): Promise<void> {
  const names = readdirSync(folder).sort();
  if (archive.endsWith(".zip")) {
    const files = names.map((name) => [name, Deno.readFileSync(join(folder, name))] as const);
    return Deno.writeFile(archive, zipSync(Object.fromEntries(files)));
  }
  const tar = new Deno.Command("tar", { args: ["-czf", archive, ...names], cwd: folder });
  if (!(await tar.spawn().status).success) throw new Error(`tar could not write ${archive}`);
}
