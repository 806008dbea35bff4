// get_folder, exists and file_names.
import assert from "node:assert/strict";
import { globSync } from "node:fs";
import { extract } from "../../lib/extract/extract.ts";
import { check, decodeImage, encodeImage, generate } from "../../mod.ts";
import { BLUE, GREEN, RED, solid, WHITE } from "../support/images.ts";
import { generateIn, withImages } from "../support/modules.ts";
import { program, PYTHON, python, ROOT, testWith } from "../support/programs.ts";
import { ICONS } from "./icons.ts";

const NEEDS = [program(PYTHON, "python3")];
const as = async (format, colour) => await encodeImage(await decodeImage(solid(colour)), format);

const FILES = {
  ...ICONS,
  "default_open.png": solid(BLUE),
  "lone@2x.png": solid(GREEN),
  "home_dark.png": solid(WHITE),
  "home_light.png": solid([0, 0, 0, 255]),
  "ui/cut.png": solid([0, 0, 0, 255]),
  "ui/cut-dark.png": solid(WHITE),
  "ui/old.bmp": await as("bmp", RED),
  "ui/dark/old.bmp": await as("bmp", BLUE),
  "ui/Deep/photo.jpeg": await as("jpg", RED),
  "ui/is_png.ico": solid(RED),
  "maps/one.tmx": "<map/>",
  "maps/in/größe.txt": "",
};
const OPTIONS = { recursive: true, files: ["*"], originals: true, quality: 100 };

/** Runs Python beside the module, and gives what it reported. */
async function run(dir, code) {
  Deno.mkdirSync(dir.at("tmp"), { recursive: true });
  const source = `from probe import *\nimport base64, images, os, pathlib
def tree(folder): return {p.relative_to(folder).as_posix(): base64.b64encode(p.read_bytes()).decode() for p in folder.rglob("*") if p.is_file()}
${code}`;
  const env = { TMPDIR: dir.at("tmp"), PYTHONPATH: `${ROOT}tests/python` };
  const output = await python(source, [], { cwd: dir.path, env });
  assert.deepEqual(dir.list("tmp"), []);
  return JSON.parse(output);
}

const treeOf = (dir, folder) =>
  Object.fromEntries(
    globSync("**/*.*", { cwd: dir.at(folder) }).map((
      name,
    ) => [name, dir.read(`${folder}/${name}`).toBase64()]),
  );

testWith(NEEDS, "the folder has every file under its own name and in its own format", async () => {
  for (const more of [{}, { output: "images/", prefix: "x/" }, { slim: true, convert: "webp" }]) {
    using dir = withImages(FILES);
    const options = {
      ...OPTIONS,
      ...more,
      folder: dir.at("in"),
      output: `${dir.path}/${more.output ?? "images.py"}`,
    };
    assert.equal((await generate(options)).otherFiles, 2);
    assert.equal((await check(options)).upToDate, true);
    const [all, mode, name] = await run(
      dir,
      "f = images.get_folder(); report([tree(f), f.parent.stat().st_mode & 0o777, f.name])",
    );
    assert.deepEqual([all, mode, name], [treeOf(dir, "in"), 0o700, "in"]);
  }
});

testWith(
  NEEDS,
  "a path picks a subfolder, a theme picks the twins, and threads get one folder",
  async () => {
    using dir = withImages(FILES);
    await generateIn(dir, OPTIONS);
    const got = await run(
      dir,
      `from concurrent.futures import ThreadPoolExecutor
first = list(ThreadPoolExecutor(8).map(lambda _: [str(images.get_folder("ui")), len(tree(images.get_folder("ui")))], range(8)))
top = images.get_folder("ui").parent
written = os.listdir(top)
paths = ["in", pathlib.Path("/app/in/ui/"), r"..\\UI\\deep", "Deep", "maps/in", "x/in/maps/in"]
report([first, written, [images.get_folder(path).relative_to(top).as_posix() for path in paths],
        failure(lambda: images.get_folder("sounds")), tree(images.get_folder(theme="dark"))])`,
    );
    assert.deepEqual(got[0], Array(8).fill([got[0][0][0], 6]));
    assert.deepEqual(got.slice(1, 3), [["ui"], [
      ".",
      "ui",
      "ui/Deep",
      "ui/Deep",
      "maps/in",
      "maps/in",
    ]]);
    assert.match(got[3], /^ValueError: No folder 'sounds'.*'maps'/);
    const own = treeOf(dir, "in");
    const twins = {
      "save.png": "dark_save.png",
      "ui/cut.png": "ui/cut-dark.png",
      "ui/old.bmp": "ui/dark/old.bmp",
    };
    assert.deepEqual(
      got[4],
      Object.fromEntries(Object.keys(own).map((name) => [name, own[twins[name] ?? name]])),
    );
  },
);

testWith(NEEDS, "without the originals, only a folder that needs them is an error", async () => {
  using dir = withImages(FILES);
  await generateIn(dir, { ...OPTIONS, originals: false });
  const got = await run(
    dir,
    `report([list(tree(images.get_folder("Deep"))), failure(images.get_folder), failure(images.get_folder)])`,
  );
  assert.deepEqual(got[0], ["photo.jpeg"]);
  for (const error of got.slice(1)) assert.match(error, /^ValueError: .* only as PNG.*--originals/);
});

testWith(NEEDS, "--used-in takes the whole folder that the code asks for", async () => {
  const cases = {
    'get_folder("in/ui")': "ui",
    'get_folder(path=HERE / "maps", theme="dark")': "maps",
    'get_folder(f"ui/{name}")': "ui",
    'get_folder(theme="dark")': "",
    "get_folder(name)": "",
  };
  for (const [call, folder] of Object.entries(cases)) {
    using dir = withImages({ ...FILES, "../app.py": `import images\nimages.${call}` });
    const { warnings } = await generateIn(dir, {
      recursive: true,
      quality: 100,
      usedIn: [dir.at("app.py")],
    });
    const expected = Object.entries(treeOf(dir, "in")).filter(([name]) => name.startsWith(folder));
    assert.deepEqual([await run(dir, "report(tree(images.get_folder()))"), warnings], [
      Object.fromEntries(expected),
      [],
    ], call);
  }
  using dir = withImages({ ...FILES, "../app.py": 'import images\nimages.get_folder("ui")' });
  await assert.rejects(
    generateIn(dir, { usedIn: [dir.at("app.py")] }),
    /app.py:2: no folder "ui".*--recursive/,
  );
  dir.write("app.py", "import images\nimages.get_folder()");
  assert.match(
    (await generateIn(dir, { usedIn: [dir.at("app.py")] })).warnings[0].message,
    /lacks maps\/.*--recursive/,
  );
});

testWith(
  NEEDS,
  "exists is False for another's file, and the other functions warn once",
  async () => {
    using dir = withImages({
      ...FILES,
      "../plugin/save.png": solid(BLUE),
      "../plugin/one.tmx": "",
      "../save.png": "",
    });
    await generateIn(dir, OPTIONS);
    const got = await run(
      dir,
      `import warnings
ours = ["save.png", "block", "one.tmx", "gone/save.png", os.path.abspath("in/save.png"), images.get_folder() / "save.png"]
others = [os.path.abspath("plugin/save.png"), "plugin/one.tmx"]
with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter("always")
    found = [images.exists(name) for name in [*ours, *others, "nothing.png", "ui"]]
    sizes = [len(images.get_bytes(name)) for name in [*ours, *others, *others]]
report([found, sizes[-2], [[each.filename, str(each.message)] for each in caught], images.file_names(), images.get_bytes("old.bmp")[:4].hex()])`,
    );
    assert.deepEqual(got[0], [...Array(6).fill(true), ...Array(4).fill(false)]);
    assert.equal(got[1], FILES["save.png"].length);
    assert.deepEqual(got[2].map(([file]) => file), ["<string>", "<string>"]);
    assert.match(got[2][0][1], /plugin\/save.png' is a file outside 'in'.*embedded 'save.png'/);
    assert.deepEqual(got.slice(3), [["maps/in/größe.txt", "maps/one.tmx"], "89504e47"]);
  },
);

testWith(NEEDS, "a module inside its folder does not depend on that folder's name", async () => {
  using dir = withImages({ "a/x.png": solid(RED), "b/x.png": solid(RED) });
  for (const name of "ab") {
    await generate({ folder: dir.at("in", name), output: dir.at("in", name, "images.py") });
  }
  assert.equal(dir.text("in/a/images.py"), dir.text("in/b/images.py"));
  const code =
    `import images; print(*images.get_folder("b").glob("*"), images.exists("../a/x.png"))`;
  assert.match(await python(code, [], { cwd: dir.at("in/b") }), /\/b\/x.png False\n$/);
});

testWith(
  NEEDS,
  "the workers of multiprocessing leave no folder, and take none from the program",
  async () => {
    using dir = withImages({ "a.png": solid(RED) });
    await generateIn(dir);
    for (const method of ["fork", "forkserver", "spawn"]) {
      const got = await run(
        dir,
        `import multiprocessing
context = multiprocessing.get_context("${method}")
own = images.get_path("a")
with context.Pool(2) as pool:
    pool.map(images.get_path, ["a"] * 4), pool.map(images.get_folder, [""] * 4)
child = context.Process(target=images.get_folder)
child.start(), child.join()
report(os.path.exists(own))`,
      );
      assert.equal(got, true, method);
    }
  },
);

Deno.test("extract gives the originals back, once each", async () => {
  using dir = withImages(FILES);
  await generateIn(dir, OPTIONS);
  await extract({ module: dir.at("images.py"), output: dir.at("out") });
  assert.deepEqual(treeOf(dir, "out"), treeOf(dir, "in"));
});

testWith(NEEDS, "a module of stock icons alone has an empty folder", async () => {
  using dir = withImages({ "../app.py": 'import images\nimages.get_folder(), "lucide:save"' });
  await generate({ usedIn: [dir.at("app.py")], output: dir.at("images.py") });
  assert.deepEqual(await run(dir, "report(os.listdir(images.get_folder()))"), []);
});
