// `--runtime`, and a package's own file of code.
import assert from "node:assert/strict";
import { loadBuildFile } from "../../lib/config/load.ts";
import { check, generate } from "../../mod.ts";
import { must } from "../shipping/support.ts";
import { ANIMATION, BLUE, gif, RED, solid, WHITE } from "../support/images.ts";
import { withImages } from "../support/modules.ts";
import { cli, program, PYTHON, python, ROOT, testWith, xvfb } from "../support/programs.ts";
import { ICONS } from "./icons.ts";
import { TOOLKITS } from "./support.ts";

const ANY_PYTHON = [program(PYTHON, "python3")];
const SPINNER = gif(...ANIMATION.size, ANIMATION.parts);

const optionsIn = (dir, output, runtime, more) => ({
  folder: dir.at("in"),
  output: `${dir.path}/${output}`,
  runtime: runtime && dir.at(runtime),
  ...more,
});

for (const toolkit of ["tkinter", "PyQt6"]) {
  testWith(
    TOOLKITS[toolkit],
    `${toolkit}: modules of one runtime share the theme, and not their images`,
    async () => {
      using dir = withImages({
        "a/x.png": solid(RED),
        "a/dark_x.png": solid(WHITE),
        "b/x.png": solid(BLUE),
        "b/dark_x.png": solid(RED),
        "c/spin.gif": SPINNER,
        "../gui-image-studio.yml": `{ assets_dir: in, runtime: code_of_images.py, resources: [
        { folder: a }, { folder: b, output: b/ }, { folder: c, framework: pil }, { folder: a, output: a.ts }] }`,
      });
      assert.equal((await cli(["build"], { cwd: dir.path })).code, 0);
      await using screen = await xvfb();
      const output = await python(
        `from probe import *
import a, b, c
start("${toolkit}")
icons = [each.get_icon("x", framework="${
          toolkit === "tkinter" ? toolkit : "qt"
        }") for each in (a, b)]
colours = lambda: [middle(shown(icon, 2)) for icon in icons]
before = colours()
c.set_theme("dark")
report([before, colours(), len(c.get_frames("spin", "tkinter" if "${toolkit}" == "tkinter" else "qt"))])`,
        [],
        { cwd: dir.path, env: { ...screen.env, PYTHONPATH: `${ROOT}tests/python` } },
      );
      assert.deepEqual(JSON.parse(output), [[RED, BLUE], [WHITE, RED], 4]);
      assert.equal(dir.list("b").length, 2);
    },
  );
}

Deno.test("a module has under 3 kB besides its images, and its runtime depends on no image or code", async () => {
  using dir = withImages({ "a.png": solid(RED) });
  await generate(optionsIn(dir, "a.py", "code.py"));
  await generate(optionsIn(dir, "package/"));
  const runtimes = () => ["code.py", "package/_images_runtime.py"].map(dir.text);
  const before = runtimes();

  for (const [name, bytes] of Object.entries({ ...ICONS, "spin.gif": SPINNER, "a.txt": "text" })) {
    dir.write(`in/${name}`, bytes);
  }
  dir.write("app.py", 'import customtkinter, tkinter, PIL\n"block", "spin"');
  const more = { usedIn: [dir.at("app.py")], files: ["*.txt"], framework: "customtkinter" };
  await generate(optionsIn(dir, "embedded_images.py", "code.py", more));
  await generate(optionsIn(dir, "package/", undefined, { files: ["*.txt"] }));
  assert.deepEqual(runtimes(), before);
  const size = dir.text("embedded_images.py").replace(/^ +\(?".*\n/gm, "").length;
  assert.ok(size < 3000, `${size}`);
});

Deno.test("a self-contained module stays within its budget", async () => {
  using dir = withImages({ "a.png": solid(RED) });
  const { moduleBytes } = await generate(optionsIn(dir, "a.py"));
  assert.ok(moduleBytes < 160_000, `${moduleBytes}`);
});

testWith(
  ANY_PYTHON,
  "a module finds its runtime in each layout, from a folder and a zipapp",
  async () => {
    // The module, its runtime, the folders that are packages, the one on the path, and the import.
    const layouts = [
      ["a.py", "code_.py", [], ".", "import a"],
      ["a.py", "lib/code_.py", [], ".", "import a"],
      ["a/", "code_.py", [], ".", "import a"],
      ["ui/a.py", "ui/code_.py", [], ".", "from ui import a"],
      ["app/a.py", "app/code_.py", ["app"], ".", "from app import a"],
      ["app/a.py", "app/code_.py", ["app"], "app", "import a"],
      ["app/ui/a.py", "app/code_.py", ["app", "app/ui"], ".", "from app.ui import a"],
      ["app/ui/a.py", "app/code_.py", ["app", "app/ui"], "app", "from ui import a"],
      ["src/app/a/", "src/app/lib/code_.py", ["src/app"], "src", "from app import a"],
      ["src/one/a.py", "src/two/code_.py", ["src/one", "src/two"], "src", "from one import a"],
    ];
    for (const [output, runtime, packages, top, statement] of layouts) {
      using dir = withImages({ "x.png": solid(RED) });
      for (const folder of packages) dir.write(`p/${folder}/__init__.py`, "");
      await generate(optionsIn(dir, `p/${output}`, `p/${runtime}`));
      dir.write(`p/${top}/__main__.py`, `${statement}\nprint(len(a.get_bytes("x")))`);
      const run = (...args) => must(PYTHON, args, { cwd: dir.path });
      await run("-m", "zipapp", `p/${top}`, "-o", "app.pyz");
      const expected = `${solid(RED).length}\n`;
      assert.deepEqual(
        [await run(`p/${top}`), await run("app.pyz")],
        [expected, expected],
        statement,
      );
    }
  },
);

testWith(ANY_PYTHON, "a function goes to another process by its name, as before", async () => {
  using dir = withImages({ "x.png": solid(RED) });
  await generate(optionsIn(dir, "a.py"));
  await generate(optionsIn(dir, "b.py", "code_.py"));
  const output = await python(
    `import a, b, pickle
print([pickle.loads(pickle.dumps(each.get_bytes)) == each.get_bytes for each in (a, b)], len(pickle.dumps(a.embedded_images)) < 500)`,
    [],
    { cwd: dir.path },
  );
  assert.equal(output, "[True, True] True\n");
});

testWith(ANY_PYTHON, "a runtime that does not fit fails the check and the import", async () => {
  using dir = withImages({ "x.png": solid(RED) });
  const options = optionsIn(dir, "a.py", "code_.py");
  const spoilers = [
    () => generate(optionsIn(dir, "b.py", "code_.py", { slim: true, framework: "qt" })),
    () => dir.write("code_.py", dir.text("code_.py").replace('"format 4"', '"format 5"')),
    () => dir.write("code_.py", ""),
  ];
  for (const spoil of spoilers) {
    await generate(options);
    assert.equal((await check(options)).upToDate, true);
    await spoil();
    assert.equal((await check(options)).reason, `${options.runtime} is missing or has changed`);
    await assert.rejects(
      python("import a", [], { cwd: dir.path }),
      /ImportError: a does not fit code_. Build both again/,
    );
  }
});

Deno.test("a runtime replaces no other file, and a path that Python cannot import is refused", async () => {
  using dir = withImages({ "x.png": solid(RED), "../mine.py": "x = 1\n" });
  await generate(optionsIn(dir, "a.py", "code_.py"));
  const cases = [
    ["b.py", "mine.py", /mine.py: it is not a generated runtime/],
    ["b.py", "a.py", /a.py: it is not a generated runtime/],
    ["code_.py", undefined, /code_.py: it is not a generated module/],
    ["b.py", "B.py", /another name than the module/],
    ["b/", "b.py", /another name than the module/],
    ["b/", "b/__init__.py", /cannot import the name "__init__"/],
    ["b.py", "my-code.py", /cannot import the name "my-code"/],
    ["b.py", "lib/class.py", /cannot import the name "class"/],
    ["b.py", "code.txt", /must end in .py/],
    ["b.ts", "code_.py", /--runtime is for a Python module/],
  ];
  for (const [output, runtime, message] of cases) {
    await assert.rejects(generate(optionsIn(dir, output, runtime)), message);
  }
  assert.deepEqual(dir.list(), ["a.py", "code_.py", "in", "mine.py"]);
});

Deno.test("a build file names the entries that cannot share a runtime", () => {
  using dir = withImages({
    "../b.yml": `runtime: shared.py
resources:
  - { folder: in, output: a.py }
  - { folder: in, output: b.py, no_pillow: true }
  - { folder: in, output: shared.py, runtime: other.py }
  - { folder: in, output: c.py, slim: true, runtime: slim.py }`,
  });
  assert.throws(() => loadBuildFile(dir.at("b.yml")), ({ problems }) => {
    assert.deepEqual(problems.map(({ path }) => path.at(-1)), ["4", "5"]);
    assert.match(problems[0].message, /line 3 has the runtime .* need the same no_pillow/);
    return /line 3 writes .*shared.py too/.test(problems[1].message);
  });
});

Deno.test("a package loses its own code when it gets a runtime, which --used-in does not read", async () => {
  using dir = withImages({
    "x.png": solid(RED),
    "default.png": solid(BLUE),
    "../app.py": '"x.png"',
  });
  const usedIn = [dir.path];
  await generate(optionsIn(dir, "art/", undefined, { usedIn }));
  for (const changed of [true, false]) {
    const result = await generate(optionsIn(dir, "art/", "code_.py", { usedIn }));
    assert.deepEqual([result.changed, result.images], [changed, 1]);
  }
  assert.ok(!dir.list("art").includes("_images_runtime.py"));
});
