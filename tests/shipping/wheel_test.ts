// The wheel, built and installed by pip and uv with no Node or Deno on the PATH.
import assert from "node:assert/strict";
import { globSync } from "node:fs";
import { parse as parseYaml } from "npm:yaml@2.9.1";
import manifest from "../../package.json" with { type: "json" };
import { LONG_NAMED } from "../../cli/commands.ts";
import { VERSION } from "../../lib/version.ts";
import { smokeTest } from "../../scripts/smoke.ts";
import { scratch } from "../support/folders.ts";
import { RED, solid } from "../support/images.ts";
import {
  cli,
  debianPackage,
  needs,
  program,
  pypiModule,
  pypiPython,
  PYTHON,
  python,
  pythonModule,
  ROOT,
  run,
  testWith,
  which,
  xvfb,
} from "../support/programs.ts";
import { eventually } from "../support/waiting.ts";
import { commitSource, copySource, must } from "./support.ts";

const NAMES = ["gui-image-studio", ...LONG_NAMED.map((name) => `gui-image-studio-${name}`)];
const ICONS = `${ROOT}examples/icons`;
/** These flags are about a terminal, and a function has no use for them. */
const NO_KEYWORD = ["help", "version", "json", "quiet", "verbose", "watch"];

const inSource = (code, args) => python(code, args, { cwd: `${ROOT}python` });

/** A folder to install into. `build` is the environment for that, and `use` the one for after. */
function machine() {
  const dir = scratch({ "project/icons/a.png": solid(RED) });
  Deno.mkdirSync(dir.at("path"));
  Deno.symlinkSync(which("git"), dir.at("path/git"));
  const build = { PATH: dir.at("path") };
  const home = Object.fromEntries(
    ["CACHE", "CONFIG", "DATA", "STATE"].map((kind) => [`XDG_${kind}_HOME`, dir.at("home")]),
  );
  const use = { cwd: dir.at("project"), env: { ...build, ...home, DENO_DIR: dir.at("deno") } };
  return { ...dir, build, use };
}

/** Starts a program, and presses Ctrl-C once `isReady` says so, given its stderr so far. */
async function interrupt(command, args, options, isReady) {
  const streams = { stdin: "null", stdout: "null", stderr: "piped" };
  await using child = new Deno.Command(command, { args, ...options, ...streams }).spawn();
  let stderr = "";
  const sink = new WritableStream({ write: (text) => void (stderr += text) });
  const reading = child.stderr.pipeThrough(new TextDecoderStream()).pipeTo(sink);
  await eventually(() => isReady(stderr));
  child.kill("SIGINT");
  await reading;
  return { code: (await child.status).code, stderr };
}

testWith([program("python3")], "the package has the program's version and Deno's", async () => {
  const version = await inSource("import gui_image_studio as p; print(p.__version__)");
  assert.equal(version, `${VERSION}\n`);
  const [, deno] = /deno@([\d.]+)/.exec(manifest.scripts.prepare);
  assert.ok(Deno.readTextFileSync(`${ROOT}python/build_hook.py`).includes(`"deno==${deno}"`));
  assert.ok(Deno.readTextFileSync(`${ROOT}pyproject.toml`).includes(`"deno>=${deno},`));
  const oldest = "from gui_image_studio._deno import OLDEST; print(*OLDEST, sep='.')";
  assert.equal(await inSource(oldest), `${deno}\n`);
});

for (const command of ["generate", "build"]) {
  testWith([program("python3")], `${command}() has a keyword for each flag`, async () => {
    const { stdout } = await cli([command, "--help"]);
    const flags = [...stdout.matchAll(/^ {2}(?:-\w,| {3}) --([\w-]+)/gm)]
      .map(([, name]) => name.replaceAll("-", "_"))
      .filter((name) => !NO_KEYWORD.includes(name));
    const keywords = await inSource(
      `import gui_image_studio._commands as p, inspect; print(*inspect.signature(p.${command}).parameters)`,
    );
    assert.deepEqual(
      keywords.trim().split(" ").sort(),
      flags.sort(),
      `add the keyword to ${command}() in python/gui_image_studio/_commands.py`,
    );
  });
}

testWith(
  [
    pythonModule("ensurepip", "python3-venv"),
    needs.xvfb,
    ...["git", "xdotool"].map((name) => program(name)),
    debianPackage("libwebkitgtk-6.0-4"),
  ],
  "pip installs from a git URL",
  async (t) => {
    using dir = machine();
    const { use } = dir;
    const bin = (name) => dir.at("a venv/bin", name);
    await must(PYTHON, ["-m", "venv", dir.at("a venv")]);
    await must(bin("pip"), ["install", await commitSource(dir.at("source"))], { env: dir.build });
    const [bundle] = globSync(dir.at("a venv/lib/*/site-packages/gui_image_studio/_bundle"));
    const withEnv = (env) => ({ ...use, env: { ...use.env, ...env } });

    await t.step("every command works, and fetches nothing", async () => {
      const variables = Object.entries(use.env).map((pair) => pair.join("="));
      await smokeTest([which("env"), ...variables, bin("gui-image-studio")]);
      assert.deepEqual(globSync("{npm,remote}/*", { cwd: dir.at("deno") }), []);
      for (const name of NAMES) {
        assert.match(await must(bin(name), ["--help"], use), new RegExp(`Usage: ${name} `));
      }
      const asModule = await must(bin("python"), ["-m", "gui_image_studio.generator", "-h"], use);
      assert.match(asModule, /Usage: gui-image-studio-generate /);
    });

    await t.step("output and exit codes are the source's, in any project", async () => {
      dir.write("project/deno.json", "{ not JSON");
      dir.write("project/package.json", '{ "type": "commonjs", "dependencies": { "a": "x:" } }');
      dir.write("project/deno.py", "");
      const lines = [["generate", "-f", ICONS, "-o", "-", "--quiet"], ["inspect", "é '\"%"], ["?"]];
      for (const words of lines) {
        const expected = await cli(words, { cwd: dir.path });
        assert.deepEqual(await run(bin("gui-image-studio"), words, use), expected);
        assert.deepEqual(
          await run(bin("python"), ["-m", "gui_image_studio", ...words], use),
          expected,
        );
      }
    });

    await t.step("Ctrl-C ends a watch", async () => {
      const hasWritten = () => dir.list("project").includes("embedded_images.py");
      const watch = bin("gui-image-studio-generate");
      assert.equal((await interrupt(watch, ["-f", "icons", "--watch"], use, hasWritten)).code, 130);
    });

    await t.step("the hooks of pre-commit run", async () => {
      dir.write("project/gui-image-studio.yml", "resources: [{ folder: icons, output: build.py }]");
      const args = { build: [], generate: ["--folder", "icons", "--output", "generate.py"] };
      const hooks = parseYaml(dir.text("source/.pre-commit-hooks.yaml"));
      assert.deepEqual(hooks.map(({ id }) => id), Object.keys(args));
      for (const { id, entry } of hooks) {
        const [name, ...words] = entry.split(" ");
        assert.equal(await must(bin(name), [...words, ...args[id]], use), "");
        assert.match(dir.text(`project/${id}.py`), /"a\.png"/);
      }
    });

    await t.step("a build script", async () => {
      await must(bin("python"), [`${ROOT}tests/shipping/build_script.py`], use);
    });

    await t.step("the designer has a window, or without its library the browser", async () => {
      await using screen = await xvfb();
      const options = withEnv({ ...screen.env, WAYLAND_DISPLAY: "", GTK_A11Y: "none" });
      const open = (isReady) =>
        interrupt(bin("gui-image-studio-designer"), ["icons/a.png"], options, isReady);
      const search = ["search", "--name", "^a.png - GUI Image Studio$"];
      const hasWindow = async () => (await run("xdotool", search, screen)).code === 0;
      assert.equal((await open(hasWindow)).code, 130);

      for (const library of globSync(`${bundle}/assets/webview*`)) Deno.removeSync(library);
      const { stderr } = await open((text) => text.includes("until you press Ctrl-C"));
      assert.match(stderr, /using the browser.*lacks the window library/);
    });

    await t.step(
      "without PyPI's Deno one on the PATH serves, or the way out is named",
      async () => {
        Deno.mkdirSync(dir.at("new"));
        Deno.renameSync(bin("deno"), dir.at("new/deno"));
        dir.write("old/deno", "#!/bin/sh\necho deno 1.46.3");
        Deno.chmodSync(dir.at("old/deno"), 0o755);
        const version = (...folders) =>
          run(
            bin(NAMES[0]),
            ["-V"],
            withEnv({ PATH: folders.map((each) => dir.at(each)).join(":") }),
          );

        assert.equal((await version("old", "new")).stdout, `gui-image-studio ${VERSION}\n`);
        assert.match((await version("old")).stderr, /old\/deno is 1\.46\.3/);
        const { code, stderr } = await version("path");
        assert.equal(code, 1);
        assert.match(stderr, /^error: .*not found.*pip install "deno>=.*on the PATH\.\n$/s);
      },
    );
  },
);

testWith(
  [pypiModule("uv"), program("git")],
  "uv installs a wheel built from the sdist",
  async () => {
    using dir = machine();
    copySource(dir.at("source"));
    const uv = (...words) =>
      must(pypiPython(), ["-m", "uv", ...words, "--python", PYTHON], {
        cwd: dir.at("source"),
        env: { ...dir.build, UV_TOOL_DIR: dir.at("tools"), UV_TOOL_BIN_DIR: dir.at("bin") },
      });
    await uv("build");
    await uv("tool", "install", `dist/gui_image_studio-${VERSION}-py3-none-any.whl`);
    assert.deepEqual(dir.list("bin"), NAMES.toSorted());
    const words = ["generate", "-f", ICONS, "-o", "-"];
    assert.equal(await must(dir.at("bin", NAMES[0]), words, dir.use), (await cli(words)).stdout);
  },
);
