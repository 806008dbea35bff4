// Follows docs/tutorial.md as a user would, and runs the example programs.
import assert from "node:assert/strict";
import { decodeImage } from "../mod.ts";
import { must } from "./shipping/support.ts";
import { scratch } from "./support/folders.ts";
import {
  CLI_ARGS,
  needs,
  program,
  pypiModule,
  ROOT,
  run,
  testWith,
  xvfb,
} from "./support/programs.ts";
import { eventually } from "./support/waiting.ts";

const read = (path) => Deno.readTextFileSync(ROOT + path);
const blocksOf = (page) => [...read(page).matchAll(/^```(\w+)\n([^]*?)^```/gm)];
const SCREEN = [needs.xvfb, needs.imagemagick, program("xdotool"), program("xprop", "x11-utils")];

/** A folder with a shell that has our command, and PyPI's packages, as after the first step. */
async function workplace(files = {}) {
  const words = [Deno.execPath(), ...CLI_ARGS].map((word) => `'${word}'`).join(" ");
  const dir = scratch({ ...files, ".bin/gui-image-studio": `#!/bin/sh\nexec ${words} "$@"\n` });
  Deno.chmodSync(dir.at(".bin/gui-image-studio"), 0o755);
  const screen = await xvfb();
  const PATH = `${dir.at(".bin")}:${ROOT}.venv/current/bin:${Deno.env.get("PATH")}`;
  const env = { ...screen.env, PATH, PYINSTALLER_CONFIG_DIR: dir.at(".cache") };
  return {
    dir,
    options: { cwd: dir.path, env },
    async [Symbol.asyncDispose]() {
      await screen[Symbol.asyncDispose]();
      dir[Symbol.dispose]();
    },
  };
}

/** Starts a program, and checks that its first button shows an icon that suits each of its themes. */
async function showsIcons({ dir, options }, line, { title = "Notes", hasDark, hasIcon }) {
  const child = new Deno.Command("sh", {
    args: ["-c", `exec ${line}`],
    ...options,
    stderr: "piped",
  })
    .spawn();
  const errors = new Response(child.stderr).text();
  const x = (...args) => must("xdotool", args, options);
  try {
    const search = ["60", "xdotool", "search", "--sync", "--onlyvisible", "--name", `^${title}$`];
    const [window] = (await must("timeout", search, options)).split("\n");
    /** Whether the button's corner is mostly of one shade, with some pixels of the opposite one. */
    const showsInk = async (isDark) => {
      const crop = ["-crop", "24x24+8+8", "+repage", "PNG24:shot.png"];
      await must("import", ["-window", window, ...crop], options);
      const greens = (await decodeImage(dir.read("shot.png"))).frames[0].data
        .filter((_, i) => i % 4 === 1);
      const [light, dark] = [(g) => g > 170, (g) => g < 85].map((is) => greens.filter(is).length);
      const [background, ink] = isDark ? [dark, light] : [light, dark];
      return background > 300 && ink > 20;
    };
    await eventually(() => showsInk(false));
    if (hasDark) {
      const width = /WIDTH=(\d+)/.exec(await x("getwindowgeometry", "--shell", window))[1];
      await x("mousemove", "--window", window, `${width - 20}`, "18", "click", "1");
      await eventually(() => showsInk(true));
    }
    if (hasIcon) {
      // Tk keeps it on the frame around its window.
      const tree = await must("xwininfo", ["-root", "-tree"], options);
      const ids = tree.match(new RegExp(`0x\\w+(?= "${title}")`, "g"));
      const firstSize = ["-notype", "32c", " $0x$1", "_NET_WM_ICON"];
      const icons = ids.map((id) => run("xprop", ["-id", id, ...firstSize], options));
      assert.match((await Promise.all(icons)).map(({ stdout }) => stdout).join(), /ICON (\d+)x\1/);
    }
  } finally {
    await run("kill", [`${child.pid}`]);
    await child.status;
    assert.doesNotMatch(await errors, /Traceback|Error/);
  }
}

testWith(
  [...SCREEN, pypiModule("PyInstaller")],
  "the tutorial leads to a frozen program",
  async () => {
    await using place = await workplace();
    let code = "";
    let runs = 0;
    // The wheel's own tests cover the first block, which installs it.
    for (const [, language, text] of blocksOf("docs/tutorial.md").slice(1)) {
      if (language === "python") {
        code = code
          ? code.replace(/root.mainloop\(\)\n$/, () => `${text}\nroot.mainloop()\n`)
          : text;
        place.dir.write("notes.py", code);
        continue;
      }
      for (const line of text.trim().split("\n")) {
        if (/^(python|\.\\dist)/.test(line)) {
          const onLinux = line.replaceAll("\\", "/");
          await showsIcons(place, onLinux, { hasDark: runs > 0, hasIcon: runs > 1 });
          runs++;
        } else {
          const { code, stderr } = await run("sh", ["-c", line], place.options);
          assert.deepEqual([code, /^warning:/m.test(stderr)], [0, false], `${line}\n${stderr}`);
        }
      }
    }
    assert.equal(runs, 3);
    assert.deepEqual(code.match(/.+/g), read("examples/notes/notes.py").match(/.+/g));
    await must("sh", ["-c", "mypy --strict notes.py"], place.options);
  },
);

testWith([...SCREEN, pypiModule("_tkinter")], "the README's first example ships", async () => {
  const [, [, , code], [, , generating]] = blocksOf("README.md");
  await using place = await workplace({ "app.py": code });
  const { stdout, stderr } = await run("sh", ["-c", generating], place.options);
  assert.deepEqual([/: 5 images/.test(stdout), stderr], [true, ""]);
  place.dir.write("app.py", code.replace("gui_image_studio", "embedded_images"));
  await showsIcons(place, "python app.py", { title: "tk" });
});

for (const [framework, module] of [["customtkinter", "customtkinter"], ["qt", "PySide6"]]) {
  testWith([...SCREEN, pypiModule(module)], `the example for ${framework} runs`, async () => {
    const name = `notes_${framework}.py`;
    await using place = await workplace({ [name]: read(`examples/notes/${name}`) });
    const script = "gui-image-studio app-icon lucide:notebook-pen --name notes && " +
      `gui-image-studio generate -f app_icon --used-in ${name} --framework ${framework}`;
    await must("sh", ["-c", script], place.options);
    await showsIcons(place, `python ${name}`, { hasDark: true, hasIcon: true });
  });
}
