// `--slim` and `--stub`.
import assert from "node:assert/strict";
import { check, generate } from "../../mod.ts";
import { FRAMEWORKS } from "../../lib/targets/target.ts";
import { ANIMATION, BLUE, gif, RED } from "../support/images.ts";
import { generateIn, withImages } from "../support/modules.ts";
import { pypiModule, pypiPython, run, testWith } from "../support/programs.ts";
import { ICONS } from "./icons.ts";
import { frameworkOf, ON_TK, runWith, TOOLKITS } from "./support.ts";

const FILES = { ...ICONS, "spin.gif": gif(...ANIMATION.size, ANIMATION.parts) };

for (const toolkit of ["tkinter", "customtkinter 6", "PySide6", "wx", "pygame", "pil"]) {
  const framework = frameworkOf(toolkit);
  testWith(TOOLKITS[toolkit] ?? ON_TK[toolkit], `a slim module serves ${framework}`, async () => {
    const got = await runWith(
      FILES,
      `
      other = "qt" if framework == "wx" else "wx"
      report([
          middle(shown(images.get_icon("block", 20, "blue"), 20)),
          middle(shown(images.get_image("save"), 16, 0.5))[3],
          len(images.get_frames("spin")),
          failure(lambda: images.get_image("save", other)),
          failure(lambda: images.embedded_images),
          failure(lambda: exec("from images import load_image")),
          failure(lambda: __import__("subprocess").check_output([sys.executable, "images.py"], stderr=-3)),
      ])`,
      { toolkit, framework, slim: true },
    );
    assert.deepEqual(got.slice(0, 3), [BLUE, RED[3], 4]);
    for (const error of got.slice(3, 6)) assert.match(error, /^ImportError: .* with --slim\.$/);
    assert.match(got[6], /exit status 1/);
  });
}

testWith([pypiModule("mypy")], "slim modules, packages and stubs pass mypy --strict", async () => {
  using dir = withImages(FILES);
  const folder = dir.at("in");
  for (const framework of FRAMEWORKS) {
    await generate({ folder, framework, slim: true, output: dir.at(`slim_${framework}.py`) });
  }
  await generate({ folder, output: `${dir.at("package")}/` });
  await generate({ folder, output: `${dir.at("stubbed")}/`, stub: true });
  await generateIn(dir, { stub: true });
  dir.write(
    "app.py",
    `import images, stubbed
data: bytes = images.get_bytes("save.png")
text: str = images.embedded_images["dark"]["save.png"]
stubbed.get_icon("save", 20, ("red", "blue"), theme="dark")
images.get_icon("save", "large")
`,
  );
  const args = ["-m", "mypy", "--strict", "--cache-dir=/dev/null", "."];
  const { stdout } = await run(pypiPython(), args, { cwd: dir.path });
  assert.deepEqual(stdout.match(/^\S+ error/gm), ["app.py:5: error"], stdout);
  assert.match(dir.text("stubbed/__init__.pyi"), /^ {4}"save.png",$/m);
  assert.ok(dir.read("images.pyi").length < 12_000);
});

Deno.test("a stub is checked, guarded, and removed when it is no longer asked for", async () => {
  using dir = withImages(ICONS);
  const options = { folder: dir.at("in"), output: dir.at("images.py") };
  const states = async () =>
    await Promise.all(
      [true, false].map(async (stub) => (await check({ ...options, stub })).upToDate),
    );
  await generate(options);
  assert.deepEqual(await states(), [false, true]);
  assert.equal((await generate({ ...options, stub: true })).changed, true);
  assert.deepEqual(await states(), [true, false]);
  await generate(options);
  assert.deepEqual(dir.list(), ["images.py", "in"]);

  dir.write("images.pyi", "def mine() -> None: ...\n");
  await generate(options);
  await assert.rejects(generate({ ...options, stub: true }), /images.pyi: it is not a generated/);
  assert.equal(dir.text("images.pyi"), "def mine() -> None: ...\n");
  for (const flag of ["slim", "stub"]) {
    const script = { ...options, output: dir.at("a.ts"), [flag]: true };
    await assert.rejects(generate(script), /is for a Python module/);
  }
});
