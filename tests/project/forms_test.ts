// The ways in which real programs name their images.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { generate } from "../../mod.ts";
import { readModule } from "../../lib/targets/read_module.ts";
import { scratch } from "../support/folders.ts";
import { RED, solid } from "../support/images.ts";
import { cli } from "../support/programs.ts";

const NAMES = [
  "0",
  "1",
  "_disabled_cut",
  "always",
  "dark/open",
  "flags/de",
  "flags/fr",
  "my logo",
  "open",
  "save",
  "state_off",
  "state_on",
  "toolbar/save",
];
const FOLDER = Object.fromEntries(NAMES.map((name) => [`assets/icons/${name}.png`, solid(RED)]));

/** What one source file takes besides `always.png`, as one text. */
async function takenBy(code, file = "app.py", options = {}) {
  using dir = scratch({
    ...FOLDER,
    "src/base.py": `"always"`,
    [`src/${file}`]: code,
    ...options.more,
  });
  const output = dir.at("images.py");
  const result = await generate({
    folder: dir.at("assets/icons"),
    recursive: true,
    usedIn: [dir.at("src")],
    output,
    ...options,
  });
  const names = new Set(readModule(output).map(({ name }) => name.replace(".png", "")));
  names.delete("always");
  return { ...result, taken: [...names].join(" ") };
}

const TOP = "0 1 _disabled_cut flags/de flags/fr my logo open save state_off state_on toolbar/save";
const CASES = [
  [`load("assets/icons/save.png")`, "save"],
  [String.raw`load(r"..\icons\Toolbar\Save.PNG")`, "toolbar/save"],
  [`load("./de.png")`, "flags/de"],
  [`os.path.join(BASE, "icons", "flags", "de.png")`, "flags/de"],
  [`os.path.join(\n  folder,\n  "save.png")`, "save toolbar/save"],
  [`(Path(__file__).parent\n  / "flags"\n  / "fr.png")`, "flags/fr"],
  [`QIcon(":/icons/open.png")`, "open"],
  [
    `css = "a { image: url(:/i/flags/de.png) } b { image: url('my logo.png') }" % x`,
    "flags/de my logo",
  ],
  [`css = f"""a {{ color: {c}; image: url(:/i/lucide/check.png) }}"""`, "lucide:check"],
  [`label.setText('<img src=":/open.png"> Open')`, "open"],
  [`load(f"state_{s}.png")`, "state_off state_on"],
  [`load("state_" + s + ".png")`, "state_off state_on"],
  [`PATTERN = "state_{}"`, "state_off state_on"],
  [`load("assets/icons/%d.png" % n)`, "0 1"],
  [`load(f"{n:d}.png")`, "0 1"],
  [`load("_disabled_" + name)`, "_disabled_cut"],
  [`load(os.path.join("flags", name + ".png"))`, "flags/de flags/fr"],
  [`load(os.path.join("flags", "d%s.png" % name))`, "flags/de"],
  [`ICONS = "assets/icons"\nload(os.path.join(ICONS, name + ".png"))`, TOP],
  [`for name in os.listdir("assets/icons/flags/"): pass`, "flags/de flags/fr"],
  [`glob("flags/*.png")`, "flags/de flags/fr"],
  [`icon(f"lucide:wifi-{level}o")`, "lucide:wifi-zero"],
  [
    `load(name + ".png"); f"{x}: {y}"; f"{n}e"; "icon" + n; "*.png"; f"photos/{n}.png"; "Save"; "dark"`,
    "",
  ],
  [`/* url(open.png) */ QCheckBox { image: url(icons/state_on.png) }`, "state_on", "a.qss"],
  [`a { background: url("../flags/de.png") }`, "flags/de", "a.css"],
  [
    `<ui><string>open</string><!-- 0.png --><normaloff>:/x/save.png</normaloff>` +
    `<string>a{image:url(&quot;:/1.png&quot;)}</string></ui>`,
    "1 save",
    "a.ui",
  ],
  [`Image { source: "qrc:/state_" + state + ".png" } // "open"`, "state_off state_on", "a.qml"],
  [
    `#:set logo "my logo.png"\n<A>:\n    source: 'flags/de.png'  # 'open'`,
    "flags/de my logo",
    "a.kv",
  ],
  ["image.src = `flags/${code}.png`", "flags/de flags/fr", "a.js"],
  [Buffer.from('# coding: cp950\nb = dict(text="\xb3\x5c", image="open")', "latin1"), "open"],
];

Deno.test("--used-in takes what the code shows, and no more", async () => {
  for (const [code, expected, file] of CASES) {
    const { taken, warnings } = await takenBy(code, file);
    assert.deepEqual([taken, warnings], [expected, []], `${code}`);
  }
});

Deno.test("a constant is no computed name, in its own file or another", async () => {
  const { taken, warnings } = await takenBy(
    `import images, names\nSAVE = "save.png"\nimages.get_icon(SAVE)\nimages.get_icon(names.OPEN, 20)\nimages.get_icon(names.STATES[s][0])`,
    "app.py",
    { more: { "src/names.py": `OPEN = "open"\nSTATES = {\n  ON: ("state_on", 1),\n}` } },
  );
  assert.deepEqual([taken, warnings], ["open save state_on", []]);
});

Deno.test("a set that we lack, and a path that fits several images, are reported", async () => {
  const { warnings } = await takenBy(`TOOLS = ["carbon:add", "host:80", "key:value"]`);
  assert.deepEqual(warnings.map(({ message }) => message.split(";")[0].split(" (")[0]), [
    'no icon set "carbon"',
  ]);
  await assert.rejects(
    takenBy(`import images\nimages.get_icon("de.png")`, "a.py", {
      more: { "assets/icons/maps/de.png": solid(RED) },
    }),
    /a.py:2: "de.png" is ambiguous: it could be flags\/de.png or maps\/de.png/,
  );
});

Deno.test("other files are names too, and a style sheet among them brings its images", async () => {
  const more = {
    "assets/icons/hit.ogg": "OggS",
    "assets/icons/a.qss": "a { image: url(open.png) }",
  };
  const code = `import images\nimages.open_file("x/hit.ogg")\nimages.get_path(name + ".ogg")`;
  const { taken, warnings } = await takenBy(code, "a.py", { more, files: ["*.ogg", "*.qss"] });
  assert.deepEqual([taken, warnings], ["open", []]);
  await assert.rejects(
    takenBy(code, "a.py", { more }),
    /a.py:2: hit.ogg is not an image; --files "\*.ogg" embeds it/,
  );
});

Deno.test("what is left out is listed, and another toolkit's import brings advice", async () => {
  using dir = scratch({
    "in/a.png": solid(RED),
    "in/b.png": solid(RED),
    "app.py": `import pygame\n"a"`,
  });
  const run = (...flags) =>
    cli(["generate", "-f", "in", "--used-in", "app.py", ...flags], { cwd: dir.path });
  const { stderr } = await run("-v");
  assert.match(stderr, /^b.png: left out/m);
  assert.match(stderr, /imports pygame.*add --framework pygame/);
  const { unused, advice } = JSON.parse((await run("--json", "--framework", "pygame")).stdout);
  assert.deepEqual([unused, advice], [["b.png"], []]);
});
