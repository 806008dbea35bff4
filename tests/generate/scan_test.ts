import assert from "node:assert/strict";
import { FileError, generate } from "../../mod.ts";
import { scanFolder } from "../../lib/resources/scan.ts";
import { scratch } from "../support/folders.ts";
import { RED, solid } from "../support/images.ts";
import { generateIn, withImages } from "../support/modules.ts";
import { run } from "../support/programs.ts";

const empty = (...names) => scratch(Object.fromEntries(names.map((name) => [name, ""])));
const found = async (dir, options) =>
  (await scanFolder(dir.path, options)).files.map((file) => file.relativePath);

Deno.test("the extension makes a candidate; hidden files and non-images are passed over", async () => {
  using dir = empty(
    "a.PNG",
    "b.jpeg",
    "c.jfif",
    "d.tif",
    "e.apng",
    "._a.png",
    ".DS_Store",
    ".git/x.png",
    "notes.txt",
    "png",
    "f.HEIC",
    "sub/g.gif",
  );
  assert.deepEqual(await found(dir), ["a.PNG", "b.jpeg", "c.jfif", "d.tif", "e.apng"]);
  assert.deepEqual(await found(dir, { recursive: true, formats: ["jpg", "gif"] }), [
    "b.jpeg",
    "c.jfif",
    "sub/g.gif",
  ]);
  const { warnings, problems } = await scanFolder(dir.path);
  assert.deepEqual(problems, []);
  assert.deepEqual(warnings.map(({ path }) => path), [dir.at("f.HEIC")]);
});

Deno.test("--exclude matches names and relative paths", async () => {
  const all = ["a (1).png", "a.png", "a_backup.PNG", "drafts/b.png", "ui/drafts/c.png", "ui/d.gif"];
  using dir = empty(...all);
  const cases = [
    ["*_backup.png", ["a_backup.PNG"]],
    ["drafts", ["drafts/b.png", "ui/drafts/c.png"]],
    ["./ui/", ["ui/drafts/c.png", "ui/d.gif"]],
    ["ui\\*.gif", ["ui/d.gif"]],
    ["**/c.*", ["ui/drafts/c.png"]],
    ["*.{gif,bmp}", ["ui/d.gif"]],
    ["* (1).png", ["a (1).png"]],
    ["!a.png", []],
  ];
  for (const [pattern, gone] of cases) {
    const left = await found(dir, { recursive: true, exclude: [pattern] });
    assert.deepEqual(all.filter((name) => !left.includes(name)), gone, pattern);
  }
});

Deno.test("links are followed, and loops end", async () => {
  using dir = empty("in/a/x.png", "outside/y.png", "sibling.png");
  Deno.symlinkSync("..", dir.at("in/a/loop"));
  Deno.symlinkSync("..", dir.at("in/up"));
  Deno.symlinkSync("a", dir.at("in/b"));
  Deno.symlinkSync("../outside", dir.at("in/c"));
  Deno.symlinkSync("../outside/y.png", dir.at("in/z.png"));
  assert.deepEqual(await found({ path: dir.at("in") }, { recursive: true }), [
    "a/x.png",
    "b/x.png",
    "c/y.png",
    "z.png",
  ]);
});

Deno.test("a dangling link and a pipe are problems, and nothing hangs", async () => {
  using dir = scratch();
  Deno.symlinkSync("nowhere.png", dir.at("gone.png"));
  await run("mkfifo", [dir.at("pipe.png")]);
  const { problems } = await scanFolder(dir.path);
  assert.deepEqual(problems.map(({ message }) => message.split(":")[0]), [
    "a dangling link",
    "not a regular file",
  ]);
});

Deno.test("a folder without images is an error with the way out", async () => {
  using dir = empty("icons/sub/a.png", "icons/notes.txt", "bare/notes.txt", "phone/a.heic");
  const cases = [
    ["icnos", {}, /no such folder or file \(did you mean "icons"\?\)/],
    ["icons", {}, /add --recursive/],
    ["icons/sub", { formats: ["gif"] }, /after --formats and --exclude/],
    ["bare", {}, /no images in this folder$/],
    ["phone", {}, /HEIC is not supported/],
    ["bare/notes.txt", {}, /neither a folder nor an image/],
  ];
  for (const [folder, options, message] of cases) {
    await assert.rejects(
      generate({ ...options, folder: dir.at(folder), output: dir.at("out/x.py") }),
      (error) =>
        error instanceof FileError && error.path === dir.at(folder) && message.test(error.message),
    );
  }
  assert.deepEqual(dir.list(), ["bare", "icons", "phone"]);
});

Deno.test("one image file will do for a folder, and a theme's folder that is not read is told of", async () => {
  using dir = withImages({
    "dark_one.png": solid(RED),
    "dark/two.png": solid(RED),
    "other/three.png": solid(RED),
  });
  assert.deepEqual((await generateIn(dir, { folder: dir.at("in/dark_one.png") })).keys, [
    "dark:one.png",
  ]);
  const { warnings } = await generateIn(dir, { folder: `${dir.at("in")}/` });
  assert.deepEqual(warnings.map(({ path }) => path), [dir.at("in/dark")]);
});

Deno.test({
  name: "a name in a legacy code page is named as the cause",
  ignore: Deno.build.os !== "linux",
  async fn() {
    using dir = scratch();
    await run("sh", ["-c", `touch "$(printf 'caf\\351.png')"`], { cwd: dir.path });
    assert.deepEqual((await scanFolder(dir.path)).problems, [
      { path: dir.at("caf\ufffd.png"), message: "its name is not valid UTF-8; rename it" },
    ]);
  },
});
