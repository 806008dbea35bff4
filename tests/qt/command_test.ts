// `rcc` on the command line and in build files.
import assert from "node:assert/strict";
import { scratch } from "../support/folders.ts";
import { RED, solid } from "../support/images.ts";
import { cli } from "../support/programs.ts";
import { start } from "../support/running.ts";
import { qrcOf } from "./support.ts";

const FILES = {
  "art/app.qrc": qrcOf("<file>style.qss</file>"),
  "art/more.qrc": qrcOf("<file>icons</file>"),
  "art/style.qss": "QLabel { color: teal }\n".repeat(50),
  "art/icons/save.png": solid(RED),
};

Deno.test("the command lines of pyrcc5 and pyside6-rcc work as they are", async () => {
  using dir = scratch(FILES);
  const rcc = (line) => cli(["rcc", ...line.split(" ")], { cwd: dir.path });
  const [five, six, plain, listed, missing, wrong] = await Promise.all([
    "-root /top -compress 9 -threshold 10 art/app.qrc art/more.qrc",
    "art/app.qrc art/more.qrc -g python --no-zstd --root top --compress-algo best --threshold 10 -o a.py",
    "-no-compress art/app.qrc -o -",
    "-list art/more.qrc art/app.qrc",
    "art/app.qrc gone.qrc",
    "art/app.qrc --check",
  ].map(rcc));
  assert.match(five.stderr, /^Wrote 2 files, 1\.2 kB in/);
  assert.match(five.stdout, /\("\/top\/style\.qss", "", "zlib"\)/);
  assert.match(six.stdout, /^Wrote a\.py: 2 files/);
  assert.equal(dir.text("a.py"), five.stdout);
  assert.match(plain.stdout, /\("\/style\.qss", "", "plain"\)/);
  assert.equal(listed.stdout, "art/icons/save.png\nart/style.qss\n");
  assert.deepEqual([missing.code, missing.stdout], [1, ""]);
  assert.deepEqual([wrong.code, wrong.stdout], [2, ""]);
});

Deno.test("a build file takes qrc, and --check names what is out of date", async () => {
  using dir = scratch({
    ...FILES,
    "gui-image-studio.yml": `assets_dir: art
output_dir: src
resources:
  - qrc: app.qrc
  - folder: icons
  - { qrc: [app.qrc, more.qrc], output: all_rc.py, root: /top, no_compress: true }`,
  });
  const build = (...flags) => cli(["build", "-c", dir.at("gui-image-studio.yml"), ...flags]);
  const { resources } = JSON.parse((await build("--json")).stdout);
  assert.deepEqual(resources.map(({ files }) => files), [1, undefined, 2]);
  assert.deepEqual(dir.list("src"), ["all_rc.py", "app_rc.py", "icons.py"]);
  assert.match(dir.text("src/all_rc.py"), /\("\/top\/style\.qss", "", "plain"\)/);
  assert.equal((await build("--check")).code, 0);

  dir.write("art/icons/notes.txt", "new");
  const { code, stderr } = await build("--check");
  assert.equal(code, 1);
  assert.match(stderr, /all_rc\.py is out of date.*\n {2}added: +:\/top\/icons\/notes\.txt\n/);
  assert.match(stderr, /2 up to date, 1 failed/);
});

for (const line of ["rcc art/more.qrc -o more_rc.py", "build"]) {
  Deno.test(`${line} --watch follows the .qrc file, its folders and a missing file`, async () => {
    using dir = scratch({ ...FILES, "gui-image-studio.yml": "resources: [qrc: art/more.qrc]" });
    await using job = start([...line.split(" "), "--watch", "--json"], { cwd: dir.path });
    assert.equal((await job.line(1)).files, 1);
    Deno.renameSync(dir.at("art/style.qss"), dir.at("art/icons/style.qss"));
    assert.equal((await job.line(2)).files, 2);
    const before = dir.text("more_rc.py");
    dir.write("art/more.qrc", qrcOf("<file>icons</file>", "<file>../late/a.txt</file>"));
    assert.equal((await job.line(3)).error.problems[0].path, "art/more.qrc:3");
    assert.equal(dir.text("more_rc.py"), before);
    dir.write("late/a.txt", "");
    assert.equal((await job.line(4)).files, 3);
  });
}

Deno.test("Qt's other flags, its entities and a threshold of -1 are taken", async () => {
  const entities = (text) => `<!DOCTYPE RCC [${text}]><RCC><qresource prefix="&p;">`;
  using dir = scratch({
    "a.txt": "abcdefghijklmnopqrstuvwxyz 0123456789 ".repeat(2),
    "a.qrc": `${entities('<!ENTITY q "ons"><!ENTITY p "ic&q;">')}
      <file threshold="-1">a.txt</file></qresource></RCC>`,
    "loop.qrc": `${entities('<!ENTITY p "&p;&p;">')}</qresource></RCC>`,
  });
  const rcc = (line) => cli(["rcc", ...line.split(" ")], { cwd: dir.path });
  const { stdout, stderr } = await rcc("--name app --format-version 2 -verbose a.qrc");
  assert.match(stdout, /\("\/icons\/a\.txt", "", "zlib"\)/);
  assert.match(stderr, /^a\.txt: :\/icons\/a\.txt$/m);
  assert.match((await rcc("loop.qrc")).stderr, /loop.qrc:1: its entities expand to too much/);
  const binary = await rcc("--binary a.qrc -o a.rcc");
  assert.deepEqual([binary.code, /--binary is not supported/.test(binary.stderr)], [2, true]);
});
