import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { decodeVariants } from "../../lib/decode.ts";
import { toBase64 } from "../../lib/base/bytes.ts";
import { BLUE, CLEAR, GREEN, RED, WHITE } from "../support/images.ts";
import { program, PYTHON, testWith } from "../support/programs.ts";
import { ICONS } from "./icons.ts";
import { QT, runWith, TOOLKITS } from "./support.ts";

const SIDES = [16, 20, 24, 32, 40, 48, 64, 128, 256];

/** Each shows a window named "ours" with the icon. */
const WINDOWS = {
  tkinter: `
    window = keep[0]
    images.set_window_icon(window, "app")
    window.title("ours")
    window.update()`,
  qt: `
    window = qt("QtWidgets").QWidget()
    images.set_window_icon(window, "app")
    window.setWindowTitle("ours")
    window.show()
    for _ in range(3):
        keep[0].processEvents()
        keep[0].sync()`,
};

for (const toolkit of ["tkinter", ...QT]) {
  testWith(
    [...TOOLKITS[toolkit], program("xprop", "x11-utils")],
    `${toolkit}: the window system gets an icon's own artwork in every size`,
    async () => {
      const got = await runWith(
        ICONS,
        `${WINDOWS[toolkit] ?? WINDOWS.qt}
    import subprocess
    text = subprocess.check_output(["xprop", "-name", "ours", "-len", "1000000", "-f", "_NET_WM_ICON", "32c", " $0+", "-notype", "_NET_WM_ICON"], text=True)
    numbers, icons = [int(each.strip(",")) for each in text.split()[1:]], {}
    while numbers:
        icons[numbers[0]] = hex(numbers[2])
        del numbers[: 2 + numbers[0] * numbers[1]]
    report(icons)`,
        { toolkit, pillow: false },
      );
      assert.deepEqual(Object.keys(got).map(Number), SIDES);
      assert.deepEqual([got[16], got[32], got[48]], ["0xffff0000", "0xff00ff00", "0xff0000ff"]);
    },
  );
}

testWith(TOOLKITS.wx, "wx gets a window icon in every size, padded to squares", async () => {
  const got = await runWith(
    ICONS,
    `
    import wx
    frame = wx.Frame(None)
    images.set_window_icon(frame, "wide", "blue")
    bundle = frame.GetIcons()
    icons = [bundle.GetIconByIndex(i) for i in range(bundle.GetIconCount())]
    bitmap = wx.Bitmap()
    bitmap.CopyFromIcon(bundle.GetIcon(wx.Size(16, 16)))
    report([sorted(icon.Height for icon in icons), [row[0] for row in rows(bitmap)[3:5]], failure(lambda: images.set_window_icon("x", "app"))])`,
    { toolkit: "wx", pillow: false },
  );
  assert.deepEqual(got.slice(0, 2), [[...SIDES, 96].sort((a, b) => a - b), [CLEAR, BLUE]]);
  assert.match(got[2], /^TypeError: 'x' is not a window/);
});

for (const toolkit of ["pygame", "pygame-ce"]) {
  testWith(TOOLKITS[toolkit], `${toolkit} gets the largest window icon`, async () => {
    const got = await runWith(
      ICONS,
      `
      import pygame
      set_icon, given = pygame.display.set_icon, []
      pygame.display.set_icon = lambda surface: given.append(surface) or set_icon(surface)
      images.set_window_icon(pygame.display.set_mode((8, 8)), "save")
      report([given[0].get_size(), middle(given[0])])`,
      { toolkit, pillow: false, env: { SDL_VIDEODRIVER: "dummy" } },
    );
    assert.deepEqual(got, [[32, 32], GREEN]);
  });
}

testWith([program(PYTHON, "python3")], "an image's path can stand in url() as it is", async () => {
  const got = await runWith(
    { "Bob's icon (1).png": ICONS["save.png"] },
    `
    import os
    report(os.path.basename(images.get_path("Bob's icon (1)")))`,
    { pillow: false },
  );
  assert.equal(got, "Bob_s_icon__1_.png");
});

testWith([program(PYTHON, "python3")], "get_path gives private files that go at exit", async () => {
  const got = await runWith(
    ICONS,
    `
    import base64, os
    paths = [images.get_path("app.ico"), images.get_path("save"), images.get_path("save", "dark"), images.get_path("block.svg")]
    if os.fork() == 0:
        sys.exit()
    os.wait()
    report({
        "paths": paths,
        "again": images.get_path("save.png") == paths[1],
        "modes": [oct(os.stat(os.path.dirname(path)).st_mode & 0o777) for path in paths],
        "bytes": [base64.b64encode(open(path, "rb").read()).decode() for path in paths],
    })`,
    { pillow: false },
  );
  const names = got.paths.map((path) => path.split("/").at(-1));
  assert.deepEqual(names, ["app.ico", "save.png", "save.png", "block.png"]);
  assert.deepEqual([got.again, got.modes], [true, Array(4).fill("0o700")]);
  assert.deepEqual(got.paths.map(dirname).filter(existsSync), []);
  assert.equal(got.bytes[1], toBase64(ICONS["save.png"]));
  const looks = async (text) =>
    (await decodeVariants(Uint8Array.fromBase64(text)))
      .map(({ image }) => [image.width, [...image.frames[0].data.slice(0, 4)]]);
  assert.deepEqual(await looks(got.bytes[0]), [[256, BLUE], [32, GREEN], [16, RED]]);
  assert.deepEqual(await looks(got.bytes[2]), [[16, WHITE]]);
});

testWith(
  TOOLKITS.tkinter,
  "on macOS only the root sets the icon, which is the Dock's",
  async () => {
    const got = await runWith(
      ICONS,
      `
    import tkinter as tk
    root, given = keep[0], []
    dialog = tk.Toplevel(root)
    root.tk.eval("rename tk real_tk; proc tk {name args} {if {$name eq {windowingsystem}} {return aqua}; real_tk $name {*}$args}")
    tk.Wm.wm_iconphoto = lambda window, *_: given.append(window is root)
    for window in (dialog, root):
        images.set_window_icon(window, "app")
    report(given)`,
      { toolkit: "tkinter", pillow: false },
    );
    assert.deepEqual(got, [true]);
  },
);

testWith(
  [program(PYTHON, "python3")],
  "a frozen or compiled program keeps its place in the taskbar",
  async () => {
    const got = await runWith(
      ICONS,
      `
    import ctypes
    from unittest import mock
    sys.platform, ctypes.windll = "win32", mock.Mock()
    def calls():
        images._leave_pythons_taskbar_group()
        return ctypes.windll.shell32.SetCurrentProcessExplicitAppUserModelID.call_count
    counts = [calls()]
    with mock.patch.object(sys, "frozen", True, create=True):
        counts.append(calls())
    images.__compiled__ = True
    report([*counts, calls()])`,
      { pillow: false },
    );
    assert.deepEqual(got, [1, 1, 1]);
  },
);
