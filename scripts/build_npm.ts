// Builds dist/npm, which package.json points into. npm runs this before it packs the repository or
// installs it from git.
import { join } from "node:path";
import { buildOnce } from "./packaging/build_cache.ts";
import { bundle, completeForPackage } from "./packaging/bundle.ts";
import { ROOT } from "./packaging/project.ts";

const folder = join(ROOT, "dist", "npm");
await bundle(folder);
await completeForPackage(folder);
await buildOnce("declarations", join(folder, "types"), async (types) => {
  // TypeScript takes seconds to load.
  (await import("./packaging/declarations.ts")).writeDeclarations(types);
});
