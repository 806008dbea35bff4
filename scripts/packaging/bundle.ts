// The program as one folder of plain JavaScript that needs no package. Deno and Node both run it, so
// it is the content of the npm package and the wheel, and the binaries' payload.
import { createHash } from "node:crypto";
import { copyFileSync, globSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { LONG_NAMED, PROGRAM } from "../../cli/commands.ts";
import { bundlePage } from "../../designer/host/bundle.ts";
import { WINDOW_LIBRARIES } from "../../designer/host/window_library.ts";
import { PACKAGE_FILES, type PackageFile } from "../../lib/runtime/package_files.ts";
import { buildId } from "../bundled/build_id.ts";
import { buildOnce } from "./build_cache.ts";
import { mergeChunks } from "./merge_chunks.ts";
import { thirdPartyNotices } from "./notices.ts";
import { deno, inScratchFolder, ROOT } from "./project.ts";

/** The bundle's entry for the command line. */
export const MAIN = `${PROGRAM}.js`;

/** Modules that only work in the source tree. Each has a namesake in scripts/bundled. */
const REPLACED = [
  "lib/runtime/read_package_file.ts",
  "lib/resources/cache/build_id.ts",
  "designer/host/page_script.ts",
];

const LOADED_TOGETHER = {
  // Every script imports the bundler's helpers, also Node's runtime, for which the next chunk waits.
  helpers: (_: string, script: string) => /^var __require;$/m.test(script),
  // The start of the main job, none of which imports a `node:` module.
  generate: (name: string) => /^generate(_action)?-/.test(name),
  svg: (_: string, script: string) => script.includes("\n// lib/svg/pack.ts\n"),
};

const urlOf = (path: string): string => pathToFileURL(join(ROOT, path)).href;

/** Makes the bundle, in place of whatever is in `folder`. `mod.js` is the library's entry. */
export async function bundle(folder: string): Promise<void> {
  rmSync(folder, { recursive: true, force: true });
  await buildOnce("bundle", folder, async (folder) => {
    mkdirSync(join(folder, "assets"));
    await bundleScripts(folder);
    await Deno.writeTextFile(join(folder, "assets", "page.js.txt"), await bundlePage());
  });
  for (const name of Object.keys(PACKAGE_FILES) as PackageFile[]) {
    if (!Object.values(WINDOW_LIBRARIES).includes(name)) addAsset(folder, name);
  }
}

/** Adds what a bundle needs in a package for every system: long names, window libraries, notices. */
export async function completeForPackage(folder: string): Promise<void> {
  // The program learns its name from the path of the file that was started.
  for (const command of LONG_NAMED) {
    const script = `#!/usr/bin/env node\nimport "./${MAIN}";\n`;
    await Deno.writeTextFile(join(folder, `${PROGRAM}-${command}.js`), script, { mode: 0o755 });
  }
  for (const library of Object.values(WINDOW_LIBRARIES)) addAsset(folder, library!);
  await Deno.writeTextFile(join(folder, "THIRD_PARTY_NOTICES.txt"), await thirdPartyNotices());
}

/**
 * For a bundle that `deno run` starts. Before that, Deno reads every script that an `import()` of a
 * literal could lead to, which is all of them. `deno compile` and other bundlers need to see those.
 */
export async function hideImports(folder: string): Promise<void> {
  await editScripts(
    folder,
    (script) => script.replace(/\bimport\((["']\.\/[\w-]+\.js["'])\)/g, "import(String($1))"),
  );
}

/** Copies a file out of its npm package into the bundle. */
export function addAsset(folder: string, name: PackageFile): void {
  const source = fileURLToPath(import.meta.resolve(PACKAGE_FILES[name]));
  copyFileSync(source, join(folder, "assets", name));
}

function bundleScripts(folder: string): Promise<void> {
  return inScratchFolder(async (scratch) => {
    // Entries that lie side by side give a flat output, where every chunk finds every worker.
    const workers = globSync("{lib,designer}/**/*_worker.ts", { cwd: ROOT });
    const entries = [
      [MAIN, `#!/usr/bin/env node\nimport "${urlOf("cli/main.ts")}";`],
      ["mod.js", `export * from "${urlOf("mod.ts")}";`],
      ["icon-server.js", `import "${urlOf("cli/icon_server.ts")}";`],
      ...workers.map((path) => [`${basename(path, ".ts")}.js`, `import "${urlOf(path)}";`]),
    ];
    for (const [name, source] of entries) await Deno.writeTextFile(join(scratch, name), source);

    const imports = Object.fromEntries(
      REPLACED.map((path) => [urlOf(path), urlOf(`scripts/bundled/${basename(path)}`)]),
    );
    await Deno.writeTextFile(join(scratch, "map.json"), JSON.stringify({ imports }));
    await deno(
      "bundle",
      "--quiet",
      "--code-splitting",
      `--config=${join(ROOT, "deno.json")}`,
      `--import-map=${join(scratch, "map.json")}`,
      `--outdir=${folder}`,
      ...entries.map(([name]) => join(scratch, name)),
    );
    await editScripts(folder, (script) => withoutRequire(portable(script)));
    await mergeChunks(folder, entries.map(([name]) => name), LOADED_TOGETHER);
    await fillInBuildId(folder);
  });
}

/** The build cache tells by this digest whether another program wrote an entry. */
async function fillInBuildId(folder: string): Promise<void> {
  const hash = createHash("sha256").update(JSON.stringify(PACKAGE_FILES));
  for (const name of globSync("*.js", { cwd: folder }).sort()) {
    hash.update(readFileSync(join(folder, name)));
  }
  const digest = hash.digest("hex").slice(0, 32);
  let places = 0;
  await editScripts(folder, (script) => script.replace(buildId(), () => (places++, digest)));
  if (places === 0) throw new Error("the bundle has no place for its digest");
}

async function editScripts(folder: string, edit: (script: string) => string): Promise<void> {
  for (const name of readdirSync(folder).filter((name) => name.endsWith(".js"))) {
    const path = join(folder, name);
    await Deno.writeTextFile(path, edit(await Deno.readTextFile(path)));
  }
}

/** Points a script at the bundled workers, and takes this machine's folders out of it. */
function portable(script: string): string {
  return script
    .replace(/(new URL\("\.\/\w+_worker)\.ts"/g, '$1.js"')
    .replace(/^(\/\/ | {2}")\S*\/npm\/[^/\s]+\//gm, "$1npm:")
    .replace(/^\/\/ \S*gui-image-studio-\w+\/\S+\n/gm, "");
}

/**
 * The bundler makes `require` in a chunk that all others import, which would have every command load
 * Deno's Node layer. The one package that needs it gets plain imports instead.
 */
function withoutRequire(script: string): string {
  const required = new Set<string>();
  const body = script
    .replace(
      /^import \{ createRequire as __deno_internal_createRequire .*\n.*\n/m,
      "var __require;\n",
    )
    .replace(/__require\("node:(\w+)"\)/g, (_, name) => (required.add(name), `__node_${name}`));
  if (/\b__require\(/.test(body)) throw new Error("a package requires what is not built into Node");
  return [...required].map((name) => `import __node_${name} from "node:${name}";\n`).join("") +
    body;
}
