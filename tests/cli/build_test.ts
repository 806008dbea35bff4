import assert from "node:assert/strict";
import { readModule } from "../../lib/targets/read_module.ts";
import { scratch } from "../support/folders.ts";
import { BLUE, GREEN, RED, solid } from "../support/images.ts";
import { cli } from "../support/programs.ts";
import { start } from "../support/running.ts";

const ASSETS = {
  "assets/icons/a.png": solid(RED),
  "assets/icons/dark/a.png": solid(GREEN),
  "assets/images/b.png": solid(GREEN),
  "assets/images/b_backup.png": solid(GREEN),
  "assets/backgrounds/deep/c.png": solid(BLUE),
};
const YAML = `assets_dir: assets
output_dir: src/resources
resources:
  - { folder: icons, output: icons.py, quality: 95, formats: [png, svg] }
  - { folder: images, output: images.py, exclude: ["*.tmp", "*_backup.*"] }
  - { folder: backgrounds, output: backgrounds.py, quality: 70, recursive: true }
samples: { enabled: true, output: test_samples, count: 15, size: "64x64" }
`;
const names = (path) => readModule(path).map(({ name }) => name);

Deno.test("build makes every module and the samples, relative to its file, and --check agrees", async () => {
  using dir = scratch({ ...ASSETS, "gui-image-studio.yml": YAML });
  const built = await cli(["build", "--config", "../gui-image-studio.yml"], {
    cwd: dir.at("assets"),
  });
  assert.match(built.stdout, /\n4 built, 0 failed\n$/);
  const modules = ["icons", "images", "backgrounds"].map((name) =>
    names(dir.at(`src/resources/${name}.py`))
  );
  assert.deepEqual(modules, [["a.png"], ["b.png"], ["deep/c.png"]]);
  assert.equal(dir.list("test_samples").length, 15);

  assert.equal((await cli(["build", "--check"], { cwd: dir.path })).code, 0);
  dir.write("assets/images/new.png", solid(RED));
  const stale = await cli(["build", "--check"], { cwd: dir.path });
  assert.equal(stale.code, 1);
  assert.match(
    stale.stderr,
    /images.py is out of date[^]*added: {3}new.png\n2 up to date, 1 failed/,
  );
});

Deno.test("one failing entry does not stop the others, and flags win over the file", async () => {
  using dir = scratch({
    "other/icons/a.png": "",
    "other/backgrounds/z.png": solid(RED),
    "gui-image-studio.yaml": YAML.replace("enabled: true", "enabled: false").replace("15", "1"),
  });
  const { code, stdout } = await cli([
    "build",
    "--assets",
    "other",
    "--output",
    "out",
    "--samples",
    "--json",
  ], { cwd: dir.path });
  const { succeeded, failed, resources } = JSON.parse(stdout);
  assert.deepEqual([code, succeeded, failed, resources.map(({ ok }) => ok)], [1, 2, 2, [
    false,
    false,
    true,
  ]]);
  assert.deepEqual([dir.list("out"), dir.list("test_samples").length], [["backgrounds.py"], 1]);
});

Deno.test("with no build file, build needs --assets and makes a module per folder", async () => {
  using dir = scratch(ASSETS);
  const refused = await cli(["build"], { cwd: dir.path });
  assert.deepEqual([refused.code, /gui-image-studio init/.test(refused.stderr)], [1, true]);
  await cli(["build", "--assets", "assets", "-o", "out"], { cwd: dir.path });
  assert.deepEqual(dir.list("out"), ["deep.py", "icons.py", "images.py"]);
});

Deno.test("init writes a file that builds, and does not overwrite one", async () => {
  using dir = scratch({
    ...ASSETS,
    "assets/it's: #1/x.png": solid(RED),
    "node_modules/p/x.png": solid(RED),
    "screenshot.png": solid(RED),
  });
  assert.equal((await cli(["init"], { cwd: dir.path })).code, 0);
  assert.match(dir.text("gui-image-studio.yml"), /^assets_dir: assets$/m);
  assert.equal((await cli(["build"], { cwd: dir.path })).stderr, "");
  assert.deepEqual(dir.list("resources"), [
    "deep.py",
    "icons.py",
    "images.py",
    "images_runtime.py",
    "it_s_1.py",
  ]);
  assert.deepEqual(names(dir.at("resources/icons.py")), ["a.png", "a.png"]);
  assert.equal((await cli(["init", "--schema"])).stdout, dir.text("gui-image-studio.schema.json"));

  dir.write("gui-image-studio.yml", "mine");
  assert.deepEqual([(await cli(["init", dir.path])).code, dir.text("gui-image-studio.yml")], [
    1,
    "mine",
  ]);
  await cli(["init", dir.path, "--force"]);
  assert.match(dir.text("gui-image-studio.yml"), /resources:/);
});

Deno.test("build --watch follows the images and the build file, mistakes included", async () => {
  using dir = scratch({
    ...ASSETS,
    "gui-image-studio.yml": "resources: [{ folder: assets/images }]",
  });
  const save = (
    text,
  ) => (dir.write("draft", text), Deno.renameSync(dir.at("draft"), dir.at("gui-image-studio.yml")));
  await using job = start(["build", "--watch", "--json"], { cwd: dir.path });
  assert.equal((await job.line(1)).images, 2);
  Deno.removeSync(dir.at("assets/images/b.png"));
  assert.equal((await job.line(2)).images, 1);
  save("resources: [{ fodler: assets/images }]");
  assert.equal((await job.line(3)).ok, false);
  save("resources: [{ folder: assets/images, prefix: x_ }]");
  await job.line(4);
  assert.deepEqual(names(dir.at("images.py")), ["x_b_backup.png"]);
});

Deno.test("used_in and set are relative to the build file, and need no folder", async () => {
  const icons = { dot: { body: '<circle cx="8" cy="8" r="6"/>' } };
  using dir = scratch({
    "project/gui-image-studio.yml": "assets_dir: art\nresources: [{ used_in: src, set: my.json }]",
    "project/my.json": JSON.stringify({ prefix: "my", icons }),
    "project/src/app.py": 'get_icon("my:dot")',
  });
  const { code, stderr } = await cli(["build", "-c", "project/gui-image-studio.yml"], {
    cwd: dir.path,
  });
  assert.equal(code, 0, stderr);
  assert.match(dir.text("project/embedded_images.py"), /\("my:dot", "default"/);
});
