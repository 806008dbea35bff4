// The rules that hold for a module of any kind.
import assert from "node:assert/strict";
import { globSync } from "node:fs";
import fc from "fast-check";
import { isEdited } from "../../lib/output/checksum_footer.ts";
import { readModule } from "../../lib/targets/read_module.ts";
import { check, checkRcc, encodeImage, generate, rcc, watch } from "../../mod.ts";
import { ICONS } from "../python/icons.ts";
import { must } from "../shipping/support.ts";
import { BLUE, busy, RED, solid } from "../support/images.ts";
import { withImages } from "../support/modules.ts";
import { program, pypiModule, pypiPython, PYTHON, python, testWith } from "../support/programs.ts";

const QRC = "<RCC><qresource><file>in/save.png</file></qresource></RCC>";
const project = (more) =>
  withImages({ ...ICONS, "../app.qrc": QRC, "../app.py": '"lucide:save"', ...more });

const imagesInto = (dir, output, more) =>
  generate({ folder: dir.at("in"), output: `${dir.path}/${output}`, ...more });
const qtInto = (dir, output, more) =>
  rcc({ qrc: [dir.at("app.qrc")], output: dir.at(output), ...more });

/** By the file that is edited, what writes it. */
const KINDS = {
  "out/a.py": (dir, more) => imagesInto(dir, "out/a.py", more),
  "out/b.pyi": (dir, more) =>
    imagesInto(dir, "out/b.py", { slim: true, stub: true, usedIn: [dir.at("app.py")], ...more }),
  "out/c/__init__.py": (dir, more) => imagesInto(dir, "out/c/", { stub: true, ...more }),
  "out/d.ts": (dir, more) => imagesInto(dir, "out/d.ts", more),
  "out/e.js": (dir, more) => imagesInto(dir, "out/e.js", more),
  "out/code.py": (dir, more) =>
    imagesInto(dir, "out/g.py", { runtime: dir.at("out/code.py"), ...more }),
  "out/f_rc.py": (dir, more) => qtInto(dir, "out/f_rc.py", more),
};

const copiesIn = (dir) => globSync("out/**/*.bak", { cwd: dir.path }).sort();

Deno.test("a file with added code is kept beside the new one, under a name that is free", async () => {
  for (const [path, write] of Object.entries(KINDS)) {
    using dir = project();
    await write(dir);
    const text = dir.text(path);
    const edits = {
      [`${path}.bak`]: `${text}mine = 1\n`,
      [`${path}.2.bak`]: text.replace(/^(?=def |export |get_bytes = )/m, "mine = 2\n"),
    };
    for (const [copy, edited] of Object.entries(edits)) {
      dir.write(path, edited);
      const { warnings } = await write(dir);
      assert.deepEqual(warnings.map((each) => each.path), [dir.at(path)]);
      assert.ok(warnings[0].message.includes(dir.at(copy)));
      assert.equal(dir.text(path), text);
    }
    assert.deepEqual((await write(dir)).warnings, []);
    assert.deepEqual(
      Object.fromEntries(copiesIn(dir).map((copy) => [copy, dir.text(copy)])),
      edits,
    );
  }
});

Deno.test("a file with git's conflict markers is mended, and only added code is kept", async () => {
  const conflict = (ours, theirs) =>
    `<<<<<<< HEAD\n${ours}||||||| base\n=======\n${theirs}>>>>>>> other\n`;
  for (const [path, write] of Object.entries(KINDS)) {
    using dir = project();
    await write(dir);
    const text = dir.text(path);
    const lines = text.split(/(?<=\n)/);
    const conflictAt = (i) =>
      lines.with(i, conflict(lines.at(i), lines.at(i).replace(/\d/, "0"))).join("");
    for (
      const merged of [
        conflictAt(0),
        conflictAt(20),
        conflictAt(-1),
        `${lines[1]}${conflictAt(20)}`,
      ]
    ) {
      dir.write(path, merged.replaceAll("\n", "\r\n"));
      assert.deepEqual([(await write(dir)).warnings, dir.text(path), copiesIn(dir)], [
        [],
        text,
        [],
      ]);
    }
    dir.write(path, `${conflictAt(-1)}mine = 1\n`);
    await write(dir);
    assert.deepEqual(copiesIn(dir), [`${path}.bak`]);
  }
});

Deno.test("a note after a module's last line is kept too, though it is no code", async () => {
  using dir = project();
  await imagesInto(dir, "out/a.py");
  const edited = `${dir.text("out/a.py")}# Ask Ann about the logo.\n`;
  dir.write("out/a.py", edited);
  assert.equal((await check({ folder: dir.at("in"), output: dir.at("out/a.py") })).upToDate, false);
  await imagesInto(dir, "out/a.py");
  assert.equal(dir.text("out/a.py.bak"), edited);
});

Deno.test("a stub with added code is kept when it is no longer asked for", async () => {
  using dir = project();
  await imagesInto(dir, "out/a.py", { stub: true });
  const edited = `${dir.text("out/a.pyi")}def mine() -> None: ...\n`;
  dir.write("out/a.pyi", edited);
  await imagesInto(dir, "out/a.py");
  assert.deepEqual([dir.list("out"), dir.text("out/a.pyi.bak")], [["a.py", "a.pyi.bak"], edited]);
});

Deno.test("no name and no SVG's text makes a module pass for edited", async () => {
  const piece = fc.constantFrom('"', "'", '"""', "'''", "`", "\\", "#", "*/", "a", " ", "é", "\n");
  const text = fc.array(piece, { minLength: 1, maxLength: 6 }).map((pieces) => pieces.join(""));
  await fc.assert(
    fc.asyncProperty(text, text, text, async (prefix, moduleName, note) => {
      const svg = `<svg viewBox="0 0 2 2"><!-- //${note} --><path d="M0 0h1v1z"/></svg>`;
      using dir = withImages({ "a.svg": svg, "LICENSE-a.txt": note });
      for (const output of ["a.py", "a.ts"]) {
        await imagesInto(dir, output, { prefix, moduleName });
        assert.equal(isEdited(dir.text(output)), false, output);
      }
    }),
    { seed: 23, numRuns: 60 },
  );
});

testWith(
  [pypiModule("black"), pypiModule("ruff"), pypiModule("pylint")],
  "formatters and linters leave every kind of module alone, and one that did not needs no copy",
  async () => {
    using dir = project();
    const writeAll = async () => {
      for (const write of Object.values(KINDS)) assert.deepEqual((await write(dir)).warnings, []);
    };
    const tool = (line) => must(pypiPython(), ["-m", ...line.split(" ")], { cwd: dir.path });
    const deno = (line) => must(Deno.execPath(), line.split(" "), { cwd: dir.path });
    await writeAll();
    await tool("black --check out");
    await tool("ruff format --isolated --no-cache --check out");
    await tool("ruff check --isolated --no-cache --select ALL out");
    dir.write(
      "use.py",
      '"""A program."""\nfrom out import a, g\n\nprint(a.get_icon("x"), g.names())\n',
    );
    await tool("pylint --persistent=n --recursive=y out use.py");
    await deno("fmt --check out");
    await deno("lint out");

    const paths = globSync("out/**/*.*", { cwd: dir.path });
    const texts = paths.map(dir.text);
    assert.deepEqual(paths.filter((_, i) => !/^.* @generated\n/.test(texts[i])), []);
    assert.deepEqual(paths.filter((_, i) => /[ \t]$|\n\n(?![^])/m.test(texts[i])), []);
    for (
      const format of [
        "black --fast -l 50 out",
        "ruff format --no-cache --config format.quote-style='single' out",
      ]
    ) {
      for (const [i, path] of paths.entries()) {
        dir.write(path, texts[i].replace(/^.* (fmt: off|deno-fmt-ignore.*)\n/gm, ""));
      }
      await tool(format);
      await deno("fmt --single-quote --line-width=50 out");
      await writeAll();
      assert.deepEqual([copiesIn(dir), paths.map(dir.text)], [[], texts]);
    }
  },
);

Deno.test("a read-only module is replaced only by force, and may be up to date", async () => {
  for (const [path, write] of Object.entries(KINDS)) {
    using dir = project();
    await write(dir);
    const text = dir.text(path);
    Deno.chmodSync(dir.at(path), 0o444);
    assert.equal((await write(dir)).changed, false);
    Deno.removeSync(dir.at(path));
    Deno.writeTextFileSync(dir.at(path), `${text}\n`, { mode: 0o444 });
    await assert.rejects(write(dir), { path: dir.at(path), reason: /read-only; --force/ });
    await write(dir, { force: true });
    assert.deepEqual([dir.text(path), Deno.statSync(dir.at(path)).mode & 0o777], [text, 0o444]);
  }
});

Deno.test("runs onto one package at the same time leave the whole of one", async () => {
  const sets = [0, 1, 2];
  using dir = withImages({});
  for (const set of sets) {
    for (let i = 0; i < 20; i++) {
      dir.write(`in${set}/${i}.png`, await encodeImage(busy(96, 96, 100 * set + i), "png"));
    }
  }
  dir.write(
    "loop.ts",
    `import { generate } from "${new URL("../../mod.ts", import.meta.url)}";
    await generate({ folder: Deno.args[0], output: Deno.args[0] + "_warm/" });
    const starts = Deno.stdin.readable.getReader();
    do Deno.stdout.writeSync(Uint8Array.of(1));
    while (!(await starts.read()).done && await generate({ folder: Deno.args[0], output: "art/" }));`,
  );
  const runs = sets.map((set) => {
    const args = ["run", "-A", "--quiet", "loop.ts", `in${set}`];
    const streams = { stdin: "piped", stdout: "piped" };
    const child = new Deno.Command(Deno.execPath(), { args, cwd: dir.path, ...streams }).spawn();
    return { child, start: child.stdin.getWriter(), done: child.stdout.getReader() };
  });
  const allDone = () => Promise.all(runs.map(({ done }) => done.read()));
  try {
    await allDone();
    for (let round = 0; round < 30; round++) {
      await Promise.all(runs.map(({ start }) => start.write(Uint8Array.of(1))));
      assert.ok((await allDone()).every(({ done }) => !done));
      assert.equal(readModule(dir.at("art")).length, 20);
      const named = new Set(dir.text("art/__init__.py").match(/_images_\w{16}/g));
      assert.equal(dir.list("art").length, named.size + 2);
    }
  } finally {
    for (const { child, start, done } of runs) {
      await Promise.all([start.close(), done.cancel(), child.status]);
    }
  }
});

Deno.test("the lock of a killed run holds the next one up only for a while", async () => {
  using dir = withImages({ "a.png": solid(RED), "../art/.gui-image-studio.lock": "" });
  await assert.rejects(
    imagesInto(dir, "art/", { signal: AbortSignal.timeout(500) }),
    /TimeoutError/,
  );
  assert.deepEqual(dir.list("art"), [".gui-image-studio.lock"]);
  await imagesInto(dir, "art/");
  assert.deepEqual(dir.list("art").map((name) => name.slice(0, 8)), [
    "__init__",
    "_images_",
    "_images_",
  ]);
});

testWith(
  [program(PYTHON, "python3")],
  "Python never imports the .pyc of an earlier run",
  async () => {
    for (const output of ["art.py", "art/"]) {
      for (const PYTHONPYCACHEPREFIX of ["", "elsewhere"]) {
        using dir = withImages({ "a0.png": solid(RED) });
        const options = {
          cwd: dir.path,
          env: { PYTHONDONTWRITEBYTECODE: "", PYTHONPYCACHEPREFIX },
        };
        await imagesInto(dir, output);
        // However slow this test is, the next run falls into the same second or an earlier one.
        const soon = Date.now() / 1000 + 30;
        Deno.utimeSync(dir.at(output.replace(/\/$/, "/__init__.py")), soon, soon);
        for (const i of [0, 1, 2]) {
          assert.equal(await python("import art; print(*art.names())", [], options), `a${i}.png\n`);
          Deno.renameSync(dir.at(`in/a${i}.png`), dir.at(`in/a${i + 1}.png`));
          await imagesInto(dir, output);
          assert.deepEqual(globSync("**/__pycache__/{art,__init__}.*", { cwd: dir.path }), []);
        }
        const { mtime } = Deno.statSync(dir.at(output.replace(/\/$/, "/__init__.py")));
        assert.equal(mtime.getTime() / 1000, Math.floor(soon) + 3);
      }
    }
  },
);

Deno.test("a module and a package of one name get a warning, but a folder of images does not", async () => {
  using dir = project();
  assert.deepEqual((await imagesInto(dir, "in.py")).warnings, []);
  await imagesInto(dir, "art/");
  const results = [
    await qtInto(dir, "art.py"),
    await checkRcc({ qrc: [dir.at("app.qrc")], output: dir.at("art.py") }),
    await imagesInto(dir, "art.py"),
    await check({ folder: dir.at("in"), output: dir.at("art.py") }),
    await imagesInto(dir, "art/"),
  ];
  for (const { warnings } of results) {
    assert.deepEqual(warnings.map(({ path }) => path), [dir.at("art.py")]);
    assert.match(warnings[0].message, /Python imports the package .*art\/ instead of this file/);
  }
  assert.deepEqual((await imagesInto(dir, "art.ts")).warnings, []);
});

Deno.test("a watch tries again after a write has failed, and tells of that once", async () => {
  using dir = withImages({ "a.png": solid(BLUE), "../out": "a file in the way" });
  const options = { folder: dir.at("in"), output: dir.at("out/a.py") };
  const events = [];
  for await (
    const { error, result } of watch({ ...options, signal: AbortSignal.timeout(60_000) })
  ) {
    events.push(error?.reason ?? result.images);
    if (result) break;
    setTimeout(() => Deno.removeSync(dir.at("out")), 2500);
  }
  assert.equal(events.length, 2);
  assert.deepEqual([/^cannot write/.test(events[0]), events[1]], [true, 1]);
});
