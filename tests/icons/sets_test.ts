// The built-in sets, those of `--set`, and qtawesome's names.
import assert from "node:assert/strict";
import { generate, searchIcons, stockIcon } from "../../mod.ts";
import { BUILT_IN_SETS, outlineOf } from "../../lib/icons/built_in.ts";
import { Catalogue } from "../../lib/icons/catalogue.ts";
import { readPackageFile } from "../../lib/runtime/read_package_file.ts";
import { scratch } from "../support/folders.ts";
import { cli, program, run, testWith } from "../support/programs.ts";

const BODY = { body: '<path d="M0 0h9v9z"/>' };

Deno.test("the outline of each built-in set is what a JSON parser reads", async () => {
  for (const prefix in BUILT_IN_SETS) {
    const json = new TextDecoder().decode(await readPackageFile(`${prefix}.json`));
    const [{ head, names, hidden, iconOf }, whole] = [outlineOf(json), JSON.parse(json)];
    const icons = Object.fromEntries([...names.keys()].map((name) => [name, iconOf(name)]));
    assert.ok(JSON.stringify({ ...head, icons }) === JSON.stringify(whole), prefix);
    assert.deepEqual(hidden, new Set(Object.keys(icons).filter((name) => icons[name].hidden)));
  }
});

Deno.test("a search shows one style of each icon, unless the words name one", async () => {
  const { icons } = await searchIcons("home");
  const fluent = icons.filter(({ name }) => /^fluent:home-\d/.test(name));
  assert.deepEqual(fluent.map(({ name }) => name), ["fluent:home-24-regular"]);
  assert.ok(fluent[0].styles.includes("fluent:home-16-filled"));
  assert.equal((await searchIcons("ph: house bold")).icons[0].name, "ph:house-bold");
  assert.equal((await searchIcons("fluent:home-16-filled")).icons[0].name, "fluent:home-16-filled");
});

Deno.test("qtawesome's names are answered with ours", async () => {
  const cases = {
    "fa5s.save": "fa6-solid:floppy-disk",
    "mdi6.content-save": "mdi:content-save",
    "ph.house": "ph:house",
    "fa5b.github": "fa6-brands:github",
    "fa5.trash-alt": "fa6-regular:trash-can",
  };
  for (const [theirs, ours] of Object.entries(cases)) {
    assert.equal((await searchIcons(theirs)).icons[0].name, ours);
    await assert.rejects(stockIcon(theirs), {
      message: `"${theirs}" is qtawesome's name; ours is "${ours}"`,
    });
  }
  await assert.rejects(stockIcon("msc.save"), /npm pack @iconify-json\/codicon/);
  using dir = scratch({
    "a.py": `import gui_image_studio as g\ng.set_icon(b, "fa5s.save")\ng.get_image("icon.png")`,
  });
  const { stderr } = await cli(["generate", "--used-in", "a.py"], { cwd: dir.path });
  assert.match(stderr, /^error: 1 name[^]*a.py:2: .* ours is "fa6-solid:floppy-disk"/);

  const renamed = Deno.readTextFileSync(new URL("../../lib/icons/fa5_names.txt", import.meta.url));
  const catalogue = new Catalogue();
  for (const name of renamed.match(/(?<=>)\S+/g)) {
    assert.ok(
      await catalogue.has(`fa6-solid:${name}`) || await catalogue.has(`fa6-brands:${name}`),
      name,
    );
  }
});

testWith(
  [program("tar")],
  "--set takes a package's folder or tarball, with its licence's text",
  async () => {
    const info = { prefix: "my", author: { name: "José" }, license: { title: "MIT", spdx: "MIT" } };
    using dir = scratch({
      "package/icons.json": JSON.stringify({ prefix: "my", icons: { a: BODY } }),
      "package/info.json": JSON.stringify(info),
    });
    await run("tar", ["czf", "my.tgz", "package"], { cwd: dir.path });
    await run("tar", ["czf", "other.tgz", "my.tgz"], { cwd: dir.path });
    const icon = (path) => stockIcon("my:a", { set: [dir.at(path)] });
    for (const path of [".", "package", "my.tgz"]) {
      assert.match(
        (await icon(path)).notice,
        /Copyright \(c\) José\n\nPermission is hereby granted/,
      );
    }
    await assert.rejects(icon("other.tgz"), /other.tgz: .* no icons.json/);
    dir.write("cut.tgz", dir.read("my.tgz").subarray(0, 60));
    await assert.rejects(icon("cut.tgz"), /cut.tgz: /);
  },
);

Deno.test("a broken alias is a clear error, and that of a hidden icon is found", async () => {
  const chain = Array.from(
    { length: 20_000 },
    (_, i) => [`c${i}`, { parent: i ? `c${i - 1}` : "old" }],
  );
  const aliases = {
    right: { parent: "lefft" },
    fresh: { parent: "old" },
    ...Object.fromEntries(chain),
  };
  using dir = scratch({
    "s.json": JSON.stringify({ prefix: "my", icons: { old: { ...BODY, hidden: true } }, aliases }),
  });
  const options = { set: [dir.at("s.json")] };
  await assert.rejects(searchIcons("my: right", options), /alias "right" has the parent "lefft"/);
  await assert.rejects(stockIcon("my:c19999", options), /more than 100 steps/);
  assert.equal((await searchIcons("my: fresh", options)).icons[0].name, "my:fresh");
});

Deno.test("a module has Apache's licence in full, and once", async () => {
  using dir = scratch({ "a.py": `"mdi:home", "material-symbols:home", "fa6-solid:house"` });
  await generate({ usedIn: [dir.at("a.py")], output: dir.at("m.py") });
  assert.equal(dir.text("m.py").match(/END OF TERMS AND CONDITIONS/g).length, 1);
  assert.match(dir.text("m.py"), /Fonticons, Inc[^]*creativecommons.org\/licenses\/by\/4.0/);
});
