// The package's icon functions, which need no generated module.
import assert from "node:assert/strict";
import { globSync } from "node:fs";
import { dirname } from "node:path";
import { generate } from "../../mod.ts";
import { scratch } from "../support/folders.ts";
import { RED, solid } from "../support/images.ts";
import {
  needs,
  pypiModule,
  pypiPython,
  python,
  ROOT,
  testWith,
  xvfb,
} from "../support/programs.ts";
import { must, writeWholePythonPackage } from "./support.ts";

const NAMES = ["lucide:save", "fa6-solid:file?rotate=90", "mdi:folder?badge=plus&badge-color=red"];
const PRINT_ALL = `print([images.get_data_url(name, "dark", size=20) for name in ${
  JSON.stringify(NAMES)
}], images.get_bytes("ph:house", size=200))`;
const WITHOUT_PROCESSES = "import subprocess; subprocess.Popen = None\n";

testWith(
  [needs.xvfb, ...["customtkinter", "PySide6", "pygame"].map((name) => pypiModule(name))],
  "icons with no build step",
  async (t) => {
    using dir = scratch({
      "app/app.py": `import gui_image_studio as images\n${PRINT_ALL}`,
      "art/own.png": solid(RED),
      "art/fa.json": "[]",
      "file": "",
    });
    await writeWholePythonPackage(dir.at("site"));
    await using screen = await xvfb();
    const run = (code, env = {}) =>
      python(`import gui_image_studio as images, sys\n${code}`, [], {
        interpreter: pypiPython(),
        cwd: dir.at("app"),
        env: {
          ...screen.env,
          HOME: dir.path,
          XDG_CACHE_HOME: dir.at("cache"),
          PYTHONPATH: `${dir.at("site")}:${ROOT}tests/python`,
          PATH: `${dirname(Deno.execPath())}:${Deno.env.get("PATH")}`,
          PYTHONWARNINGS: "error::ResourceWarning",
          ...env,
        },
      });
    const entries = () => globSync(dir.at("cache/gui-image-studio/*/*"));
    const [first, second] = await Promise.all([run(PRINT_ALL), run(PRINT_ALL)]);

    await t.step("two programs share the cache, and then no process starts", async () => {
      assert.equal(second, first);
      assert.equal(entries().length, 4);
      assert.equal(await run(WITHOUT_PROCESSES + PRINT_ALL), first);
    });

    await t.step(
      "a cache that is damaged, of another build or unwritable does no harm",
      async () => {
        const [a, b, c] = entries();
        Deno.copyFileSync(b, a);
        Deno.truncateSync(b, 300);
        Deno.writeTextFileSync(c, "");
        assert.equal(await run(PRINT_ALL), first);
        dir.write("site/gui_image_studio/_bundle/build.txt", "another");
        await assert.rejects(
          run(WITHOUT_PROCESSES + PRINT_ALL),
          /'NoneType' object is not callable/,
        );
        assert.equal(await run(PRINT_ALL, { XDG_CACHE_HOME: dir.at("file") }), first);
      },
    );

    await t.step("a process that has ended is started again", async () => {
      const kill =
        "[server.process.kill() for server in sys.modules['gui_image_studio._icon_server']._servers.values()]";
      assert.equal(await run(`images.get_bytes("bi:x")\n${kill}\n${PRINT_ALL}`), first);
    });

    await t.step("an ended process, a fork, and no working folder or home do no harm", async () => {
      const cases = [
        // The process has ended, but as far as the program knows, it has not.
        `import signal; signal.signal(signal.SIGPIPE, signal.SIG_DFL)
images.get_bytes("bi:x")
[server] = sys.modules["gui_image_studio._icon_server"]._servers.values()
server.process.kill(); server.process.wait(); server.process.poll = lambda: None`,
        `import multiprocessing, threading
images.get_bytes("bi:x")
thread = threading.Thread(target=lambda: [images.get_bytes(f"bi:x?rotate={i}") for i in range(9)])
thread.start()
while not sys.modules["gui_image_studio._stock_icons"]._lock.locked(): pass
child = multiprocessing.get_context("fork").Process(target=images.get_bytes, args=("bi:x-circle",), daemon=True)
child.start(); child.join(30); assert child.exitcode == 0`,
        `import os, tempfile
with tempfile.TemporaryDirectory() as folder: os.chdir(folder)`,
        `import os
for name in ("HOME", "XDG_CACHE_HOME", "DENO_DIR"): os.environ.pop(name, None)
if os.getuid() == 0: os.setuid(54321)`,
      ];
      // The last case runs as a user who has no home, and must be able to read the program.
      Deno.mkdirSync(dir.at("bin"));
      Deno.copyFileSync(Deno.execPath(), dir.at("bin/deno"));
      Deno.chmodSync(dir.path, 0o755);
      for (const code of cases) {
        const env = { XDG_CACHE_HOME: dir.at("file"), PATH: dir.at("bin") };
        assert.equal(
          await run(`${code}\nprint(len(images.get_bytes("bi:gear")) > 0)`, env),
          "True\n",
        );
      }
    });

    await t.step("an icon's pixels do not depend on the sizes before it", async () => {
      const sizes = [20, 60, 150, 300];
      const inOrder = (order) =>
        run(
          `print(sorted((size, images.get_bytes("ph:house", size=size)) for size in [${order}]))`,
        );
      assert.equal(await inOrder(sizes.toReversed()), await inOrder(sizes));
    });

    await t.step("the toolkit is the widget's, or the one that runs", async () => {
      const kindIn = (start) =>
        run(`from probe import *\n${start}\nprint(type(images.get_icon("lucide:x", 20)).__name__)`)
          .then((text) => text.trim().split("\n").at(-1));
      const starts = [
        "start('tkinter')",
        "import pygame; start('customtkinter')",
        "import tkinter; start('PySide6')",
        "import pygame; pygame.display.set_mode()",
        "import pygame; window = pygame.Window()",
      ];
      assert.deepEqual(await Promise.all(starts.map(kindIn)), [
        "PhotoImage",
        "CTkImage",
        "QIcon",
        "Surface",
        "Surface",
      ]);
      await assert.rejects(kindIn(""), /Create the root window/);
      const button = `from probe import *\nstart("tkinter")\nfrom tkinter import ttk
button = ttk.Checkbutton(keep[0])
images.set_icon(button, "bi:circle-fill", on="bi:square-fill")
images.set_window_icon(keep[0], "lucide:x")
spec = images.get_ttk_icon("lucide:x")
label = ttk.Label(keep[0], image=images.get_icon("bi:circle-fill"))
images.set_theme("dark")
print(tk_shown(label)[0] > 200, len(spec), open(images.get_path("lucide:x"), "rb").read(4))`;
      assert.equal(await run(button), "True 3 b'\\x89PNG'\n");
    });

    await t.step("a wrong name and a frozen program get the way out", async () => {
      await assert.rejects(
        run(`images.get_bytes("lucide:savve")`),
        /ValueError: .*did you mean lucide:save/,
      );
      await assert.rejects(run(`images.get_bytes("fa5s.save")`), /ours is "fa6-solid:floppy-disk"/);
      await assert.rejects(run(`images.get_bytes("own.png")`), /not a stock icon/);
      await assert.rejects(run(`images.get_bytes("ph.png")`), /not a stock icon/);
      await assert.rejects(
        run(`sys.frozen = True\n${PRINT_ALL}`),
        /\n {4}gui-image-studio generate --used-in \.\n/,
      );
    });

    await t.step(
      "a generated module has the same pixels, comes first, and tells its command",
      async () => {
        await generate({
          usedIn: [dir.at("app")],
          folder: dir.at("art"),
          keep: ["own*"],
          files: ["*.json"],
          output: dir.at("app/embedded_images.py"),
        });
        assert.equal(await run(`import embedded_images as images\n${PRINT_ALL}`), first);
        Deno.removeSync(dir.at("cache"), { recursive: true });
        assert.equal(await run(`${WITHOUT_PROCESSES}images.get_bytes("own")\n${PRINT_ALL}`), first);
        assert.equal(await run(`print(images.get_bytes("fa.json"))`), "b'[]'\n");
        assert.equal(await run(`print(len(images.get_bytes("lucide:bug")) > 0)`), "True\n");
        const command =
          "gui-image-studio generate --folder=../art --output=embedded_images.py --used-in=. '--keep=own*' '--files=*.json'";
        await assert.rejects(
          run(`sys.frozen = True\nimages.get_bytes("lucide:bug")`),
          ({ message }) => message.includes(`in ${dir.at("app")}:\n    ${command}\n`),
        );
        const line =
          `gui_image_studio() { "${Deno.execPath()}" run -A ${ROOT}cli/main.ts "$@"; }; ${
            command.replace("gui-image-studio", "gui_image_studio")
          }`;
        assert.match(await must("sh", ["-c", line], { cwd: dir.at("app") }), /^Unchanged/);
        const mixed = `from probe import *\nstart("customtkinter")
import customtkinter, embedded_images, tkinter
button, box = customtkinter.CTkButton(keep[0]), tkinter.Checkbutton(keep[0])
sys.setrecursionlimit(100)
for turn in range(60):
    images.set_icon(button, "own"), images.set_icon(button, "lucide:x"), embedded_images.set_icon(button, "own")
images.set_icon(box, "own", on="bi:circle-fill")
print(len(button._icon_bindings[None]), tk_shown(box), tk_shown(box, "selectimage"))`;
        assert.equal(await run(mixed), "2 [255, 0, 0, 255] [0, 0, 0, 255]\n");
        const themes = `import embedded_images as own
icon = lambda module: module.get_icon("lucide:save", framework="pil").tobytes()
light = icon(images)
own.set_theme("dark"); print(icon(images) == icon(own) != light)
images.set_theme(None); print(icon(images) == icon(own) == light)`;
        assert.equal(await run(themes), "True\nTrue\n");
        const inQt =
          `from probe import *\nstart("PySide6")\nimport embedded_images\nprint(type(embedded_images.get_icon("own")).__name__)`;
        assert.equal(await run(inQt), "QIcon\n");
      },
    );
  },
);
