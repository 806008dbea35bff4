// Turns the page's source, on disk or behind a URL, into one script with `deno bundle`.
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { StudioError } from "../../lib/base/errors.ts";
import { writeFileAtomically } from "../../lib/output/atomic_file.ts";

const ENTRY = new URL("../ui/main.tsx", import.meta.url);

// The project's own deno.json is out of reach when it runs from a URL, and the one in the working
// folder belongs to somebody else.
const CONFIG = JSON.stringify({
  compilerOptions: { jsx: "react-jsx", jsxImportSource: "npm:preact@10.29.8" },
  nodeModulesDir: "none",
  lock: false,
});

/** What the cache holds. The digest is of the sources, as they were when the script was made. */
interface Bundle {
  sources: string[];
  digest: string;
  script: string;
}

/** The page as one script, with its styles in it. */
export function bundlePage(): Promise<string> {
  return deno("bundle", "--platform=browser", "--minify");
}

/** The same as {@link bundlePage}, but made again only when a source file has changed. */
export async function cachedBundle(cacheFolder: string): Promise<string> {
  const path = join(cacheFolder, `page-${digest([ENTRY.href])}.json`);
  try {
    // A new import changes a file that is listed already, so the list itself need not be made again.
    const cached: Bundle = JSON.parse(await readFile(path, "utf8"));
    if (cached.digest === await digestOfFiles(cached.sources)) return cached.script;
  } catch {
    // There is no bundle yet, or one of its sources is gone.
  }

  const sources = await sourceFiles();
  const bundle = { sources, digest: await digestOfFiles(sources), script: await bundlePage() };
  try {
    writeFileAtomically(path, JSON.stringify(bundle satisfies Bundle));
  } catch {
    // With a read-only home the page is bundled at every start.
  }
  return bundle.script;
}

async function sourceFiles(): Promise<string[]> {
  const graph: { modules: { local?: string }[] } = JSON.parse(await deno("info", "--json"));
  return graph.modules.flatMap(({ local }) => local ?? []);
}

async function digestOfFiles(paths: readonly string[]): Promise<string> {
  const contents = await Promise.all(paths.map((path) => readFile(path)));
  return digest([Deno.version.deno, CONFIG, ...contents]);
}

function digest(parts: (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part).update("\0");
  return hash.digest("hex").slice(0, 16);
}

async function deno(...args: string[]): Promise<string> {
  const folder = await Deno.makeTempDir({ prefix: "gui-image-studio-" });
  try {
    const config = join(folder, "deno.json");
    await Deno.writeTextFile(config, CONFIG);
    const remote = ENTRY.protocol === "file:" ? [] : [`--allow-import=${ENTRY.host}`];
    const { success, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
      args: [...args, "--quiet", "--config", config, ...remote, ENTRY.href],
      cwd: folder,
      env: { NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1" },
      stdin: "null",
    }).output();
    const text = new TextDecoder();
    if (success) return text.decode(stdout);
    throw new StudioError(`cannot bundle the designer's page:\n${text.decode(stderr).trim()}`);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}
