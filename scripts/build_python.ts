// Writes the generated files of the Python package into a folder. python/build_hook.py runs this
// whenever pip or uv builds the wheel.
import { join } from "node:path";
import { writeImageModules } from "./packaging/built_in_images.ts";
import { bundle, completeForPackage, hideImports } from "./packaging/bundle.ts";

const [packageFolder] = Deno.args;
const folder = join(packageFolder, "_bundle");
await bundle(folder);
await completeForPackage(folder);
await hideImports(folder);
await writeImageModules(packageFolder);
