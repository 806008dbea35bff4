// Lets the many builds of one test run share their slow steps.
import { createHash } from "node:crypto";
import { cpSync, existsSync, globSync, mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./project.ts";

/** Names the folder of the cache. Without it, nothing is cached. */
export const BUILD_CACHE_VARIABLE = "GUI_IMAGE_STUDIO_BUILD_CACHE";

const SOURCES = [
  "{cli,lib,designer,scripts}/**/*.{ts,tsx,css,py,txt}",
  "mod.ts",
  "deno.{json,lock}",
];

/**
 * Has `build` fill a folder, or copies what it has made before from the same source files. So a copy
 * of the source that lacks a file is built afresh, and fails.
 */
export async function buildOnce(
  name: string,
  folder: string,
  build: (folder: string) => Promise<void> | void,
): Promise<void> {
  const cache = Deno.env.get(BUILD_CACHE_VARIABLE);
  if (!cache) {
    mkdirSync(folder, { recursive: true });
    return await build(folder);
  }
  const entry = join(cache, `${name}-${sourceDigest()}`);
  using lock = await Deno.open(`${entry}.lock`, { create: true, write: true });
  await lock.lock(true);
  if (!existsSync(entry)) {
    const draft = `${entry}.draft`;
    rmSync(draft, { recursive: true, force: true });
    mkdirSync(draft);
    await build(draft);
    renameSync(draft, entry);
  }
  cpSync(entry, folder, { recursive: true });
}

function sourceDigest(): string {
  const hash = createHash("sha256").update(Deno.version.deno);
  for (const path of globSync(SOURCES, { cwd: ROOT }).sort()) {
    hash.update(`${path}\0`).update(readFileSync(join(ROOT, path)));
  }
  return hash.digest("hex").slice(0, 16);
}
