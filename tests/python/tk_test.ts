import assert from "node:assert/strict";
import { encodeImage } from "../../mod.ts";
import { BLUE, busy, CLEAR, filled, GREEN, png, RED, solid } from "../support/images.ts";
import { needs, testWith } from "../support/programs.ts";
import { ICONS, LIGHT_INK } from "./icons.ts";
import { runWith, TOOLKITS } from "./support.ts";

const TK = TOOLKITS.tkinter;
const FILES = { "a.png": solid(RED), "b.png": solid(GREEN), "c.png": solid(BLUE) };

testWith(TK, "a Tk image outlives the caller's reference, and each root has its own", async () => {
  const got = await runWith(
    FILES,
    `
    import tkinter as tk
    def shown(root, **more):
        label = tk.Label(root, image=images.get_image("a.png", **more))
        gc.collect()
        root.update()
        return root.tk.call(label["image"], "get", 0, 0)
    first = keep.pop()
    results = [shown(first), images.get_image("a.png") is images.get_image("a")]
    first.destroy()
    second = tk.Tk()
    other = tk.Tk()
    report([*results, shown(second), shown(other, master=tk.Frame(other))])`,
    { toolkit: "tkinter", pillow: false },
  );
  assert.deepEqual(got, [[255, 0, 0], true, [255, 0, 0], [255, 0, 0]]);
});

testWith(
  [...TK, needs.pillow],
  "the Tk cache lets go of what nothing shows, and of nothing else",
  async () => {
    const got = await runWith(
      FILES,
      `
    import tkinter as tk
    from tkinter import ttk
    root = keep[0]
    image = lambda side: images.get_image("b.png", size=side)
    label, canvas, menu = ttk.Label(root, image=image(3)), tk.Canvas(root), tk.Menu(root)
    item = canvas.create_image(0, 0, image=image(4))
    menu.add_command(image=image(5))
    book, tree = ttk.Notebook(tk.Toplevel(root), class_="Mine"), ttk.Treeview(root, columns=["x"])
    book.add(tk.Frame(book), image=image(6))
    tree.heading("x", image=image(7))
    tree.tag_configure("t", image=image(8))
    row = tree.insert("", "end", image=image(9))
    ttk.Style().configure("Mine.TButton", image=image(10))
    button = ttk.Button(root, style="Mine.TButton")
    style = ttk.Style()
    style.configure("Unused.TButton", image=image(11))
    style.map("TNotebook.Tab", image=[("selected", image(12))])
    style.configure("Treeview.Heading", image=image(13))
    tk.Frame(root, class_="Treeview", name="a{b")
    wanted = [str(image(side)) for side in range(3, 14)]
    for n in range(1500):
        images.get_image("a.png", size=(1 + n % 50, 1 + n // 50))
    gc.collect()
    alive = list(map(str, root.image_names()))
    report([len(alive), [name in alive for name in wanted]])`,
      { toolkit: "tkinter" },
    );
    assert.ok(got[0] < 400, `${got[0]} images are alive`);
    assert.deepEqual(got[1], Array(11).fill(true));
  },
);

testWith(TK, "an icon that only the program holds follows the theme, from any thread", async () => {
  const got = await runWith(
    ICONS,
    `
    import threading, tkinter as tk
    from tkinter import ttk
    root, button, held = keep[0], ttk.Button(), []
    def work():
        try:
            for n in range(900):
                icon = images.get_icon("block", 4 + n % 30, None if n == 100 else (n % 256, n // 256, 0))
                held.extend([icon] * (n == 100))
            images.get_icon("block", master=button)
            images.set_theme("dark")
            held.append("done")
        finally:
            root.after(0, root.quit)
    root.after(0, threading.Thread(target=work).start)
    root.mainloop()
    report([middle(held[0]), held[1:], len(root.image_names()) < 450])`,
    { toolkit: "tkinter", pillow: false },
  );
  assert.deepEqual(got, [LIGHT_INK, ["done"], true]);
});

testWith(TK, "what needs Pillow says so, and names the way out", async () => {
  const frames = [1, 2].map((seed) => ({ ...busy(8, 8, seed).frames[0], delay: 50 }));
  const files = {
    ...FILES,
    "photo.jpg": await encodeImage(busy(8, 8), "jpg"),
    "moving.webp": await encodeImage({ ...busy(8, 8), frames }, "webp"),
  };
  const got = await runWith(
    files,
    `
    report([
        failure(lambda: images.get_image("photo.jpg")),
        failure(lambda: images.get_image("moving.webp")),
        failure(lambda: images.get_image("a.png", grayscale=True)),
        failure(lambda: images.get_image("a.png", "pil")),
        rows(images.get_image("a.png", size=(2, 2), tint_color=(0, 0, 0), tint_intensity=0, rotate=0)),
    ])`,
    { toolkit: "tkinter", pillow: false },
  );
  assert.match(got[0], /^ImportError: 'photo.jpg' is a JPEG, which needs Pillow.*--convert png/);
  assert.match(
    got[1],
    /^ImportError: 'moving.webp' is an animated WebP, .* 'gui-image-studio process'/,
  );
  assert.match(got[2], /^ImportError: Transforming 'a.png' \(grayscale\) needs Pillow/);
  assert.match(got[3], /^ImportError: This framework needs Pillow/);
  assert.deepEqual(got[4], filled(2, 2, RED));
});

testWith(TK, "an ICO's sizes and an SVG's double size fit exactly without Pillow", async () => {
  const files = {
    "app.ico": await encodeImage(busy(32, 32), "ico", { sizes: [16, 32] }),
    "logo.svg":
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 3 2"><path d="M0 0h3v2H0z" fill="#00f"/></svg>',
  };
  const got = await runWith(
    files,
    `
    report([
        images.get_image("app.ico").width(),
        images.get_image("app.ico", size=16).width(),
        rows(images.get_image("logo.svg", size=(6, 4))),
        images.names(),
    ])`,
    { toolkit: "tkinter", pillow: false },
  );
  assert.deepEqual(got, [32, 16, filled(6, 4, BLUE), ["app.ico", "logo.svg"]]);
});

testWith(TK, "running the module opens a gallery that loads only what is in view", async () => {
  const many = Array.from(
    { length: 300 },
    (_, i) => [`icon${i}.png`, solid([i & 255, i >> 8, 0, 255])],
  );
  const files = {
    ...Object.fromEntries(many),
    "big.png": solid(RED, 200),
    "a.jpg": await encodeImage(busy(8, 8), "jpg"),
  };
  const got = await runWith(
    files,
    `
    import runpy, tkinter as tk
    keep.pop().destroy()
    def mainloop(root):
        root.update()
        canvas = next(w for w in root.winfo_children() if isinstance(w, tk.Canvas))
        entry = root.winfo_children()[0].winfo_children()[1]
        shown = lambda: [canvas.itemcget(i, "image") for i in canvas.find_all() if canvas.type(i) == "image"]
        first = len(shown())
        entry.insert(0, "BIG")
        root.update()
        gc.collect()
        report([root.title(), first, [root.tk.call("image", "width", name) for name in shown()]])
    tk.Tk.mainloop = mainloop
    runpy.run_path("images.py", run_name="__main__")`,
    { toolkit: "tkinter", pillow: false },
  );
  assert.equal(got[0], "images: 302 images");
  assert.ok(got[1] >= 28 && got[1] < 60, `${got[1]} images are shown`);
  assert.deepEqual(got[2], [80]);
});

testWith(TK, "images in use survive a reload, and threads share the cache", async () => {
  const got = await runWith(
    FILES,
    `
    import importlib, threading, tkinter as tk
    root = keep[0]
    labels = [tk.Label(root, image=get("a.png")) for get in (images.get_image, images.get_icon)]
    importlib.reload(images)
    gc.collect()
    errors = []
    def work():
        for n in range(400):
            errors.append(failure(lambda: images.get_image("b.png", size=(1 + n % 20, 1 + n // 20))))
    sys.setswitchinterval(1e-5)
    threads = [threading.Thread(target=work) for _ in range(3)]
    def wait():
        root.after(10, wait) if any(thread.is_alive() for thread in threads) else root.quit()
    root.after(0, lambda: [thread.start() for thread in threads] and wait())
    root.mainloop()
    report([[root.tk.call(label["image"], "get", 0, 0) for label in labels], list(set(errors))])`,
    { toolkit: "tkinter", pillow: false },
  );
  assert.deepEqual(got, [[[255, 0, 0], [255, 0, 0]], ["no error"]]);
});

testWith(TK, "scattered transparency, which Tk is slow to load, gets an alpha of 1", async () => {
  const picture = (isClear) =>
    filled(200, 200, RED).map((row, y) => row.map((red, x) => isClear(x, y) ? CLEAR : red));
  const scattered = picture((x, y) => (x + y) % 2);
  const data = new Uint8ClampedArray(scattered.flat(2));
  const got = await runWith(
    {
      "rgba.png": png(scattered),
      "palette.png": await encodeImage({
        ...busy(200, 200),
        frames: [{ width: 200, height: 200, data }],
      }, "png"),
      "window.png": png(picture((x) => x % 50 === 1)),
    },
    `report([list(rgba(images.get_image(name))[2][:8]) for name in ("rgba", "palette", "window")])`,
    { toolkit: "tkinter", pillow: false },
  );
  assert.deepEqual(got, [[...RED, 0, 0, 0, 1], [...RED, 0, 0, 0, 1], [...RED, ...CLEAR]]);
});
