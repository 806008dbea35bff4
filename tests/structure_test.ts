import assert from "node:assert/strict";
import { existsSync, globSync } from "node:fs";
import { posix } from "node:path";
import { scratch } from "./support/folders.ts";
import { RED, solid } from "./support/images.ts";
import { ROOT, run } from "./support/programs.ts";

const read = (path) => Deno.readTextFileSync(ROOT + path);
const SOURCES = ["mod.ts", ...globSync("{cli,lib,designer,scripts}/**/*.{ts,tsx}", { cwd: ROOT })];

/** A file without its comments, which may hold examples. */
const codeOf = (file) => read(file).replace(/^\s*(\/\/|\/?\*).*/gm, "");

/** What a file imports: a path from the root, or a package. */
function importsOf(file) {
  const code = codeOf(file);
  const pattern = /(^(?:import|export)\b[^;"`=]*?from |^import |\bimport\(\s*)"([^"]+)"/gm;
  return [...code.matchAll(pattern)].map(({ 1: start, 2: name, index }) => ({
    target: name.startsWith(".") ? posix.join(posix.dirname(file), name) : name,
    isStatic: !start.includes("(") && !/^\w+ type /.test(start),
    isType: /^\w+ type /.test(start) || code.slice(0, index).endsWith("typeof "),
  }));
}

/** A folder imports only from itself and from those before it. */
const ORDER = [
  ...[
    "base/",
    "version.ts",
    "image.ts",
    "effects/",
    "runtime/",
    "codecs/",
    "ink/",
    "svg/",
    "decode.ts",
    "resources/",
    "output/",
    "targets/",
    "icons/",
    "project/",
    "generate/",
    "qt/",
    "process/",
    "samples/",
    "app_icon/",
    "extract/",
    "inspect/",
    "twins/",
    "config/",
  ].map((name) => `lib/${name}`),
  "mod.ts",
  "designer/",
  "cli/",
  "scripts/",
];

/** What the files of a folder may not import besides. */
const FORBIDDEN = {
  "lib/base/": /^(node|npm):/,
  "lib/effects/": /^node:/,
  "designer/editor/": /^(node:|designer\/(ui|host)\/|lib\/runtime\/)/,
  "designer/host/": /^designer\/ui\//,
};

Deno.test("imports point one way", () => {
  const placeOf = (path) => ORDER.findIndex((start) => path.startsWith(start));
  const wrong = SOURCES.filter((file) => placeOf(file) < 0);
  for (const file of SOURCES) {
    const [, forbidden] = Object.entries(FORBIDDEN).find(([start]) => file.startsWith(start)) ?? [];
    for (const { target } of importsOf(file)) {
      const isWrong = placeOf(target) > placeOf(file) ||
        target.startsWith("tests/") && !file.startsWith("scripts/");
      if (isWrong || forbidden?.test(target)) wrong.push(`${file} -> ${target}`);
    }
  }
  assert.deepEqual(wrong, []);
});

Deno.test("no import is hidden from the compiler", () => {
  const computed = SOURCES.filter((file) => /\bimport\((?!\s*"[^"]+"\s*\))/.test(codeOf(file)));
  // These import a codec's script anew, and a package that holds only data.
  assert.deepEqual(computed.filter((file) => !file.startsWith("scripts/")).sort(), [
    "lib/codecs/wasm.ts",
    "lib/runtime/read_package_file.ts",
  ]);
});

Deno.test("no file of the command line imports one that leads back to it", () => {
  const looping = SOURCES.filter((file) => file.startsWith("cli/")).filter((file) =>
    importsOf(file).some(({ target, isType }) =>
      (!isType || file.startsWith("cli/commands/")) &&
      reachedFrom(target, (each) => !each.isType).includes(file)
    )
  );
  assert.deepEqual(looping, []);
});

Deno.test("each npm package is named in one version", () => {
  const texts = [...SOURCES, "deno.json", ...globSync("tests/**/*.ts", { cwd: ROOT })].map(read);
  const named = new Set(texts.join().match(/(?<=npm:)(@[\w.-]+\/)?[\w.-]+@\d[\w.-]*/g));
  const byPackage = Map.groupBy(named, (text) => text.slice(0, text.lastIndexOf("@")));
  assert.ok(byPackage.size > 10);
  assert.deepEqual([...byPackage.values()].filter((versions) => versions.length > 1), []);
});

/** A file and all that it imports, if one follows these imports. */
function reachedFrom(entry, follows) {
  const reached = new Set([entry]);
  for (const file of reached) {
    if (!SOURCES.includes(file)) continue;
    for (const { target } of importsOf(file).filter(follows)) reached.add(target);
  }
  return [...reached];
}

Deno.test("generate on PNGs loads no node: module and no npm package", async () => {
  using dir = scratch({ "in/a.png": solid(RED) });
  // Deno's coverage names every file that ran. The second run finds a module to replace.
  for (const flags of [[], [`--coverage=${dir.at("ran")}`]]) {
    const args = ["run", "-A", "--quiet", ...flags, `${ROOT}cli/main.ts`, "generate", "-f", "in"];
    assert.equal((await run(Deno.execPath(), args, { cwd: dir.path })).code, 0);
  }
  const ran = dir.list("ran").filter((name) => name.endsWith(".json"))
    .map((name) => JSON.parse(dir.text(`ran/${name}`)).url)
    .map((url) => decodeURIComponent(url).replace(`file://${ROOT}`, ""))
    .filter((path) => SOURCES.includes(path));
  assert.ok(ran.includes("lib/resources/pack.ts") && !ran.includes("lib/decode.ts"));
  const slow = ran.flatMap((file) =>
    importsOf(file).filter(({ target, isStatic }) => isStatic && /^(node|npm):/.test(target))
      .map(({ target }) => `${file} -> ${target}`)
  );
  assert.deepEqual(slow, []);
});

Deno.test("the designer's page imports nothing that needs a runtime", () => {
  const seen = reachedFrom("designer/ui/main.tsx", ({ isType }) => !isType);
  assert.ok(seen.includes("lib/targets/target.ts"));
  assert.deepEqual(seen.filter((name) => /^(node:|lib\/runtime\/)/.test(name)), []);
});

Deno.test("a pool's worker awaits nothing before it listens", () => {
  const workers = SOURCES.filter((file) => /^serveTask\(/m.test(read(file)));
  const loaded = new Set(workers.flatMap((file) => reachedFrom(file, ({ isStatic }) => isStatic)));
  const awaits = (file) =>
    SOURCES.includes(file) &&
    /^(?![\s/])(?!.*=>).*\bawait /m.test(read(file).replace(/"[^"\n]*"/g, ""));
  assert.ok(workers.length >= 4 && awaits("cli/main.ts"));
  assert.deepEqual([...loaded].filter(awaits), []);
});

Deno.test("every link in the docs leads to a file and a heading", () => {
  const anchorOf = (title) => title.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-");
  const broken = [];
  for (const page of globSync(["*.md", "docs/**/*.md"], { cwd: ROOT })) {
    for (const [link, file, anchor] of read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)) {
      const path = file ? posix.join(posix.dirname(page), file) : page;
      const anchors = () => [...read(path).matchAll(/^#+ (.*)/gm)].map((each) => anchorOf(each[1]));
      if (!existsSync(ROOT + path) || anchor && !anchors().includes(anchor)) {
        broken.push(`${page}: ${link}`);
      }
    }
  }
  assert.deepEqual(broken, []);
});
