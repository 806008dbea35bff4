import assert from "node:assert/strict";
import { ANIMATION, BLUE, gif, GREEN, RED, solid, WHITE } from "../support/images.ts";
import { testWith } from "../support/programs.ts";
import { DARK_INK, ICONS, LIGHT_INK } from "./icons.ts";
import { ON_TK, runWith } from "./support.ts";

const FILES = {
  ...ICONS,
  "flag.png": solid(RED, 3, 2),
  "flag@2x.png": solid(GREEN, 6, 4),
  "dark_flag.png": solid(WHITE, 3, 2),
  "light_only.png": solid(RED),
  "dark_only.png": solid(BLUE),
  "lone@2x.png": solid(RED, 8),
  "spin.gif": gif(...ANIMATION.size, ANIMATION.parts),
  "dark_spin.gif": gif(1, 1, [{ rows: [[WHITE]], delay: 70 }, { rows: [[BLUE]], delay: 90 }]),
};

for (const toolkit of ["customtkinter 6", "customtkinter 5"]) {
  const run = (code) =>
    runWith(FILES, `\n    import customtkinter as ctk${code}`, {
      toolkit,
      framework: "customtkinter",
    });

  testWith(ON_TK[toolkit], `${toolkit}: twins, sources, sizes and frames`, async () => {
    const got = await run(`
    def look(*args, **more):
        image = images.get_image(*args, **more)
        assert isinstance(image, ctk.CTkImage)
        sides = [middle(shown(image, 0, 1, mode)) for mode in ("light", "dark")]
        return [image.cget("light_image").size, *sides, image.cget("size")]
    delays = lambda **more: [delay for _, delay in images.get_frames("spin.gif", **more)]
    def in_mode(mode):
        ctk.set_appearance_mode(mode)
        return delays()
    app = images.get_image("app.ico", size=16)
    report({
        "twins": [look("flag"), look("flag", size=[30, 20]), look("flag", rotate=90), look("only"), look("lone")],
        "explicit": [look("flag", theme="dark")[1:3], look("only", theme="light")[1:3]],
        "ico": [middle(shown(app, 16, scale)) for scale in (1, 2)],
        "delays": [in_mode("dark"), in_mode("light"), delays(theme="dark")],
    })`);
    assert.deepEqual(got, {
      twins: [
        [[6, 4], GREEN, WHITE, [3, 2]],
        [[6, 4], GREEN, WHITE, [30, 20]],
        [[4, 6], GREEN, WHITE, [2, 3]],
        [[2, 2], RED, BLUE, [2, 2]],
        [[8, 8], RED, RED, [4, 4]],
      ],
      explicit: [[WHITE, WHITE], [RED, RED]],
      ico: [RED, GREEN],
      delays: [[70, 90], [50, 200, 30, 1000], [70, 90]],
    });
  });

  testWith(
    ON_TK[toolkit],
    `${toolkit}: icons suit both modes, and outlive their label`,
    async () => {
      const got = await run(`
    root = keep[0]
    both = lambda icon: [middle(shown(icon, 24, 1, mode)) for mode in ("light", "dark")]
    label = ctk.CTkLabel(root, text_color=("blue", "#00ff00"))
    looks = [both(images.get_icon("block", **more)) for more in ({}, {"color": ("red", "gray100")}, {"master": label}, {"master": root}, {"theme": "dark"})]
    images.set_theme("dark")
    looks.append(both(images.get_icon("save")))

    for get in (images.get_image, images.get_icon):
        label.configure(image=get("block", size=20))
        label.configure(image=None)
        gc.collect()
        label.configure(text="still works")
    ctk.set_widget_scaling(1.5)
    label.configure(image=images.get_icon("block", 20))
    width = root.tk.call("image", "width", label._label["image"])

    changed = images.get_icon("block")
    changed.configure(light_image=images.get_icon("block", 48, "red", framework="pil"))
    report([looks, width, both(changed)])`);
      const ink = [DARK_INK, LIGHT_INK];
      assert.deepEqual(got, [
        [ink, [RED, WHITE], [BLUE, GREEN], ink, [LIGHT_INK, LIGHT_INK], [RED, WHITE]],
        30,
        [RED, LIGHT_INK],
      ]);
    },
  );

  testWith(ON_TK[toolkit], `${toolkit}: on Windows its own icon does not come back`, async () => {
    // X11 takes no ICO, so Tk's command is replaced by one that notes its file.
    const got = await run(`
    import os, tkinter
    keep.pop().destroy()
    last = {}
    def note(window, bitmap=None, default=None):
        last[str(window)] = os.path.basename(bitmap or default)
    tkinter.Wm.wm_iconbitmap = tkinter.Wm.iconbitmap = note
    ctk.CTk._deactivate_windows_window_header_manipulation = True
    ctk.CTkToplevel._deactivate_windows_window_header_manipulation = True
    ctk.deactivate_automatic_dpi_awareness()
    sys.platform = "win32"
    root = ctk.CTk()
    ours, other = ctk.CTkToplevel(root), ctk.CTkToplevel(root)
    for window in (root, ours):
        images.set_window_icon(window, "app")
    root.after(300, root.quit)
    root.mainloop()
    report([last.get(str(window)) for window in (root, ours, other)])`);
    // A window without an icon of its own shows the root's.
    assert.deepEqual(got, ["window.ico", "window.ico", null]);
  });
}
