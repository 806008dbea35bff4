// Builds dist/npm, which package.json points into. npm runs this before it packs the repository or
// installs it from git.
import { join } from "node:path";
import { bundle, completeForPackage } from "./packaging/bundle.ts";
import { writeDeclarations } from "./packaging/declarations.ts";
import { ROOT } from "./packaging/project.ts";

const folder = join(ROOT, "dist", "npm");
await bundle(folder);
await completeForPackage(folder);
writeDeclarations(join(folder, "types"));
