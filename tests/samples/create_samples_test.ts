import assert from "node:assert/strict";
import { WRITABLE_FORMATS } from "../../lib/codecs/formats.ts";
import { LimitError, OptionError } from "../../lib/base/errors.ts";
import { createSamples } from "../../lib/samples/create_samples.ts";
import { scratch } from "../support/folders.ts";
import { cli, needs, python, testWith } from "../support/programs.ts";

Deno.test("by default there are ten, named for what they show, and other files stay", async () => {
  using dir = scratch({ "sample_images/mine.txt": "" });
  const { code, stdout } = await cli(["create-samples"], { cwd: dir.path });
  assert.equal(code, 0);
  assert.match(stdout, /^Wrote sample_images: 10 samples, /);
  assert.deepEqual(dir.list("sample_images"), [
    "mine.txt",
    "sample_button_ok.png",
    "sample_control_progress_bar.png",
    "sample_gradient_mesh.jpg",
    "sample_icon_folder.png",
    "sample_icon_home.png",
    "sample_icon_search.jpg",
    "sample_icon_settings.jpg",
    "sample_pattern_waves.jpg",
    "sample_picture_mountains.jpg",
    "sample_shape_star.png",
  ]);
});

Deno.test("the original's flags work, and generate finds the twins", async () => {
  using dir = scratch();
  const run = (line) => cli(line.split(" "), { cwd: dir.path });
  const { stdout } = await run(
    "create-samples --output-dir art --themes default dark light colorful --types shapes buttons " +
      "--include-animations --count 3 --prefix ui_ --json",
  );
  const names = ["ui_button_ok.png", "ui_shape_star.jpg", "ui_animation_spinner.gif"];
  assert.deepEqual(
    JSON.parse(stdout).files.map((file) => file.path),
    names.flatMap((name) =>
      ["", "dark_", "light_", "colorful_"].map((theme) => `art/${theme}${name}`)
    ),
  );
  assert.deepEqual(JSON.parse((await run("generate -f art --json")).stdout).themes, [
    "dark",
    "default",
    "light",
  ]);
});

testWith([needs.pillow], "Pillow opens each format at the asked size", async () => {
  using dir = scratch();
  const { files } = await createSamples({
    output: dir.path,
    count: WRITABLE_FORMATS.length + 2,
    formats: WRITABLE_FORMATS,
    size: { width: 40, height: 40 },
    animated: true,
  });
  const seen = await python(
    `import sys; from PIL import Image
for path in sys.argv[1:]:
    image = Image.open(path)
    image.load()
    print(image.format, *image.size, getattr(image, "n_frames", 1), image.info.get("loop", ""))`,
    files.map((file) => file.path),
  );
  assert.deepEqual(
    seen.split("\n").slice(0, -1).map((line) => line.trim()),
    [
      ...["PNG", "JPEG", "GIF", "BMP", "ICO", "TIFF", "WEBP"].map((name) => `${name} 40 40 1`),
      "GIF 40 40 20 0",
      "GIF 40 40 20 0",
    ].map((line) => line.startsWith("WEBP") ? `${line} 1` : line),
  );
});

Deno.test("the bytes depend on the seed, and not on the workers", async () => {
  using dir = scratch();
  const options = { output: dir.path, count: 60, animated: true, size: { width: 32, height: 24 } };
  const changed = async (more) =>
    (await createSamples({ ...options, ...more })).files.filter((file) => file.changed).length;
  const counts = [];
  assert.equal(await changed({ jobs: 3, onProgress: ({ done }) => counts.push(done) }), 60);
  assert.deepEqual(counts, Array.from({ length: 60 }, (_, i) => i + 1));
  assert.equal(await changed({ jobs: 1 }), 0);
  assert.equal(await changed({ seed: 1 }), 60);
});

Deno.test("a run can be stopped, and leaves only whole files", async () => {
  using dir = scratch();
  const stop = new AbortController();
  const options = {
    output: dir.path,
    count: 500,
    signal: stop.signal,
    onProgress: () => stop.abort(),
  };
  await assert.rejects(createSamples(options), { name: "AbortError" });
  assert.match(dir.list().join(), /^sample_\w+\.(png|jpg)$/);
});

Deno.test("options that cannot work are refused before anything is written", async () => {
  using dir = scratch();
  for (
    const [options, kind] of [
      [{ count: 0 }, OptionError],
      [{ formats: [] }, OptionError],
      [{ formats: ["svg"] }, OptionError],
      [{ types: ["icon"] }, /did you mean "icons"/],
      [{ themes: ["blue"] }, OptionError],
      [{ prefix: "../" }, OptionError],
      [{ formats: ["png", "ico"], size: { width: 512, height: 512 } }, /ICO holds at most 256/],
      [{ size: { width: 60000, height: 60000 } }, LimitError],
      [{ size: { width: 6000, height: 6000 }, animated: true }, LimitError],
    ]
  ) await assert.rejects(createSamples({ output: dir.at("out"), ...options }), kind);
  assert.deepEqual(dir.list(), []);
});
