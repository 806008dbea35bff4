import assert from "node:assert/strict";
import { COMMANDS } from "../../../designer/ui/commands/table.ts";
import { decodeImage } from "../../../lib/decode.ts";
import { encodeImage } from "../../../lib/codecs/encode.ts";
import { stillImage } from "../../../lib/image.ts";
import { program, testWith } from "../../support/programs.ts";
import { eventually } from "../../support/waiting.ts";
import { autosavedWork } from "../support/host.ts";
import { bitmapOf, pngOf, readWithPillow } from "../support/pictures.ts";
import { NEEDS, openWindow } from "../support/window.ts";

const notTeal = async (path) =>
  (await readWithPillow(path)).frames[0].data.filter((green, i) => i % 4 === 1 && green !== 128)
    .length;

testWith(NEEDS, "the window has its size, draws, saves, and asks before it closes", async () => {
  await using app = await openWindow(["--size", "1000x640"]);
  const { dir, xdotool } = app;
  assert.equal(await app.size(), "1000x640");
  await app.draw();
  await app.titled("• a.png");
  await xdotool("key", "ctrl+s");
  await app.titled("a.png");
  assert.equal(await notTeal(dir.at("a.png")), 1);

  // Text that is still being typed counts as a change.
  await xdotool(
    "key",
    "t",
    "mousemove",
    "--window",
    app.id,
    250,
    200,
    "click",
    1,
    "sleep",
    0.5,
    "type",
    "W",
  );
  await eventually(() => autosavedWork(dir).length === 1);
  await xdotool("key", "alt+F4");
  await app.asks();
  await xdotool("key", "Escape");
  await app.asks(false);
  await xdotool("key", "alt+F4");
  await app.asks();
  await xdotool("key", "Return");
  assert.equal((await app.host.status).code, 0);
  assert.ok(await notTeal(dir.at("a.png")) > 10);
  assert.deepEqual(autosavedWork(dir), []);
});

testWith(NEEDS, "the window copies exact pixels, and pastes any image or file", async () => {
  const veil = [200, 100, 50, 16];
  await using app = await openWindow(["--size", "1000x640"], {
    "veil.png": await pngOf(16, 16, veil),
    "white.jpg": await encodeImage(stillImage(bitmapOf(16, 16, [255, 255, 255, 255])), "jpg"),
    "blue.svg": `<svg viewBox="0 0 99 99"><path d="M0 0h99v99H0z" fill="blue"/></svg>`,
    "green.svg": `<svg viewBox="0 0 99 99"><path d="M0 0h99v99H0z" fill="lime"/></svg>`,
    "my é.png": await pngOf(16, 16, [255, 255, 0, 255]),
  });
  const { dir, xdotool } = app;
  dir.write("list", `${new URL(`file://${dir.at("my é.png")}`)}\r\n`);
  for (
    const [file, type, colour] of [
      ["red.png", "image/png", "#FF0000"],
      ["white.jpg", "image/jpeg", "#FFFFFF"],
      ["blue.svg", "image/svg+xml", "#0000FF"],
      ["green.svg", "UTF8_STRING", "#00FF00"],
      ["list", "text/uri-list", "#FFFF00"],
    ]
  ) {
    await app.copy(file, type);
    await xdotool("key", "ctrl+v");
    await app.shows(colour);
  }

  await app.copy("veil.png", "image/png");
  // The middle button pans, and must not paste as it does in other programs.
  await xdotool(
    "mousemove",
    "--window",
    app.id,
    400,
    300,
    "click",
    2,
    "sleep",
    0.5,
    "key",
    "ctrl+z",
  );
  await app.shows("#00FF00");
  await xdotool("key", "ctrl+d", "Delete", "ctrl+v");
  await app.shows(/#(?!00FF00|F4F5F7|E2E3E7)/);
  await xdotool("key", "ctrl+c");
  await eventually(async () =>
    (await app.output("xclip", "-o", "-sel", "clip", "-t", "TARGETS")).includes("TIMESTAMP")
  );
  await app.output("sh", "-c", "xclip -o -sel clip -t image/png > copied.png");
  assert.deepEqual(
    (await decodeImage(dir.read("copied.png"))).frames[0].data,
    bitmapOf(16, 16, veil).data,
  );
});

testWith(
  [...NEEDS, program("setxkbmap", "x11-xkb-utils")],
  "keys work after Ctrl+Tab and on a Russian layout, and work outlives WebKit",
  async () => {
    await using app = await openWindow(["--size", "1000x640"], {
      "b.png": await pngOf(16, 16, [0, 0, 255, 255]),
    });
    const { dir, xdotool } = app;
    dir.write("list", `file://${dir.at("red.png")}\nfile://${dir.at("b.png")}\n`);
    await app.copy("list", "text/uri-list");
    await xdotool("key", "ctrl+v");
    await app.titled("b.png");
    await app.shows("#0000FF");
    // Openbox keeps Alt+click for itself.
    await xdotool(
      "mousemove",
      "--window",
      app.id,
      400,
      300,
      "keydown",
      "ctrl",
      "click",
      1,
      "keyup",
      "ctrl",
    );
    await xdotool("key", "ctrl+shift+Tab");
    await app.titled("red.png");
    await xdotool("key", "ctrl+Tab");
    await app.titled("b.png");
    await xdotool("key", "ctrl+Tab");
    await app.titled("a.png");
    await xdotool("key", "shift+f");
    await app.shows("#0000FF");
    await xdotool("key", "ctrl+z");
    await app.shows("#008080");

    await app.output("setxkbmap", "ru");
    const RIGHT_BRACKET_KEY = 35;
    await xdotool("key", RIGHT_BRACKET_KEY);
    await app.draw();
    await app.output("setxkbmap", "us");
    await eventually(() => autosavedWork(dir).length === 1);

    const [old] = autosavedWork(dir);
    const webKits = descendantsOf(app.host.pid).filter((pid) =>
      Deno.readTextFileSync(`/proc/${pid}/comm`).startsWith("WebKitWeb")
    );
    for (const pid of webKits) Deno.kill(pid, "SIGKILL");
    await app.titled("a.png");
    await app.asks();
    await xdotool("key", "Return");
    await app.titled("• a.png");
    await eventually(() => !autosavedWork(dir).includes(old));
    await xdotool("key", "ctrl+s");
    await app.titled("a.png");
    assert.equal(await notTeal(dir.at("a.png")), 4);
  },
);

function descendantsOf(pid) {
  return [...Deno.readDirSync(`/proc/${pid}/task`)]
    .flatMap(({ name }) =>
      Deno.readTextFileSync(`/proc/${pid}/task/${name}/children`).match(/\d+/g) ?? []
    )
    .flatMap((child) => [Number(child), ...descendantsOf(child)]);
}

testWith(NEEDS, "the window fills the screen, and gives way to Ctrl-C", async () => {
  await using app = await openWindow(["--fullscreen", "--size", "900x600"]);
  assert.equal(await app.size(), "1280x800");
  await app.xdotool("key", "F11");
  await eventually(async () => await app.size() === "900x600");
  assert.equal((await app.host.stop("SIGINT")).code, 130);
});

const X_KEYS = {
  Mod: "ctrl",
  Shift: "shift",
  Alt: "alt",
  PageUp: "Prior",
  PageDown: "Next",
  Enter: "Return",
  Backspace: "BackSpace",
};

testWith(NEEDS, "the window survives every shortcut", async () => {
  const all = new Set([...COMMANDS.flatMap(({ keys = [] }) => keys), "F5", "Mod+R"]);
  assert.ok(all.has("F7") && all.delete("Mod+W") && all.delete("Mod+Q"));
  await using app = await openWindow(["--size", "1000x640"]);
  for (const keys of all) {
    const chord = keys.split(/\+(?=.)/).map((key) =>
      X_KEYS[key] ?? (key.length > 1 ? key : `0x${key.toLowerCase().charCodeAt(0).toString(16)}`)
    );
    await app.xdotool("key", chord.join("+"), "sleep", 0.1, "key", "Escape");
  }
  // A dialog that was slow to open has missed its Escape.
  await app.xdotool("sleep", 0.5, "key", "Escape");
  await app.asks(false);
  await app.draw();
  await app.titled("• a.png");
  await app.xdotool("key", "ctrl+w");
  await app.asks();
  await app.xdotool("key", "Escape");
  await app.asks(false);
  await app.xdotool("key", "ctrl+q");
  await app.asks();
});
