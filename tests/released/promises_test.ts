// What version 2.0 stored still opens, and what was written against it still works. The files in
// `stored` are as that version wrote them, and its output for the two programs. They never change.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { flagsOf, spellings } from "../../cli/command.ts";
import { loadCommands } from "../../cli/commands.ts";
import { readOpenRaster } from "../../designer/host/openraster/read.ts";
import { Recovery } from "../../designer/host/recovery.ts";
import { Settings } from "../../designer/host/settings.ts";
import { Trash } from "../../designer/host/trash.ts";
import * as studio from "../../mod.ts";
import { scratch } from "../support/folders.ts";
import { chunk, filled, png, RED, solid, WHITE } from "../support/images.ts";
import { cli, needs, PYTHON, ROOT, run, testWith, xvfb } from "../support/programs.ts";

const HERE = `${ROOT}tests/released`;
const stored = (name) => Deno.readTextFileSync(`${HERE}/stored/${name}`);

function copyOfStored() {
  const dir = scratch();
  cpSync(`${HERE}/stored`, dir.path, { recursive: true });
  return dir;
}

function assertIsTheProject({ width, height, plays, frames, layers }) {
  assert.deepEqual([width, height, plays, frames], [2, 1, 3, [{ delay: 40 }, { delay: 250 }]]);
  assert.deepEqual(
    layers.map(({ name, opacity, visible, cels }) =>
      [name, opacity, visible, ...cels.map(({ data }) => data.join())].join(" ")
    ),
    [
      "Ground 1 true 1,2,3,255,4,5,6,255 7,8,9,255,0,0,0,0",
      "Ink <é> 0.5 false 200,100,50,16,0,0,0,0 0,0,0,0,9,9,9,128",
    ],
  );
}

async function assertHasInterface(file) {
  const { exports, effects, commands } = JSON.parse(stored(file));
  assert.deepEqual(exports.split(", ").filter((name) => !(name in studio)), []);
  for (const [name, keys] of effects.split(" ").map((text) => text.split(":"))) {
    const { parameters } = studio.EFFECTS.find((effect) => effect.name === name);
    assert.deepEqual(keys.split(",").filter((key) => key && !(key in parameters)), [], name);
  }
  const today = await loadCommands();
  for (const [name, flags] of Object.entries(commands)) {
    const known = flagsOf(today.find((command) => command.name === name)).flatMap(([key, flag]) =>
      spellings(key, flag).map((spelling) => flag.value ? `${spelling} VALUE` : spelling)
    );
    assert.deepEqual(flags.split(", ").filter((flag) => !known.includes(flag)), [], name);
  }
}

Deno.test("the released exports, effects, commands and flags are all there", async () => {
  for (const file of ["interface.json", "2.1/interface.json", "2.2/interface.json"]) {
    await assertHasInterface(file);
  }
});

// `deno task types` checks that it compiles.
Deno.test("a program against the released mod.ts gets the same", async () => {
  using dir = scratch();
  const args = ["run", "-A", "--quiet", `${HERE}/program.ts`];
  const result = await run(Deno.execPath(), [...args, `${HERE}/stored/assets/icons`, dir.path]);
  assert.deepEqual(result, { code: 0, stdout: stored("program.ts.out"), stderr: "" });
});

Deno.test("a program that may touch only its own folder embeds what needs no wasm", async () => {
  const image = await studio.decodeImage(solid(RED));
  using dir = scratch({
    "icons/a.png": png(filled(2, 2, RED), chunk("gAMA", [0, 1, 134, 160])),
    "icons/a_2x.png": solid(RED, 4),
    "icons/b.png": solid(RED),
    "icons/b_dark.png": solid(WHITE),
    "icons/c.gif": await studio.encodeImage(image, "gif"),
    "icons/d.jpg": await studio.encodeImage(image, "jpg", { quality: 50 }),
    "icons/e.webp": await studio.encodeImage(image, "webp", { lossless: true }),
    "icons/f.bmp": await studio.encodeImage(image, "bmp"),
    "icons.py": "embedded_images = {}\n",
    "make.ts": `import { generate } from "${ROOT}mod.ts";
      const { signal } = new AbortController();
      for (const more of [{}, { output: "icons.ts" }, { slim: true, stub: true, signal }]) {
        const { images, warnings } = await generate({ folder: "icons", output: "icons.py", ...more });
        console.log(images, ...warnings.map((each) => each.path + ": " + each.message.split(":")[0]));
      }`,
  });
  const args = ["run", "--quiet", "--allow-read=.", "--allow-write=.", "make.ts"];
  const result = await run(Deno.execPath(), args, { cwd: dir.path });
  const stdout = "8 icons/b_dark.png: not paired with its twin\n".repeat(3);
  assert.deepEqual(result, { code: 0, stdout, stderr: "" });
});

testWith(
  [needs.xvfb, needs.tk, needs.pillow],
  "a program against the released module gets the same from today's, which replaces that one",
  async () => {
    using dir = copyOfStored();
    await using screen = await xvfb();
    await studio.generate({ folder: dir.at("assets/icons"), output: dir.at("icons.py") });
    assert.notEqual(dir.text("icons.py"), stored("icons.py"));
    const env = { ...screen.env, PYTHONPATH: dir.path };
    const result = await run(PYTHON, [`${HERE}/program.py`], { env });
    assert.deepEqual(result, { code: 0, stdout: stored("program.py.out"), stderr: "" });
  },
);

Deno.test("released modules are extracted, inspected and checked", async () => {
  for (const module of ["icons.py", "icons.ts"]) {
    using dir = copyOfStored();
    const json = async (...args) =>
      JSON.parse((await cli([...args, "--json"], { cwd: dir.path })).stdout);
    await json("extract", module, "-o", "out");
    assert.deepEqual(
      dir.list("out").filter((name) => name !== "logo@2x.svg"),
      dir.list("assets/icons"),
    );
    for (const name of ["dark_save.png", "save@2x.png"]) {
      assert.deepEqual(dir.read(`out/${name}`), dir.read(`assets/icons/${name}`));
    }
    assert.deepEqual((await json("inspect", "out/app.ico")).images[0].otherSizes, ["16x16"]);
    assert.equal((await json("inspect", module)).images.length, 11);
    const { added, removed } = await json(
      "generate",
      "-f",
      "assets/icons",
      "-o",
      module,
      "--check",
    );
    assert.deepEqual([added, removed], [[], []]);
  }
});

Deno.test("released build files build", async () => {
  using dir = copyOfStored();
  const build = async (...args) =>
    JSON.parse((await cli(["build", ...args, "--json"], { cwd: dir.path })).stdout);
  const facts = ({ resources: [{ ok, output, images }], samples }) => [
    [ok, output, images],
    samples?.files.length,
  ];
  assert.deepEqual(facts(await build()), [[true, "resources/icons.py", 8], undefined]);
  assert.deepEqual(facts(await build("-c", "every_key.json")), [[true, "resources/all.py", 4], 2]);
});

Deno.test("a released project, unsaved work, deleted image and settings open whole", async () => {
  using dir = copyOfStored();
  assertIsTheProject((await readOpenRaster(dir.read("project.ora"))).project);

  const recovery = new Recovery(dir.at("state"), () => false);
  recovery.close();
  const [work] = recovery.list();
  assert.equal(work.name, "spin.gif");
  assertIsTheProject(recovery.read(work.id).project);

  const [{ path, backup }] = new Trash(dir.at("state")).list();
  assert.deepEqual(
    [path, Deno.readFileSync(backup.path)],
    ["/tmp/icons/save.png", dir.read("assets/icons/save.png")],
  );

  assert.deepEqual(new Settings(dir.at("config")).values(), {
    theme: "dark",
    pixelGrid: true,
    newImageWidth: 48,
    export: { format: "webp", quality: 80, lossless: false },
  });
});
