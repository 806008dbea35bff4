// Every file loads under its own name, and a convention only adds ways to find an image.
import assert from "node:assert/strict";
import fc from "fast-check";
import { CLEAR, filled, png, solid } from "../support/images.ts";
import { generateIn, withImages } from "../support/modules.ts";
import { cli, needs, python, testWith } from "../support/programs.ts";

const grey = (level, side = 2) => solid([level, level, level, 255], side);

/** For each request of `[name, theme, size]`, the grey level that the module gives. */
async function levels(files, requests, options) {
  using dir = withImages(files);
  await generateIn(dir, { recursive: true, ...options });
  const source = `import images, json, sys
def level(name, theme="default", size=None):
    try:
        return images.get_image(name, "pil", size, theme).getpixel((0, 0))[0]
    except ValueError:
        return None
print(json.dumps([level(*request) for request in json.loads(sys.argv[1])]))`;
  return JSON.parse(await python(source, [JSON.stringify(requests)], { cwd: dir.path }));
}

testWith([needs.pillow], "any set of files loads by file name and by names()", async () => {
  const name = fc.tuple(
    fc.constantFrom("", "", "dark/", "light/", "bar/"),
    fc.constantFrom("", "", "dark_", "light_", "Dark_", "default_", "arrow_"),
    fc.constantFrom("a", "b"),
    fc.constantFrom("", "", "_dark", "-light", "_2x", "@2x", "@1x", "_dark@2x"),
  ).map((parts) => `${parts.join("")}.png`);
  const sets = fc.sample(fc.uniqueArray(name, { minLength: 20, maxLength: 60, size: "max" }), {
    seed: 13,
    numRuns: 8,
  });
  for (const [run, names] of sets.entries()) {
    using dir = withImages(Object.fromEntries(names.map((name, i) => [name, grey(4 * i)])));
    const prefix = run % 2 ? "ui_" : "";
    await generateIn(dir, { recursive: true, prefix });
    const source = `import images, sys
for theme in ("default", "dark", "light"):
    for name in images.names():
        images.get_image(name, "pil", theme=theme)
print(*(images.get_image(name, "pil").getpixel((0, 0))[0] // 4 for name in sys.argv[1:]))`;
    const found = await python(source, names.map((name) => prefix + name), { cwd: dir.path });
    assert.deepEqual(found.trim().split(" ").map((index) => names[index]), names);
  }
});

testWith(
  [needs.pillow],
  "of twins with a suffix, the lighter goes on the dark background",
  async () => {
    const files = {
      "home_dark.png": grey(10),
      "home_light.png": grey(240),
      "save-dark.png": grey(241),
      "save-light.png": grey(11),
      "open.png": grey(12),
      "open_dark.png": grey(242),
      "cut.png": grey(13),
      "cut_light.png": grey(243),
      "same_dark.png": grey(100),
      "same_light.png": grey(101),
    };
    const requests = ["home.png", "save", "open.png", "cut.png", "same"].flatMap((name) =>
      ["dark", "light", "default"].map((theme) => [name, theme])
    );
    assert.deepEqual(
      await levels(files, requests),
      [[240, 10, 10], [241, 11, 11], [242, 12, 12], [243, 13, 13], [100, 101, 101]].flat(),
    );
  },
);

testWith([needs.pillow], "a word that only looks like a suffix makes no twin", async () => {
  const files = {
    "traffic.png": grey(10),
    "traffic_light.png": png([[[240, 240, 240, 255], CLEAR], ...filled(2, 1, CLEAR)]),
    "house.png": grey(20),
    "house-light.png": grey(21),
  };
  const requests = ["traffic.png", "house.png"].flatMap((
    name,
  ) => [[name, "dark"], [name, "light"]]);
  assert.deepEqual(await levels(files, requests), [10, 10, 20, 20]);
});

testWith([needs.pillow], "_2x is a variant only if it is double the size", async () => {
  const files = {
    "a.png": grey(1),
    "a_2x.png": grey(2, 4),
    "zoom.png": grey(3),
    "zoom-2x.png": grey(4, 6),
    "b_dark.png": grey(200),
    "b_dark-2x.png": grey(201, 4),
    "b.png": grey(5),
  };
  const requests = [["a"], ["a", "default", 4], ["zoom", "default", 4], ["b", "dark", 4], ["a_2x"]];
  assert.deepEqual(await levels(files, requests), [1, 2, 3, 201, 2]);
});

testWith([needs.pillow], "--themes none is advised for a few odd names, and heeded", async () => {
  const files = Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`i${i}.png`, grey(0)]));
  Object.assign(files, { "mode.png": grey(1), "dark_mode.png": grey(2), "i0_dark.png": grey(250) });
  using dir = withImages(files);
  assert.match((await generateIn(dir)).advice.join(), /dark_mode.png.*--themes none/);
  assert.deepEqual((await generateIn(dir, { themes: ["dark", "light"] })).advice, []);
  const { advice, themes, keys } = await generateIn(dir, { themes: ["none"] });
  assert.deepEqual([advice, themes, keys[0]], [[], ["default"], "default:dark_mode.png"]);
  const requests = [["i0.png", "dark"], ["dark_mode"], ["mode.png", "dark"]];
  assert.deepEqual(await levels(files, requests, { themes: ["none"] }), [0, 2, 1]);
});

Deno.test("inspect says how each file was read, and why", async () => {
  using dir = withImages({
    "dark_a@2x.png": grey(0),
    "home_dark.png": grey(10),
    "home_light.png": grey(240),
  });
  const { stdout } = await cli(["inspect", "in"], { cwd: dir.path });
  const lines = [
    "dark_a@2x.png is a.png (dark, @2x), by the prefix dark_ and the suffix @2x",
    "home_light.png is also home.png (dark), by its pixels, the lighter of the pair",
    "home_dark.png is also home.png (light), by its pixels, the darker of the pair",
  ];
  for (const line of lines) assert.ok(stdout.includes(line), stdout);
});
