import assert from "node:assert/strict";
import { coloredSvg, entriesIn } from "../../generate/cache.ts";
import { scratch } from "../../support/folders.ts";
import { cli, ROOT, run } from "../../support/programs.ts";
import { pngOf } from "../support/pictures.ts";
import { serve } from "./server.ts";

const png = await pngOf(2, 2, [255, 0, 0, 255]);
const SHOWN = { shown: "qt", binding: "PyQt5", kind: "picture", theme: "default" };
const names = ({ images }) => images.map(({ name, theme }) => `${theme} ${name}`);

Deno.test("the folder and its module follow the project's build file", async () => {
  await using host = await serve({
    "gui-image-studio.yml": `assets_dir: assets
resources:
  - { folder: icons, output: src/art.py, prefix: ui_, themes: [night], exclude: [draft*], framework: qt }`,
    "assets/icons/a.png": png,
    "assets/icons/night_a.png": png,
    "assets/icons/draft.png": png,
  });
  const choice = { page: "p", folder: host.dir.at("assets/icons"), framework: "wx" };
  const listing = await host.call("openFolder", choice);
  assert.deepEqual(names(listing), ["default ui_a.png", "night ui_a.png"]);
  const code = await host.call("snippet", { ...choice, ...SHOWN, ...listing.images[1] });
  assert.match(code, /import art as images.*get_image\("ui_a.png", theme="night"\)/s);

  await host.call("generate", choice);
  assert.equal((await cli(["build", "--check"], { cwd: host.dir.path })).code, 0);
  assert.equal((await host.call("generate", choice)).changed, false);
});

Deno.test("a broken build file is named, and stops Generate but not the folder", async () => {
  await using host = await serve({ "gui-image-studio.yml": "resource: []", "icons/a.png": png });
  const choice = { page: "p", folder: host.dir.at("icons") };
  const listing = await host.call("openFolder", choice);
  assert.deepEqual(names(listing), ["default a.png"]);
  assert.match(listing.problem, /gui-image-studio\.yml:1/);
  await assert.rejects(host.call("generate", choice), /gui-image-studio\.yml:1/);
});

Deno.test("without a build file the user's choices count", async () => {
  await using host = await serve({ "icons/a.png": png, "icons/dark/a.png": png });
  const output = host.dir.at("icons.mjs");
  const choice = { page: "p", folder: host.dir.at("icons"), recursive: true, output };
  assert.deepEqual((await host.call("generate", choice)).themes, ["dark", "default"]);
  const code = await host.call("snippet", { ...choice, ...SHOWN, name: "a.png", theme: "dark" });
  assert.match(code, /from "\.\/icons\.mjs".*getDataUrl\("a\.png", "dark"\)/s);
});

Deno.test("a snippet sets an icon or an animation, in the binding that is asked for", async () => {
  await using host = await serve({ "icons/a.gif": "" });
  const snippet = (name, kind, shown = "qt") =>
    host.call("snippet", { ...SHOWN, folder: host.dir.at("icons"), name, kind, shown });
  const gif = "a.gif";
  assert.match(await snippet(gif, "animation"), /^from PyQt5 .*set_icon\(window, "a.gif"\)/s);
  assert.match(await snippet(gif, "animation", "pygame"), /get_frames\("a.gif"/);
  assert.match(await snippet(gif, "picture"), /get_image\("a.gif"/);
  assert.match(
    await snippet("mdi:plus?spin", "icon"),
    /set_icon\(window, "mdi:plus\?spin", size=24\)/,
  );
});

Deno.test("Generate advises the designer's controls or the build file's keys, and no flag", async () => {
  await using host = await serve({
    "bad/a; --b.png": "text",
    "bad/b.png": png,
    "deep/in/a.png": png,
    "themed/a.png": png,
    "themed/dark/a.png": png,
  });
  const generate = (name) => host.call("generate", { page: "p", folder: host.dir.at(name) });
  await assert.rejects(generate("bad"), /nothing was written\n.*a; --b\.png: not an image/);
  await assert.rejects(generate("deep"), /have some; tick "Take subfolders too"/);
  assert.match((await generate("themed")).warnings[0].message, /folder; tick "Take subfolders/);

  host.dir.write("runtime.py", "print('mine')");
  host.dir.write(
    "gui-image-studio.yml",
    "resources: [{ folder: bad }, { folder: themed, runtime: runtime.py }]",
  );
  await assert.rejects(generate("bad"), /written; skip_invalid: true leaves out such files\n/);
  await assert.rejects(generate("themed"), /runtime\.py: it is not .*, so it was left alone$/);
});

Deno.test("Generate fills the user's build cache, and draws nothing twice", async () => {
  using dir = scratch({ "icons/a.svg": coloredSvg("blue") });
  // The variables are read from the process, so Generate gets one of its own.
  const script = `
    Deno.env.set("XDG_CACHE_HOME", Deno.args[0]);
    Deno.env.delete("GUI_IMAGE_STUDIO_NO_CACHE");
    const { generateModule } = await import("${ROOT}designer/host/module.ts");
    await generateModule({ folder: Deno.args[1] }, undefined, {});`;
  async function entriesAfterGenerate() {
    const args = ["eval", script, dir.at("cache"), dir.at("icons")];
    const { code, stderr } = await run(Deno.execPath(), args, { cwd: ROOT });
    assert.equal(code, 0, stderr);
    return entriesIn(dir.at("cache/gui-image-studio/builds"))
      .map((path) => `${path} ${Deno.statSync(path).mtime.getTime()}`);
  }
  const first = await entriesAfterGenerate();
  assert.equal(first.length, 1);
  dir.write("icons/b.svg", coloredSvg("green"));
  const second = await entriesAfterGenerate();
  assert.equal(second.length, 2);
  assert.ok(second.includes(first[0]), "the entry of a.svg was written again");
});
