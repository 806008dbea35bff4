// Packs dist/npm as the tarball that is published, into dist/.
//
// The repository's package.json needs its `prepare` script for an install from git. In a tarball that
// script cannot run, and npm warns of it at every install, so this one has none.
import { cpSync } from "node:fs";
import { join } from "node:path";
import manifest from "../package.json" with { type: "json" };
import { inScratchFolder, ROOT } from "./packaging/project.ts";
import "./build_npm.ts";

await inScratchFolder(async (folder) => {
  for (const path of [...manifest.files, "README.md", "LICENSE"]) {
    cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  }
  const published = JSON.stringify({ ...manifest, scripts: undefined }, undefined, 2);
  await Deno.writeTextFile(join(folder, "package.json"), `${published}\n`);
  const args = ["pack", "--silent", "--pack-destination", join(ROOT, "dist")];
  const { success } = await new Deno.Command("npm", { args, cwd: folder }).spawn().status;
  if (!success) throw new Error("npm pack failed");
});
