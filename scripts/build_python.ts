// Writes the generated files of the Python package into a folder. python/build_hook.py runs this
// whenever pip or uv builds the wheel.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { writeImageModules } from "./packaging/built_in_images.ts";
import { bundle, completeForPackage } from "./packaging/bundle.ts";

const [packageFolder] = Deno.args;
const folder = join(packageFolder, "_bundle");
await bundle(folder);
await completeForPackage(folder);
await writeImageModules(packageFolder);

// Before it starts, Deno reads every script that an `import()` of a literal could lead to. The
// other builds need to see those; here, hiding them makes every command start sooner.
for (const name of readdirSync(folder).filter((name) => name.endsWith(".js"))) {
  const script = await Deno.readTextFile(join(folder, name));
  const hidden = script.replace(/\bimport\(("\.\/[\w-]+\.js")\)/g, "import(String($1))");
  await Deno.writeTextFile(join(folder, name), hidden);
}
