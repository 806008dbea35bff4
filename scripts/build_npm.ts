// Builds dist/npm, which package.json points into. npm runs this before it packs the repository or
// installs it from git.
import { join } from "node:path";
import { LONG_NAMED, PROGRAM } from "../cli/commands.ts";
import { bundle, MAIN } from "./packaging/bundle.ts";
import { writeDeclarations } from "./packaging/declarations.ts";
import { thirdPartyNotices } from "./packaging/notices.ts";
import { ROOT } from "./packaging/project.ts";

const folder = join(ROOT, "dist", "npm");
await bundle(folder);
writeDeclarations(join(folder, "types"));
await Deno.writeTextFile(join(folder, "THIRD_PARTY_NOTICES.txt"), await thirdPartyNotices());

// On Windows npm starts a bin by its file's path, so each long name needs a file of that name.
for (const command of LONG_NAMED) {
  const script = `#!/usr/bin/env node\nimport "./${MAIN}";\n`;
  await Deno.writeTextFile(join(folder, `${PROGRAM}-${command}.js`), script, { mode: 0o755 });
}
