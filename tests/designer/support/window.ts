// The real WebKitGTK window, on a private X server with a small window manager.
import { scratch } from "../../support/folders.ts";
import { debianPackage, needs, program, run, xvfb } from "../../support/programs.ts";
import { spawnDesigner } from "./host.ts";
import { pngOf } from "./pictures.ts";
import { eventually } from "../../support/waiting.ts";

export const NEEDS = [
  needs.xvfb,
  needs.imagemagick,
  needs.pillow,
  ...["openbox", "xdotool", "xclip"].map((name) => program(name)),
  ...["libwebkitgtk-6.0-4", "libvulkan1"].map(debianPackage),
];
const [TEAL, RED] = [[0, 128, 128, 255], [255, 0, 0, 255]];
const files = { "a.png": await pngOf(16, 16, TEAL), "red.png": await pngOf(16, 16, RED) };

/** Opens a.png in the window, and waits until its middle shows the picture. */
export async function openWindow(args, more = {}) {
  await using stack = new AsyncDisposableStack();
  const dir = stack.use(scratch({ ...files, ...more }));
  const env = { ...stack.use(await xvfb("1280x800")).env, WAYLAND_DISPLAY: "", GTK_A11Y: "none" };
  const start = (command, args) =>
    stack.use(
      new Deno.Command(command, { args, env, cwd: dir.path, stdout: "null", stderr: "null" })
        .spawn(),
    );
  start("openbox", ["--startup", `touch ${dir.at("managed")}`]);
  await eventually(() => dir.list().includes("managed"));
  const host = stack.use(
    spawnDesigner(dir, ["a.png", ...args], { ...env, XDG_DATA_HOME: dir.at(".data") }),
  );

  const output = async (command, ...args) =>
    (await run(command, args.map(String), { env, cwd: dir.path })).stdout.trim();
  const xdotool = (...args) => output("xdotool", ...args);
  const id = await eventually(() =>
    xdotool("search", "--onlyvisible", "--name", "^a.png - GUI Image Studio$")
  );
  async function pixelAt(x, y) {
    // Of a window that is gone, `import` would wait for a click for ever.
    const crop = ["-crop", `1x1+${x}+${y}`, "-depth", 8, "txt:"];
    const text = await output("timeout", 20, "import", "-window", id, ...crop);
    if (!text) throw new Error(`the window is gone:\n${host.printed.stderr}`);
    return /#\w{6}/.exec(text)?.[0];
  }
  const shows = (colour) => eventually(async () => (await pixelAt(400, 300)).match(colour));
  await shows("#008080");

  const owned = stack.move();
  return {
    dir,
    id,
    host,
    xdotool,
    output,
    shows,
    size: async () => /\d+x\d+/.exec(await xdotool("getwindowgeometry", id))[0],
    titled: (title) =>
      eventually(async () => (await xdotool("getwindowname", id)).startsWith(title)),
    /** Puts a file's content on the clipboard, as another program would. */
    async copy(file, type) {
      await output("sh", "-c", `xclip -sel clip -t ${type} ${file} >/dev/null 2>&1`);
      await eventually(async () =>
        (await output("xclip", "-o", "-sel", "clip", "-t", "TARGETS")) === `TARGETS\n${type}`
      );
    },
    /** Waits until a dialog has dimmed the page, or with `false` until it is gone. */
    asks: (isOpen = true) =>
      eventually(async () => (await pixelAt(700, 2)).startsWith(isOpen ? "#8" : "#E")),
    draw: () => xdotool("mousemove", "--window", id, 400, 300, "click", 1),
    [Symbol.asyncDispose]: () => owned.disposeAsync(),
  };
}
