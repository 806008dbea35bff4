// The real WebKitGTK window, on a private X server with a small window manager.
import assert from "node:assert/strict";
import { scratch } from "../../support/folders.ts";
import { debianPackage, needs, program, run, testWith, xvfb } from "../../support/programs.ts";
import { keptWork, spawnDesigner } from "../support/host.ts";
import { pngOf, readWithPillow } from "../support/pictures.ts";
import { eventually } from "../../support/waiting.ts";

const NEEDS = [
  needs.xvfb,
  needs.imagemagick,
  needs.pillow,
  ...["openbox", "xdotool", "xclip"].map((name) => program(name)),
  ...["libwebkitgtk-6.0-4", "libvulkan1"].map(debianPackage),
];
const [TEAL, RED] = [[0, 128, 128, 255], [255, 0, 0, 255]];
const files = { "a.png": await pngOf(16, 16, TEAL), "red.png": await pngOf(16, 16, RED) };

/** Opens a.png in the window, and waits until its middle shows the picture. */
async function openWindow(args) {
  await using stack = new AsyncDisposableStack();
  const dir = stack.use(scratch(files));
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
  const shows = (colour) =>
    eventually(async () => {
      const pixel = await output(
        "import",
        "-window",
        id,
        "-crop",
        "1x1+400+300",
        "-depth",
        8,
        "txt:",
      );
      return pixel.includes(colour);
    });
  await shows("#008080");
  const owned = stack.move();
  return {
    dir,
    host,
    xdotool,
    output,
    shows,
    size: async () => /\d+x\d+/.exec(await xdotool("getwindowgeometry", id))[0],
    titled: (title) =>
      eventually(async () => (await xdotool("getwindowname", id)).startsWith(title)),
    draw: () => xdotool("mousemove", "--window", id, 400, 300, "click", 1),
    [Symbol.asyncDispose]: () => owned.disposeAsync(),
  };
}

testWith(NEEDS, "the window has its size, draws, saves, and ends the process", async () => {
  await using app = await openWindow(["--size", "1000x640"]);
  const { dir, xdotool } = app;
  assert.equal(await app.size(), "1000x640");
  await app.draw();
  await app.titled("• a.png");
  await xdotool("key", "ctrl+s");
  await app.titled("a.png");
  const { data } = (await readWithPillow(dir.at("a.png"))).frames[0];
  assert.equal(data.filter((green, i) => i % 4 === 1 && green === 0).length, 1);

  await xdotool("key", "ctrl+c");
  await eventually(async () =>
    (await app.output("xclip", "-o", "-sel", "clip", "-t", "TARGETS")).includes("image/png")
  );
  await app.output("sh", "-c", "xclip -sel clip -t image/png red.png >/dev/null 2>&1");
  await eventually(async () =>
    !(await app.output("xclip", "-o", "-sel", "clip", "-t", "TARGETS")).includes("webkit")
  );
  await xdotool("key", "ctrl+v");
  await app.shows("#FF0000");

  await xdotool("key", "alt+F4");
  assert.equal((await app.host.status).code, 0);
  assert.equal(keptWork(dir).length, 1);
});

testWith(NEEDS, "the window fills the screen, and gives way to Ctrl-C", async () => {
  await using app = await openWindow(["--fullscreen", "--size", "900x600"]);
  assert.equal(await app.size(), "1280x800");
  await app.xdotool("key", "F11");
  await eventually(async () => await app.size() === "900x600");
  assert.equal((await app.host.stop("SIGINT")).code, 130);
});
