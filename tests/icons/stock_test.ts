import assert from "node:assert/strict";
import { COMMAND_ICONS } from "../../lib/icons/command_icons.ts";
import { addIcons, decodeImage, InputError, searchIcons, stockIcon } from "../../mod.ts";
import { scratch } from "../support/folders.ts";
import { cli, CLI_ARGS, program, run, testWith } from "../support/programs.ts";

const SET = {
  prefix: "mine",
  width: 4,
  height: 2,
  info: { name: "Mine", license: { title: "CC0" } },
  icons: { dot: { body: '<path fill="currentColor" d="M0 0h1v1H0z"/>' } },
  aliases: {
    flipped: { parent: "dot", hFlip: true },
    turned: { parent: "flipped", rotate: 1 },
    loop: { parent: "loop" },
  },
};

/** An icon's pixels as rows of `#` and `.`. */
async function picture({ svg }) {
  const { width, frames: [{ data }] } = await decodeImage(new TextEncoder().encode(svg));
  const marks = [...data].filter((_, i) => i % 4 === 3).map((alpha) => alpha > 127 ? "#" : ".");
  return marks.join("").match(new RegExp(`.{${width}}`, "g"));
}

Deno.test("each built-in set gives icons that draw, with its notice", async () => {
  const sizes = { "lucide:save": 24, "tabler:home": 24, "mdi:folder-open": 24, "bi:gear": 16 };
  for (const [name, size] of Object.entries(sizes)) {
    const icon = await stockIcon(name);
    const rows = await picture(icon);
    assert.deepEqual([icon.name, rows.length, rows.join("").includes("#")], [name, size, true]);
    assert.match(icon.notice, /ISC|MIT|Apache/);
  }
  assert.equal((await stockIcon("home")).svg, (await stockIcon("lucide:house")).svg);
  await assert.rejects(stockIcon("constructor"), /no icon "lucide:constructor"/);
});

Deno.test("a set from a file has its flips and turns, and its licence", async () => {
  using dir = scratch({ "set.json": `\ufeff${JSON.stringify(SET)}` });
  const icon = (name) => stockIcon(`mine:${name}`, { set: [dir.at("set.json")] });
  assert.deepEqual(await picture(await icon("dot")), ["#...", "...."]);
  assert.deepEqual(await picture(await icon("flipped")), ["...#", "...."]);
  assert.deepEqual(await picture(await icon("turned")), ["..", "..", "..", ".#"]);
  assert.equal((await icon("dot")).notice, "Icons from Mine\nLicence: CC0\n");
  await assert.rejects(icon("loop"), /no icon "mine:loop"/);
});

Deno.test("a file that is no set is named with the cause", async () => {
  const cases = [
    ["{", /not valid JSON/],
    ["[]", /no "icons"/],
    [{ ...SET, prefix: "../x" }, /"prefix"/],
    [{ ...SET, icons: { "../x": { body: "" } } }, /cannot be an icon's name/],
    [{ ...SET, icons: { a: {} } }, /"a" has no "body"/],
    [{ ...SET, width: "4" }, /"width" is not a usable number/],
  ];
  for (const [content, message] of cases) {
    using dir = scratch({ "s.json": content.prefix ? JSON.stringify(content) : content });
    await assert.rejects(
      stockIcon("save", { set: [dir.at("s.json")] }),
      (error) => error.path === dir.at("s.json") && message.test(error.reason),
    );
  }
});

Deno.test("a search ranks by name, alias and tags", async () => {
  const top = async (words) => (await searchIcons(words, { limit: 5 })).icons.map((i) => i.name);
  const cases = {
    erase: "lucide:eraser",
    Gear: "lucide:cog",
    rubbish: "lucide:trash",
    "open folder": "lucide:folder-open",
    "mdi: folders": "mdi:folder",
    serach: "lucide:search",
  };
  for (const [words, name] of Object.entries(cases)) {
    assert.ok((await top(words)).includes(name), `${words}: ${await top(words)}`);
  }
  assert.equal((await top("save"))[0], "lucide:save");
  for (const [command, icon] of COMMAND_ICONS) {
    assert.equal((await searchIcons(command)).icons[0].svg, (await stockIcon(icon)).svg, command);
  }
  assert.deepEqual(await top("zzzzqq"), []);
});

Deno.test("icons add writes files and notices, and replaces nothing unasked", async () => {
  using dir = scratch();
  const icons = (...args) => cli(["icons", "add", ...args], { cwd: dir.path });
  assert.equal((await icons("save", "tabler:home", "--folder", "icons")).code, 0);
  const files = ["LICENSE-lucide.txt", "LICENSE-tabler.txt", "home.svg", "save.svg"];
  assert.deepEqual(dir.list("icons"), files);

  const folder = dir.at("icons");
  assert.equal((await addIcons(["save"], { folder })).files[0].changed, false);
  await assert.rejects(addIcons(["bi:x", "lucide:x"], { folder, force: true }), InputError);
  const before = dir.text("icons/home.svg");
  const { code, stderr } = await icons("mdi:home", "savve", "x");
  assert.deepEqual([code, dir.list("icons"), dir.text("icons/home.svg")], [1, files, before]);
  assert.match(stderr, /home.svg: it exists; --force[^]*did you mean lucide:save/);
  await addIcons(["mdi:home"], { folder, force: true });
  assert.equal(dir.text("icons/home.svg"), (await stockIcon("mdi:home")).svg);
});

Deno.test("icons search gives JSON and a gallery in which a set's text stays text", async () => {
  const body = "<script>alert(1)</script>";
  using dir = scratch({
    "s.json": JSON.stringify({ ...SET, icons: { dot: { body } } }),
    "index.html": "mine",
  });
  const search = (...args) => cli(["icons", "search", ...args], { cwd: dir.path });
  const { icons, total } = JSON.parse((await search("delete", "--json", "-n", "3")).stdout);
  assert.deepEqual([icons.length, total > 3, icons[0].name], [3, true, "lucide:trash"]);

  assert.equal((await search("mine:", "<dot>", "--set", "s.json", "--html", "a.html")).code, 0);
  assert.match(dir.text("a.html"), /<b>mine:dot<\/b>/);
  assert.doesNotMatch(dir.text("a.html"), /<script|<dot>/);
  assert.equal((await search("x", "--html", "index.html")).code, 1);
  assert.equal(dir.text("index.html"), "mine");
  assert.equal((await search("zzzzqq")).code, 1);
  assert.equal((await search("x", "--folder", "a")).code, 2);
});

testWith([program("script", "bsdutils")], "a colour terminal shows the best hits", async () => {
  const command = `stty cols 80; ${[Deno.execPath(), ...CLI_ARGS].join(" ")} icons search square`;
  const shown = async (NO_COLOR) =>
    (await run("script", ["-qec", command, "/dev/null"], { env: { NO_COLOR, TERM: "xterm" } }))
      .stdout;
  const text = await shown("");
  assert.equal(text.match(/▀/g).length, 3 * 24 * 12);
  assert.match(text, /38;5;16;/);
  assert.doesNotMatch(await shown("1"), /▀/);
});
