import assert from "node:assert/strict";
import { check, encodeImage, watch } from "../../mod.ts";
import { readModule } from "../../lib/targets/read_module.ts";
import { BLUE, busy, GREEN, RED, solid } from "../support/images.ts";
import { withImages } from "../support/modules.ts";

/** A watch whose output is inside the watched folder. */
function watching(dir) {
  const output = dir.at("in/images.py");
  const packed = [];
  const events = watch({
    folder: dir.at("in"),
    output,
    recursive: true,
    signal: AbortSignal.timeout(60_000),
    onProgress: ({ path, action }) =>
      action !== "unchanged" && packed.push(`${path.slice(dir.at("in/").length)}: ${action}`),
  });
  return {
    next: async () => (await events.next()).value,
    packed: () => packed.splice(0).sort(),
    images: () => Object.fromEntries(readModule(output).map(({ name, bytes }) => [name, bytes])),
    [Symbol.asyncDispose]: () => events.return(),
  };
}

Deno.test("a watch redoes only what changed, through saves by rename and new folders", async () => {
  using dir = withImages({
    "a.png": solid(RED),
    "b.png": solid(GREEN),
    "p.jpg": await encodeImage(busy(64, 64), "jpg", { quality: 98 }),
  });
  await using job = watching(dir);
  assert.equal((await job.next()).result.images, 3);
  assert.deepEqual(job.packed(), ["a.png: kept", "b.png: kept", "p.jpg: re-encoded"]);

  dir.write("in/.a.png.tmp", solid(BLUE));
  Deno.renameSync(dir.at("in/.a.png.tmp"), dir.at("in/a.png"));
  await job.next();
  assert.deepEqual([job.packed(), job.images()["a.png"]], [["a.png: kept"], solid(BLUE)]);

  dir.write("in/new/deep/c.png", solid(RED));
  Deno.removeSync(dir.at("in/b.png"));
  await job.next();
  assert.deepEqual(Object.keys(job.images()), ["a.png", "new/deep/c.png", "p.jpg"]);

  Deno.removeSync(dir.at("in/images.py"));
  assert.equal((await job.next()).result.changed, true);
  assert.deepEqual(job.packed(), ["new/deep/c.png: kept"]);
});

Deno.test("a half-written file and a vanished folder do not end a watch", async () => {
  using dir = withImages({ "a.png": solid(RED) });
  await using job = watching(dir);
  await job.next();

  dir.write("in/a.png", solid(GREEN).slice(0, 40));
  assert.match((await job.next()).error.message, /a.png: cut short/);
  assert.deepEqual(job.images(), { "a.png": solid(RED) });
  dir.write("in/a.png", solid(GREEN));
  await job.next();
  assert.deepEqual(job.images(), { "a.png": solid(GREEN) });

  Deno.removeSync(dir.at("in"), { recursive: true });
  assert.match((await job.next()).error.message, /no such folder/);
  dir.write("in/z.png", solid(BLUE));
  await job.next();
  assert.deepEqual(job.images(), { "z.png": solid(BLUE) });
});

Deno.test("a change behind a link, which sends no event, is found too", async () => {
  using dir = withImages({ "a.png": solid(RED), "../elsewhere/b.png": solid(GREEN) });
  Deno.symlinkSync("../elsewhere/b.png", dir.at("in/b.png"));
  await using job = watching(dir);
  await job.next();
  const event = job.next();
  dir.write("elsewhere/b.png", solid(BLUE, 5));
  await event;
  assert.deepEqual(job.images()["b.png"], solid(BLUE, 5));
});

Deno.test("a watch draws an unchanged SVG again when its size or its role changes", async () => {
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><circle r="5" fill="red"/></svg>';
  using dir = withImages({ "a.svg": svg, "b@2x.svg": svg });
  const program = (size) => `import images\nimages.get_icon("a", ${size}), "b@2x.svg", "b.png"`;
  dir.write("app.py", program(300));
  const options = { folder: dir.at("in"), usedIn: [dir.at("app.py")], output: dir.at("images.py") };
  const events = watch({ ...options, signal: AbortSignal.timeout(60_000) });
  try {
    await events.next();
    for (const [name, content] of [["app.py", program(400)], ["in/b.png", solid(RED, 4)]]) {
      const before = dir.text("images.py");
      dir.write(name, content);
      await events.next();
      assert.notEqual(dir.text("images.py"), before);
      assert.equal((await check(options)).upToDate, true, name);
    }
  } finally {
    await events.return();
  }
});
