import assert from "node:assert/strict";
import { globSync } from "node:fs";
import ts from "typescript";
import manifest from "../../package.json" with { type: "json" };
import { LONG_NAMED } from "../../cli/commands.ts";
import { VERSION } from "../../lib/version.ts";
import { smokeTest } from "../../scripts/smoke.ts";
import { entriesIn } from "../generate/cache.ts";
import { scratch } from "../support/folders.ts";
import { cli, program, ROOT, testWith } from "../support/programs.ts";
import { commitSource, copySource, must } from "./support.ts";

const NEEDS = [program("npm"), program("git")];

const CONSUMER = `
import { applyEffect, decodeImage, encodeImage, generate, InputError } from "gui-image-studio";
import { createBitmap, type GenerateResult, stillImage } from "gui-image-studio";

const turned = applyEffect(createBitmap(3, 2), "rotate", { angle: 90 });
const { width } = await decodeImage(await encodeImage(stillImage(turned), "webp"));
const result: GenerateResult = await generate({ folder: "icons", output: "icons.py" });
console.log(width, result.images, new InputError("", []) instanceof Error);

// @ts-expect-error The names of formats are checked.
export const wrong = () => generate({ folder: "icons", formats: ["pgn"] });
`;

/** Installs the package into an empty project. */
async function install(dir, project, source) {
  dir.write(`${project}/package.json`, '{ "type": "module" }');
  await must("npm", ["install", "--no-audit", "--no-fund", source], { cwd: dir.at(project) });
  assert.deepEqual(dir.list(`${project}/node_modules`), [
    ".bin",
    ".package-lock.json",
    manifest.name,
  ]);
}

/** Uses the package in every way, in the project `app`. */
async function use(dir) {
  const inApp = { cwd: dir.at("app") };
  const bin = (name) => dir.at("app/node_modules/.bin", name);
  await smokeTest([bin("gui-image-studio")]);

  await must("cp", ["-r", `${ROOT}examples/icons`, "icons"], inApp);
  const fromDeno = await cli(["generate", "-f", "icons", "-o", "-"], inApp);
  const env = { XDG_CACHE_HOME: dir.at("cache"), GUI_IMAGE_STUDIO_NO_CACHE: "" };
  for (const cache of ["empty", "warm"]) {
    await must(bin("gui-image-studio-generate"), ["-f", "icons"], { ...inApp, env });
    assert.equal(dir.text("app/embedded_images.py"), fromDeno.stdout, cache);
    assert.notDeepEqual(entriesIn(dir.at("cache")), []);
  }

  dir.write("app/main.ts", CONSUMER);
  const compiler = ts.createProgram([dir.at("app/main.ts")], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
  });
  const faults = ts.getPreEmitDiagnostics(compiler)
    .map((fault) => `${fault.file?.fileName}: ${JSON.stringify(fault.messageText)}`);
  assert.deepEqual(faults, []);
  compiler.emit();
  assert.equal(await must("node", ["main.js"], inApp), "2 10 true\n");
}

Deno.test("package.json has the program's version and long names", () => {
  assert.equal(manifest.version, VERSION);
  const names = ["gui-image-studio", ...LONG_NAMED.map((name) => `gui-image-studio-${name}`)];
  assert.deepEqual(Object.keys(manifest.bin), names.sort());
});

testWith(
  NEEDS,
  "the npm tarball works under Node, and names no folder of this machine, and a git URL gives the same",
  async () => {
    using dir = scratch();
    copySource(dir.at("source"));
    await must(Deno.execPath(), ["task", "pack:npm"], { cwd: dir.at("source") });
    await install(dir, "app", dir.at(`source/dist/${manifest.name}-${VERSION}.tgz`));
    await use(dir);

    const installed = `app/node_modules/${manifest.name}`;
    assert.deepEqual(dir.list(installed), ["LICENSE", "README.md", "dist", "package.json"]);
    assert.equal(JSON.parse(dir.text(`${installed}/package.json`)).scripts, undefined);
    for (const name of globSync("**/*.{js,ts,txt}", { cwd: dir.at(installed) })) {
      assert.ok(!dir.text(`${installed}/${name}`).includes(ROOT), name);
      assert.doesNotMatch(
        dir.text(`${installed}/${name}`),
        /\/deno\/npm\/|gui-image-studio-test/,
        name,
      );
    }
    const notices = dir.text(`${installed}/dist/npm/THIRD_PARTY_NOTICES.txt`);
    for (const name of ["imagescript", "preact", "lucide", "SIL OPEN FONT LICENSE", "resvg"]) {
      assert.ok(notices.includes(name), name);
    }
    assert.doesNotMatch(notices, /playwright|fast-check/);

    await install(dir, "from git", await commitSource(dir.at("repository")));
    // Only the repository's package.json has scripts.
    const folders = ["app", "from git"].map((project) => dir.at(project, "node_modules"));
    await must("diff", [
      "--recursive",
      "--exclude=package.json",
      "--exclude=.package-lock.json",
      ...folders,
    ]);
    assert.equal(
      await must(`${folders[1]}/.bin/gui-image-studio`, ["-V"]),
      `gui-image-studio ${VERSION}\n`,
    );
  },
);
