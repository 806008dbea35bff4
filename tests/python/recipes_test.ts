// Runs the programs of docs/other-toolkits.md and docs/recipes.md.
import assert from "node:assert/strict";
import { decodeImage, generate } from "../../mod.ts";
import { readPackageFile } from "../../lib/runtime/read_package_file.ts";
import { scratch } from "../support/folders.ts";
import {
  needs,
  program,
  pypiModule,
  pypiPython,
  ROOT,
  run,
  testWith,
  xvfb,
} from "../support/programs.ts";
import { eventually } from "../support/waiting.ts";

const PAGE = Deno.readTextFileSync(`${ROOT}docs/other-toolkits.md`);
const ORANGE = [0xe8, 0x59, 0x0c];

const RECIPES = {
  FreeSimpleGUI: [pypiModule("FreeSimpleGUI")],
  "Dear PyGui": [pypiModule("dearpygui")],
  Kivy: [pypiModule("kivy")],
  pystray: [pypiModule("pystray"), program("trayer")],
};

for (const [title, requirements] of Object.entries(RECIPES)) {
  testWith(
    [needs.xvfb, needs.imagemagick, ...requirements],
    `the recipe for ${title} shows its icon`,
    async () => {
      const [, code] = new RegExp(`### ${title}\n+\`{3}python\n([^]*?)\`{3}`).exec(PAGE);
      using dir = scratch({ "app.py": code });
      await generate({ usedIn: [dir.at("app.py")], output: dir.at("embedded_images.py") });
      await using screen = await xvfb("800x600");
      const options = {
        cwd: dir.path,
        env: { ...screen.env, HOME: dir.path, PYSTRAY_BACKEND: "xorg" },
      };
      const running = [];
      const start = (command, ...args) =>
        running.push(
          new Deno.Command(command, { ...options, args, stdout: "null", stderr: "null" }).spawn(),
        );
      const pixelsWith = async (test) => {
        await run("import", ["-window", "root", "png24:screen.png"], options);
        const [{ data }] = (await decodeImage(dir.read("screen.png"))).frames;
        let found = 0;
        for (let i = 0; i < data.length; i += 4) found += test(data.subarray(i, i + 3));
        return found;
      };
      try {
        if (title === "pystray") start("trayer", "--height", "48");
        const look = (milliseconds) => {
          start(pypiPython(), "app.py");
          return eventually(
            () => pixelsWith((pixel) => ORANGE.every((level, c) => Math.abs(pixel[c] - level) < 8)),
            milliseconds,
          );
        };
        // In trayer, pystray's icon often stays blank, so the program is started until one shows.
        const count = title === "pystray"
          ? await eventually(() => look(5000).catch(() => 0))
          : await look();
        // An outline, and no block of its colour.
        assert.ok(count > 50 && count < 64 * 64 / 2, `${count}`);
      } finally {
        for (const child of running) {
          child.kill("SIGKILL");
          await child.status;
        }
      }
    },
  );
}

testWith(
  [needs.xvfb, pypiModule("_tkinter"), pypiModule("PySide6")],
  "the programs of docs/recipes.md run",
  async () => {
    const page = Deno.readTextFileSync(`${ROOT}docs/recipes.md`);
    const programs = page.match(/(?<=`{3}python\n)[^]*?(?=`{3})/g);
    assert.equal(programs.length, 5);
    using dir = scratch({ "fonts/Title.ttf": await readPackageFile("regular.ttf") });
    await using screen = await xvfb();
    for (const code of programs) {
      dir.write(
        "app.py",
        code.replace("mainloop()", "update()").replace("exec()", "processEvents()"),
      );
      await generate({
        usedIn: [dir.at("app.py")],
        output: dir.at("embedded_images.py"),
        framework: code.includes("PySide6") ? "qt" : "tkinter",
        ...code.includes("load_font") && { folder: dir.at("fonts"), files: ["*.ttf"] },
      });
      const result = await run(pypiPython(), ["app.py"], { cwd: dir.path, env: screen.env });
      assert.deepEqual([result.code, /Traceback/.test(result.stderr)], [0, false], result.stderr);
    }
  },
);
