import assert from "node:assert/strict";
import { copyFileSync, existsSync } from "node:fs";
import { MAIN } from "../../scripts/packaging/bundle.ts";
import { smokeTest } from "../../scripts/smoke.ts";
import { scratch } from "../support/folders.ts";
import { RED, solid } from "../support/images.ts";
import { needs, ROOT, testWith, xvfb } from "../support/programs.ts";
import { eventually } from "../support/waiting.ts";
import { writeBundle } from "./runtimes.ts";
import { compileC, startWine, VERB, windowsPath, WINE_NEEDS } from "./wine.ts";

const FILES = { "icons/a.png": solid(RED) };

for (const runtime of ["Deno", "Node"]) {
  testWith(WINE_NEEDS, `the bundle on ${runtime} for Windows, under Wine`, async (t) => {
    await using wine = await startWine();
    using home = scratch();
    await writeBundle(home.at("José/program"));
    const main = windowsPath(home.at("José/program", MAIN));
    const start = runtime === "Deno"
      ? [wine.deno, "run", "-A", "--no-config", main]
      : [wine.node, main];
    const cli = (dir, ...words) => wine.run([...start, ...words], { cwd: dir.path });
    const generate = (dir, output) => cli(dir, "generate", "-f", "icons", "-o", output, "--force");

    await t.step("passes the smoke test", () => smokeTest(wine.command(...start)));

    await t.step("waits for a file that is open elsewhere, and then says so", async () => {
      using dir = scratch({ ...FILES, "a.py": "old" });
      await compileC("hold_open.c", home.at("hold_open.exe"));
      const whileHeld = async (milliseconds, work) => {
        const holding = wine.run([home.at("hold_open.exe"), "a.py", milliseconds], {
          cwd: dir.path,
        });
        await eventually(() => existsSync(dir.at("held")));
        const result = await work();
        Deno.removeSync(dir.at("held"));
        await holding;
        return result;
      };
      const refused = await whileHeld("60000", () => generate(dir, "a.py"));
      assert.match(refused.stderr, /a\.py: cannot write: it is in use by another program/);
      assert.deepEqual([refused.code, dir.text("a.py"), dir.list()], [1, "old", ["a.py", "icons"]]);
      assert.equal((await whileHeld("1000", () => generate(dir, "a.py"))).code, 0);
      assert.match(dir.text("a.py"), /"a\.png"/);
    });

    await t.step("refuses the names that Windows keeps for itself, but writes to NUL", async () => {
      using dir = scratch({
        ...FILES,
        "a.qrc": "<RCC><qresource><file>icons</file></qresource></RCC>",
      });
      for (
        const [output, fault] of [
          ["con.py", /con\.py: cannot write: Windows reserves the name "con"/],
          ["new\\AUX\\a.py", /reserves the name "AUX"/],
          ["icons:a.py", /Windows allows no : in a name/],
        ]
      ) {
        const { code, stderr } = await generate(dir, output);
        assert.match(stderr, fault);
        assert.equal(code, 1);
      }
      const { code, stderr } = await cli(dir, "rcc", "a.qrc", "-o", "NUL");
      assert.equal(code, 0, stderr);
      assert.deepEqual(dir.list(), ["a.qrc", "icons"]);
    });

    await t.step("integrate makes names that work for José, and Explorer's entry", async () => {
      using dir = scratch(FILES);
      // Wine sets this variable itself, so it is changed from within.
      const asJosé = (...words) =>
        wine.run(["cmd", "/c", "set", `USERPROFILE=${windowsPath(home.at("José"))}&&`, ...words], {
          cwd: dir.path,
        });
      const integrate = [windowsPath(start[0]), ...start.slice(1), "integrate", "--bin-dir", "bin"];
      const added = await asJosé(...integrate);
      assert.equal(added.code, 0, added.stderr);
      const long = await asJosé("bin\\gui-image-studio-generate.cmd", "-f", "icons");
      assert.match(long.stdout, /^Wrote embedded_images\.py/, long.stderr);

      const query = () => wine.run(["reg", "query", `${VERB}\\command`]);
      assert.match((await query()).stdout, /gui-image-studio\.js" designer "%1"/);
      await asJosé(...integrate, "--remove");
      assert.deepEqual([(await query()).code, dir.list("bin")], [1, []]);
    });
  });
}

testWith([...WINE_NEEDS, needs.xvfb], "a console is closed only if it is ours alone", async () => {
  await using screen = await xvfb();
  await using wine = await startWine({ env: screen.env });
  using dir = scratch({
    "leave.ts": `import { leaveOwnConsole } from "./console.ts";
      const kernel = Deno.dlopen("kernel32.dll", { GetConsoleCP: { parameters: [], result: "u32" } });
      const hasConsole = () => kernel.symbols.GetConsoleCP() !== 0;
      const before = hasConsole();
      leaveOwnConsole();
      Deno.writeTextFileSync("result", String([before, hasConsole()]));`,
  });
  copyFileSync(`${ROOT}cli/integration/console.ts`, dir.at("console.ts"));
  for (const [shell, expected] of [[[], "true,false"], [["cmd", "/c"], "true,true"]]) {
    const line = [...shell, windowsPath(wine.deno), "run", "-A", "leave.ts"];
    await wine.run(["start", "/wait", ...line], { cwd: dir.path });
    assert.equal(dir.text("result"), expected);
  }
});
