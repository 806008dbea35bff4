// Deno's bundler makes a chunk for each set of entries that share some code, and a runtime takes about
// half a millisecond to load a file, however small. Rollup can be told which chunks to make.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { rollup } from "@rollup/wasm-node";

/**
 * Joins the chunks of a bundle that are loaded together.
 *
 * @param entries The scripts that keep their names.
 * @param groups By a new chunk's name, which scripts go into it.
 */
export async function mergeChunks(
  folder: string,
  entries: readonly string[],
  groups: Record<string, (name: string, script: string) => boolean>,
): Promise<void> {
  const scripts = readdirSync(folder).filter((name) => name.endsWith(".js")).sort();
  const build = await rollup({
    input: entries.map((name) => join(folder, name)),
    external: /^node:/,
    // Rollup's own resolver lists the folder for every import, which takes most of the build's time.
    plugins: [{ name: "flat folder", resolveId: (source) => resolve(folder, source) }],
    treeshake: false,
    logLevel: "silent",
  });
  // Rollup adds to such a chunk all that its scripts import, unless an earlier chunk has that.
  const manualChunks = Object.fromEntries(
    Object.entries(groups).map(([group, belongs]) => {
      const members = scripts.filter((name) =>
        belongs(name, readFileSync(join(folder, name), "utf8"))
      );
      if (members.length === 0) throw new Error(`the bundle has no script for ${group}`);
      return [group, members.map((name) => join(folder, name))];
    }),
  );
  const { output } = await build.generate({ manualChunks, minifyInternalExports: false });
  await build.close();
  for (const name of scripts) rmSync(join(folder, name));
  for (const file of output) {
    if (file.type === "chunk") await Deno.writeTextFile(join(folder, file.fileName), file.code);
  }
}
