import assert from "node:assert/strict";
import { ModuleWriter } from "../../lib/targets/module_writer.ts";
import { parseModule } from "../../lib/targets/read_module.ts";
import { TARGETS } from "../../lib/targets/targets.ts";
import { scratch } from "../support/folders.ts";
import { solid } from "../support/images.ts";
import { program, PYTHON, python, run, testWith } from "../support/programs.ts";

/** `dark:save.png @2x` as a key. */
function key(text) {
  const [, theme = "default", name, variant = ""] = /^(?:(\w+):)?(\S+)(?: (.*))?$/.exec(text);
  return { name, theme, variant };
}

const ROWS = [
  "arrow_left.png",
  "light:bulb.png",
  "dark:chip.xpm",
  "chip.png",
  "dark:edit.png",
  "light:edit.png",
  "home_dark.png",
  "home_light.png",
  "home_light_2x.png",
  "left.png",
  "logo.svg",
  "logo.svg @2x",
  "dark:moon.png",
  "save.cur",
  "save.png",
  "save_2x.png",
  "twin.png",
  "default:z:save",
];
const ALIASES = {
  "light_bulb.png": "light:bulb.png",
  "dark/edit.png": "dark:edit.png",
  "dark:home.png @2x": "home_light_2x.png",
  "dark:home.png": "home_light.png",
  "light:home.png": "home_dark.png",
  "logo@2x.svg": "logo.svg @2x",
  "save.png @2x": "save_2x.png",
  "left.gif": "logo.svg",
  "dark:twin.gif": "left.png",
  "dark:twin.svg": "logo.svg",
};

/** Whatever a licence says must stay a comment. */
const NOTICE = 'MIT "License"\rraise throw\u2028)\n\n_ROWS = ()\ntype: x\0 </script>';

/** Each picture is as wide as its place in ROWS, counted from 1. */
function moduleIn(language) {
  let text = "";
  const sink = { write: (bytes) => text += new TextDecoder().decode(bytes) };
  const settings = { moduleName: "images", framework: "tkinter" };
  const writer = new ModuleWriter(TARGETS[language](settings), sink);
  ROWS.forEach((row, i) => {
    const bytes = solid([0, 0, 0, 255], i + 1, 1);
    writer.add({ ...key(row), format: "png", width: i + 1, height: 1, bytes });
  });
  const aliases = Object.entries(ALIASES).map(([from, to]) => ({ ...key(from), target: key(to) }));
  assert.equal(writer.end(aliases, [NOTICE]).images, ROWS.length - 1);
  assert.equal(parseModule(text).length, ROWS.length);
  assert.match(text, /^(# \||\/\/!) MIT "License"\n/m);
  assert.doesNotMatch(text, /<\/script/);
  return scratch({ [`images${language}`]: text });
}

const FOUND = {
  "bulb.png": "light:bulb.png",
  "dark:bulb.png": "light:bulb.png",
  "light_bulb.png": "light:bulb.png",
  "dark:light_bulb.png": "light:bulb.png",
  "moon.png": "dark:moon.png",
  "edit.png": "light:edit.png",
  "sepia:edit.png": "light:edit.png",
  "dark/edit.png": "dark:edit.png",
  "home.png": "home_dark.png",
  "dark:home.png": "home_light.png",
  "logo@2x.svg": "logo.svg @2x",
  "default:z:save": "default:z:save",
};

function assertFound(widths, expected) {
  const found = Object.keys(expected).map((asked, i) => [asked, ROWS[widths[i] - 1]]);
  assert.deepEqual(Object.fromEntries(found), expected);
}

testWith(
  [program(PYTHON, "python3")],
  "Python finds images by alias and in any theme",
  async () => {
    using dir = moduleIn(".py");
    const expected = {
      ...FOUND,
      "dark:home": "home_light.png",
      "light_bulb": "light:bulb.png",
      "arrow:left": "arrow_left.png",
      "left": "left.png",
      "dark:twin": "twin.png",
      "save": "save.png",
      "dark:chip": "chip.png",
      "dark:chip.xpm": "dark:chip.xpm",
    };
    const output = await python(
      `import images, json, sys
print(json.dumps({
    "widths": [images.get_bytes(key["name"], key["theme"])[19] for key in json.loads(sys.argv[1])],
    "variants": [[file.size[0] for file in images._IMAGES.catalog.find(*key)] for key in [("save", "default"), ("home", "dark"), ("home_light", "dark")]],
    "names": images.names(),
    "key": images.EMBEDDED_IMAGES["default"]["save"] == images.embedded_images["default"]["save.png"],
}))`,
      [JSON.stringify(Object.keys(expected).map(key))],
      { cwd: dir.path },
    );
    const got = JSON.parse(output);
    assertFound(got.widths, expected);
    assert.deepEqual(got.variants, [[15, 16], [8, 9], [8]]);
    assert.deepEqual(got.names, [...new Set(ROWS.map((row) => key(row).name))].sort());
    assert.equal(got.key, true);
    assert.match(dir.text("images.py"), /^ {8}"light_bulb.png",$/m);
  },
);

Deno.test("TypeScript finds images by alias and in any theme, and its types allow it", async () => {
  using dir = moduleIn(".ts");
  const expected = {
    ...FOUND,
    "save.png @2x": "save_2x.png",
    "dark:home.png @2x": "home_light_2x.png",
    "home_light.png @2x": "home_light.png",
  };
  const calls = Object.keys(expected).map((asked) =>
    `getBytes(${JSON.stringify(Object.values(key(asked))).slice(1, -1)})[19]`
  );
  dir.write(
    "main.ts",
    `import { getBytes } from "./images.ts"; console.log(\`[\${[${calls}]}]\`);`,
  );
  const { stdout, stderr } = await run(Deno.execPath(), ["run", "--check", "main.ts"], {
    cwd: dir.path,
  });
  assert.ok(stdout, stderr);
  assertFound(JSON.parse(stdout), expected);
});
