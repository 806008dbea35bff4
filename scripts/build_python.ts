// Writes the generated files of the Python package into a folder. python/build_hook.py runs this
// whenever pip or uv builds the wheel.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeImageModules } from "./packaging/built_in_images.ts";
import { bundle, completeForPackage, hideImports } from "./packaging/bundle.ts";

const [packageFolder] = Deno.args;
const folder = join(packageFolder, "_bundle");
await bundle(folder);
await completeForPackage(folder);
await hideImports(folder);
await writeImageModules(packageFolder);

// The cache of drawn icons tells by this whether another build wrote an entry.
const hash = createHash("sha256");
for (const name of readdirSync(folder).sort()) {
  hash.update(name.endsWith(".js") ? readFileSync(join(folder, name)) : name);
}
await Deno.writeTextFile(join(folder, "build.txt"), hash.digest("hex").slice(0, 16));
