// rcc --twins, in the real bindings.
import assert from "node:assert/strict";
import { checkRcc } from "../../mod.ts";
import { scratch } from "../support/folders.ts";
import { BLUE, GREEN, RED, solid, WHITE } from "../support/images.ts";
import { testWith } from "../support/programs.ts";
import { BINDINGS, qrcOf, rccIn, runIn } from "./support.ts";

const FILES = {
  "app.qrc": qrcOf(
    '<file alias="save">art/a.png</file>',
    ...["b", "c", "d", "e"].map((name) => `<file>art/${name}.png</file>`),
  ),
  ...Object.fromEntries([..."abcde"].map((name) => [`art/${name}.png`, solid(RED)])),
  "art/dark_a.png": solid(BLUE),
  "art/dark/b.png": solid(GREEN),
  "art/c_dark.png": solid(WHITE),
  "art/d_dark.png": solid([0, 0, 0, 255]),
};

for (const [binding, needed] of Object.entries(BINDINGS)) {
  testWith(needed, `${binding}: set_theme serves the twins under the listed paths`, async () => {
    using dir = scratch(FILES);
    await rccIn(dir, { twins: true });
    const got = await runIn(
      binding,
      dir,
      `
      import app_rc
      app = qt("Widgets").QApplication([])
      paths = [":/save", *(f":/art/{name}.png" for name in "bcde")]
      def look(theme):
          app_rc.set_theme(theme)
          return " ".join(qt("Gui").QPixmap(path).toImage().pixelColor(0, 0).name() for path in paths)
      report([look("light"), look("dark"), look("light"), qt().QDir(":/.dark").exists()])`,
    );
    const listed = "#ff0000 ".repeat(5).trim();
    assert.deepEqual(got, [listed, "#0000ff #00ff00 #ffffff #ff0000 #ff0000", listed, false]);
  });
}

Deno.test("twins count for --check, a darker one is refused, and without the flag none is taken", async () => {
  using dir = scratch(FILES);
  assert.equal((await rccIn(dir)).files, 5);
  assert.doesNotMatch(dir.text("app_rc.py"), /dark|set_theme/);

  const { files, warnings } = await rccIn(dir, { twins: true });
  assert.deepEqual([files, warnings.map(({ path }) => path)], [8, [dir.at("art/d_dark.png")]]);
  const check = () =>
    checkRcc({ qrc: [dir.at("app.qrc")], output: dir.at("app_rc.py"), twins: true });
  assert.equal((await check()).upToDate, true);
  dir.write("art/dark_e.png", solid(WHITE));
  assert.equal((await check()).upToDate, false);

  dir.write("app.qrc", qrcOf("<file>art/dark_a.png</file>"));
  assert.match((await rccIn(dir, { twins: true })).warnings[0].message, /no image has a dark twin/);
});
