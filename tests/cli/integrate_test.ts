import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { addItem, isPresent, removeItem } from "../../cli/integration/apply.ts";
import { itemsFor, MARK } from "../../cli/integration/items.ts";
import { scratch } from "../support/folders.ts";
import { RED, solid } from "../support/images.ts";
import { cli, program, ROOT, run, testWith } from "../support/programs.ts";
import { eventually } from "../support/waiting.ts";

const NAMES = ["create-samples", "designer", "generate", "process"]
  .map((name) => `gui-image-studio-${name}`);
const ENTRY = "data/applications/gui-image-studio.desktop";
const AWKWARD = `it's "a" $HOME \`id\` 100%f \\n`;

const integrate = (dir, ...flags) =>
  cli(["integrate", "--bin-dir", "bin", ...flags], {
    cwd: dir.path,
    env: { XDG_DATA_HOME: dir.at("data") },
  });

Deno.test("integrate shows, adds and removes the long names and the entry", async () => {
  using dir = scratch({ "a.png": solid(RED) });
  assert.match((await integrate(dir, "--dry-run")).stdout, /^(\+ \/.*\n){6}Would add 6 items\n$/);
  assert.deepEqual(dir.list(), ["a.png"]);

  for (let time = 0; time < 2; time++) {
    const { stdout, stderr } = await integrate(dir, "--json");
    assert.equal(JSON.parse(stdout).added.length, 6);
    assert.match(stderr, /bin is not on your PATH/);
  }
  assert.deepEqual(dir.list("bin"), NAMES);
  const long = await run(dir.at("bin", NAMES[2]), ["-f", "a.png"], { cwd: dir.path });
  assert.match(long.stdout, /^Wrote embedded_images.py/);

  assert.match((await integrate(dir, "--remove", "--dry-run")).stdout, /Would remove 6 items/);
  assert.match((await integrate(dir, "--remove")).stdout, /Removed 6 items/);
  assert.deepEqual([dir.list("bin"), existsSync(dir.at(ENTRY))], [[], false]);
});

Deno.test("integrate leaves another program's command alone", async () => {
  using dir = scratch({ [`bin/${NAMES[2]}`]: "#!/usr/bin/python3" });
  const { code, stderr } = await integrate(dir);
  assert.equal(code, 1);
  assert.match(stderr, /pip uninstall[^]*bin\/gui-image-studio-generate: it belongs to another/);
  assert.match((await integrate(dir, "--remove")).stdout, /Removed 0 items/);
  assert.deepEqual([dir.list(), dir.list("bin")], [["bin"], [NAMES[2]]]);
});

Deno.test("the long names take no project's settings, and a Deno that will last", async () => {
  using dir = scratch();
  const scriptFrom = async (deno, env) => {
    const args = ["run", "-A", `${ROOT}cli/main.ts`, "integrate", "--bin-dir", "bin"];
    await run(deno, args, { cwd: dir.path, env: { XDG_DATA_HOME: dir.at("data"), ...env } });
    return dir.text(`bin/${NAMES[2]}`).replaceAll("'", "");
  };
  const rest = `run -A --no-config ${ROOT}cli/main.ts generate`;
  const [linked, versioned, cached] = ["path", "cellar/1", "_npx/1"].map((folder) => {
    Deno.mkdirSync(dir.at(folder), { recursive: true });
    return dir.at(folder, "deno");
  });

  // The Deno that runs the tests may itself lie in the cache of npx.
  Deno.copyFileSync(Deno.execPath(), versioned);
  Deno.symlinkSync(versioned, linked);
  assert.ok(
    (await scriptFrom(linked, { PATH: dir.at("path") })).includes(`exec ${linked} ${rest}`),
  );

  Deno.renameSync(versioned, cached);
  const npm = { npm_node_execpath: "/bin/node", npm_execpath: "/npm/npm-cli.js" };
  const npx = `/bin/node /npm/npx-cli.js --yes deno@${Deno.version.deno}`;
  assert.ok((await scriptFrom(cached, npm)).includes(`exec ${npx} ${rest}`));
});

Deno.test("a batch file has letters beyond ASCII only where cmd.exe reads UTF-8", () => {
  const linesFor = (deno) =>
    itemsFor({
      platform: "win32",
      command: [deno, "100%"],
      binFolder: "C:\\bin",
      profile: "C:\\Users\\José",
    })[0].text.split("\r\n").slice(1, -1);
  assert.deepEqual(linesFor("c:\\users\\josé\\deno.exe"), [
    '@"%USERPROFILE%\\deno.exe" "100%%" "generate" %*',
  ]);
  const lines = linesFor("C:\\Users\\José 2\\deno.exe");
  const at = lines.findIndex((line) => line.includes("José 2"));
  assert.match(lines[at - 1], /chcp.* 65001/);
  assert.match(lines[at + 1], /chcp.* %gis_page%/);
});

Deno.test("a binary gets links, which are known again after it has moved", () => {
  using dir = scratch({ "bin/program": `a binary: ${MARK}` });
  const items = itemsFor({
    platform: "darwin",
    command: [dir.at("bin/program")],
    binFolder: dir.at("bin"),
  });
  items.forEach(addItem);
  assert.deepEqual(items.map(({ path }) => Deno.readLinkSync(path)), Array(4).fill("program"));
  assert.ok(items.every(isPresent));
  Deno.renameSync(dir.at("bin/program"), dir.at("program"));
  items.filter(isPresent).forEach(removeItem);
  assert.deepEqual(dir.list("bin"), []);
});

testWith(
  [program("desktop-file-validate", "desktop-file-utils"), program("gio", "libglib2.0-bin")],
  "the desktop entry is valid, and it and the scripts pass awkward paths on as text",
  async () => {
    using dir = scratch({ [AWKWARD]: `#!/bin/sh\nprintf '%s\\n' "$@" >part; mv part words` });
    Deno.chmodSync(dir.at(AWKWARD), 0o755);
    const [binFolder, dataFolder] = [dir.at("bin"), dir.at("data")];
    const command = [dir.at(AWKWARD), AWKWARD];
    itemsFor({ platform: "linux", command, binFolder, dataFolder }).forEach(addItem);

    const verdict = await run("desktop-file-validate", [dir.at(ENTRY)]);
    assert.deepEqual(verdict, { code: 0, stdout: "", stderr: "" });
    await run("gio", ["launch", dir.at(ENTRY), "a b.png"], { cwd: dir.path });
    await eventually(() => existsSync(dir.at("words")));
    assert.equal(dir.text("words"), `${AWKWARD}\ndesigner\n${dir.at("a b.png")}\n`);

    await run(dir.at("bin", NAMES[3]), ["a b"], { cwd: dir.path });
    assert.equal(dir.text("words"), `${AWKWARD}\nprocess\na b\n`);
  },
);

Deno.test("Windows gets .exe names and a verb for each extension", () => {
  const program = "C:\\My Tools\\gui-image-studio.exe";
  const items = itemsFor({ platform: "win32", command: [program], binFolder: "C:\\My Tools" });
  assert.deepEqual(items[0], {
    kind: "link",
    path: "C:\\My Tools\\gui-image-studio-generate.exe",
    target: program,
  });
  assert.deepEqual(items[4], {
    kind: "registry",
    path: "HKCU\\Software\\Classes\\SystemFileAssociations\\.png\\shell\\gui-image-studio",
    label: "Edit with GUI Image Studio",
    command: `"${program}" designer "%1"`,
    icon: program,
  });
});
