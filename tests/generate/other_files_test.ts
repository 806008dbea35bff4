// `--files`.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { check, generate } from "../../mod.ts";
import { RED, solid } from "../support/images.ts";
import { generateIn, withImages } from "../support/modules.ts";
import { cli, program, python, testWith } from "../support/programs.ts";
import { start } from "../support/running.ts";

const NOISE = Uint8Array.from(
  { length: 700_000 },
  (_, i) => Math.imul(i + 1, i ^ 0x9e3779b1) >>> 13,
);
const OTHERS = {
  "audio/dark_hit @2x.ogg": NOISE,
  "empty.ttf": new Uint8Array(),
  "it's.qss": new TextEncoder().encode("QLabel { color: teal }\r\n".repeat(500)),
  "manual.pdf": Uint8Array.of(37, 80),
};
const FILES = { ...OTHERS, "a.png": solid(RED), "notes.txt": "no" };
const OPTIONS = { recursive: true, files: ["*.OGG", "*.ttf", "*.qss", "*.pdf"] };

for (const output of ["images.py", "images/", "images.js"]) {
  testWith([program("python3")], `${output} gives other files back byte for byte`, async () => {
    using dir = withImages(FILES);
    const { otherFiles, warnings, advice } = await generateIn(dir, { ...OPTIONS, output });
    assert.deepEqual([otherFiles, warnings, advice], [4, [], []]);
    if (output.endsWith(".js")) {
      const images = await import(pathToFileURL(dir.at(output)));
      for (const name in OTHERS) assert.deepEqual(images.getBytes(`in/${name}`), OTHERS[name]);
      assert.match(images.getDataUrl("it's.qss"), /^data:text\/css;base64,UUxh/);
      assert.deepEqual(images.names(), ["a.png"]);
    } else {
      const source = `import images, pathlib, sys
for path in map(pathlib.Path, sys.argv[1:]):
    copy = pathlib.Path(images.get_path(path))
    assert copy.name == path.name
    assert path.read_bytes() == copy.read_bytes() == images.get_bytes(path.name) == images.open_file(path).read()
print(images.names(), images.get_data_url("manual.pdf"), images.open_file("a").read(4))`;
      assert.equal(
        await python(source, Object.keys(OTHERS).map((name) => `in/${name}`), { cwd: dir.path }),
        "['a.png'] data:application/pdf;base64,JVA= b'\\x89PNG'\n",
      );
    }
    const run = async (...args) =>
      JSON.parse((await cli([...args, "--json"], { cwd: dir.path })).stdout);
    const listed = Object.entries(OTHERS).map(([name, { length }]) => ({ name, bytes: length }));
    assert.deepEqual((await run("inspect", output)).others, listed);
    assert.deepEqual(
      (await run("inspect", "in", "-r", "--files", OPTIONS.files.join())).others,
      listed,
    );
    await run("extract", output, "-o", "back");
    for (const name in OTHERS) assert.deepEqual(dir.read(`back/${name}`), OTHERS[name]);

    const options = { ...OPTIONS, folder: dir.at("in"), output: dir.at(output) };
    assert.equal((await check(options)).upToDate, true);
    dir.write("in/manual.pdf", "%PDF");
    assert.deepEqual((await check(options)).changed, [{ name: "manual.pdf", theme: "default" }]);
    assert.deepEqual((await generate(options)).warnings, []);
  });
}

Deno.test("a file is compressed only where that pays", async () => {
  using dir = withImages(FILES);
  await generateIn(dir, OPTIONS);
  assert.match(dir.text("images.py"), /\("it's.qss", "text\/css", "zlib", "[^"]{20,200}"\)/);
  assert.match(dir.text("images.py"), /\("manual.pdf", "application\/pdf", "plain"/);
});

Deno.test("what is left out, matches nothing or is large gets a line", async () => {
  using dir = withImages({
    ...FILES,
    "b.wav": "",
    "large.bin": new Uint8Array(5_000_000).map(() => Math.random() * 256),
  });
  assert.deepEqual((await generateIn(dir, { recursive: true })).advice, [
    'left out 1 font, 2 sounds and 1 style sheet; --files "*.ogg,*.qss,*.ttf,*.wav" embeds such files',
  ]);
  const { advice, warnings } = await generateIn(dir, { files: ["*.bin", "*.ogg", "*.pdf"] });
  assert.match(advice.join(), /^a file of 5.0 MB .* a package/);
  assert.deepEqual(warnings, [
    {
      path: "--files *.ogg",
      message: "it matches no file other than images; --recursive reads subfolders",
    },
  ]);
  await assert.rejects(
    generate({ folder: dir.at("in/audio"), output: dir.at("a.py") }),
    /--files "\*.ogg" takes/,
  );
});

Deno.test("a file past the limit is named, and nothing is written", async () => {
  using dir = withImages({ "a.wav": "" });
  Deno.truncateSync(dir.at("in/a.wav"), 256_000_001);
  await assert.rejects(
    generateIn(dir, { files: ["*"] }),
    /a.wav: 257 MB is past the limit of 256 MB/,
  );
  assert.deepEqual(dir.list(), ["in"]);
});

Deno.test("--include takes some of a folder", async () => {
  using dir = withImages(
    Object.fromEntries(
      ["a.png", "b.png", "x/y/z/c.png", "x/d.png", "xx/e.png"].map((name) => [name, solid(RED)]),
    ),
  );
  const { keys, warnings } = await generateIn(dir, { include: ["./a.png", "x\\y/", "gone"] });
  assert.deepEqual(keys, ["default:a.png", "default:x/y/z/c.png"]);
  assert.deepEqual(warnings, [{ path: "--include gone", message: "it matches no folder or file" }]);
});

testWith(
  [program("python3")],
  "a watch follows other files, and never embeds its own module",
  async () => {
    using dir = withImages({ "a.wav": "one" });
    await using job = start(["generate", "-f", ".", "--files", "*", "--watch", "--json"], {
      cwd: dir.at("in"),
    });
    assert.equal((await job.line(1)).otherFiles, 1);
    dir.write("in/a.wav", "other");
    assert.equal((await job.line(2)).otherFiles, 1);
    const source =
      `import embedded_images as images; print(images.get_bytes("a.wav"), images.names())`;
    assert.equal(await python(source, [], { cwd: dir.at("in") }), "b'other' []\n");
  },
);
