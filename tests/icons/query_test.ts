// Icons that are changed by their names.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { addIcons, createAppIcon, decodeImage, generate, stockIcon } from "../../mod.ts";
import { renderSvg } from "../../lib/svg/render.ts";
import { readModule } from "../../lib/targets/read_module.ts";
import { ON_TK, runWith, TOOLKITS } from "../python/support.ts";
import { scratch } from "../support/folders.ts";
import { RED, solid } from "../support/images.ts";
import { cli, program, python, testWith } from "../support/programs.ts";

const svg = (body, more = 'viewBox="0 0 4 2"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${more}>${body}</svg>`;
const SET = {
  prefix: "my",
  width: 24,
  height: 24,
  icons: {
    corner: { body: '<path fill="currentColor" d="M0 0h1v1H0z"/>', width: 4, height: 2 },
    full: { body: '<path fill="currentColor" d="M0 0h24v24H0z"/>' },
    line: { body: '<path stroke="currentColor" stroke-width="2" d="M0 12h24"/>' },
    ring: {
      body: '<circle cx="12" cy="12" r="11" fill="none" stroke="currentColor" stroke-width="2"/>',
    },
  },
};

/** Rows with `#` for black, `r` for red and `.` for clear. */
function marks({ width, data }) {
  const signs = Array.from(
    { length: data.length / 4 },
    (_, i) => data[4 * i + 3] < 128 ? "." : data[4 * i] > 200 ? "r" : "#",
  );
  return signs.join("").match(new RegExp(`.{${width}}`, "g"));
}

async function drawn(name) {
  using dir = scratch({ "t.json": JSON.stringify(SET) });
  return marks(await renderSvg((await stockIcon(name, { set: [dir.at("t.json")] })).svg));
}

Deno.test("an icon is flipped, then turned clockwise, at the same scale", async () => {
  assert.deepEqual(await drawn("my:corner?flip=horizontal"), ["...#", "...."]);
  assert.deepEqual(await drawn("my:corner?flip=vertical,horizontal"), ["....", "...#"]);
  assert.deepEqual(await drawn("my:corner?rotate=90"), [".#", "..", "..", ".."]);
  assert.deepEqual(await drawn("my:corner?rotate=-90deg&flip=horizontal"), [
    "#.",
    "..",
    "..",
    "..",
  ]);
  const slanted = await drawn("my:line?rotate=45");
  assert.deepEqual([slanted[4][4], slanted[19][19], slanted[1][1], slanted[4][19]], [
    "#",
    "#",
    ".",
    ".",
  ]);
  assert.equal((await drawn("my:line?stroke=6")).filter((row) => row[0] === "#").length, 6);
});

Deno.test("a badge has a gap around it, and an icon under another shrinks", async () => {
  assert.match((await drawn("my:full?badge=full&badge-color=red"))[23], /^#{10,11}\.{1,2}r{12}$/);
  const dotted = await drawn("my:full?badge=dot&badge-at=top-left&badge-color=%23f00");
  assert.match(dotted[4], /^r{9}\.{1,2}#+$/);
  assert.equal(dotted[23], "#".repeat(24));
  assert.match((await drawn("my:full?over=ring&over-color=f00"))[12], /^rr\.{4}#{12}\.{4}rr$/);
});

Deno.test("a wrong query is named with its line and the nearest right one", async () => {
  const cases = [
    ["lucide:x?rotat=90", /no key "rotat" \(did you mean "rotate"\?\)/],
    ["lucide:x?flip=horisontal", /did you mean "horizontal"/],
    ["lucide:x?rotate=1e999", /not an angle/],
    ["lucide:x?badge=mdi:pluss", /did you mean mdi:plus/],
    ["lucide:x?badge=dot&badge-color=rde", /not a colour.*did you mean "red"/],
    ['lucide:x?badge=dot&badge-color=red\\"/><script>', /not a colour/],
    ["lucide:x?badge-at=top-left", /badge-at needs badge/],
    ["lucide:x?spin&spin", /given twice/],
    ["mdi:folder?stroke=2", /no lines/],
    ["a.png?rotate=90", /only on an SVG/],
  ];
  using dir = scratch({
    "in/a.png": solid(RED),
    "app.py": cases.map(([name]) => `"${name}"`).join("\n"),
  });
  const { code, stdout } = await cli(["generate", "-f", "in", "--used-in", "app.py", "--json"], {
    cwd: dir.path,
  });
  const { problems } = JSON.parse(stdout).error;
  assert.equal(code, 1);
  for (const [i, [, message]] of cases.entries()) {
    assert.match(problems.find(({ path }) => path === `app.py:${i + 1}`).message, message);
  }
});

testWith(
  [program("python3")],
  "a query works on the folder's SVGs, by any path and with twins",
  async () => {
    const white = svg(
      '<style>.a{fill:#fff}</style><path class="a" d="M0 0h24v24H0z"/>',
      'viewBox="0 0 24 24" id="w"',
    );
    const names = [
      "art/a.svg?flip=horizontal",
      "a?rotate=90",
      "w.svg?badge=red.svg",
      "lucide:x?stroke=1.5",
    ];
    using dir = scratch({
      "art/a.svg": svg('<path d="M0 0h1v1H0z"/>'),
      "art/dark_a.svg": svg('<path fill="red" d="M0 0h1v1H0z"/>'),
      "art/w.svg": white,
      "art/red.svg": white.replace("#fff", "#f00"),
      "art/web.svg": white,
      "app.py": `${
        JSON.stringify(names)
      }; "web.svg?v=2"; os.path.join(HERE, "a.svg?flip=vertical")`,
    });
    const options = { folder: dir.at("art"), usedIn: [dir.at("app.py")] };
    await generate({ ...options, output: dir.at("images.py") });
    const source = `import images, sys
for request in sys.argv[1:]:
    try: print(images.get_data_url(*request.split()).partition(",")[2])
    except ValueError: print()`;
    const requests = [
      names[0],
      `${names[1]} dark`,
      "C:\\x\\a.svg?flip=vertical",
      names[2],
      "web.svg",
      "lucide:x?stroke=1",
    ];
    const files = (await python(source, requests, { cwd: dir.path })).split("\n");
    const pictures = await Promise.all(
      files.slice(0, 5).map(async (text) =>
        (await decodeImage(Uint8Array.fromBase64(text))).frames[0]
      ),
    );
    assert.deepEqual(pictures.slice(0, 3).map(marks), [["...#", "...."], [".r", "..", "..", ".."], [
      "....",
      "#...",
    ]]);
    assert.deepEqual([...pictures[3].data.subarray(0, 4), ...pictures[3].data.subarray(-4)], [
      255,
      255,
      255,
      255,
      ...RED,
    ]);
    assert.equal(files[5], "");

    await generate({ ...options, output: dir.at("images.js") });
    const { getSvg } = await import(pathToFileURL(dir.at("images.js")));
    assert.deepEqual(marks(await renderSvg(getSvg(names[0]))), ["...#", "...."]);
    await cli(["extract", "images.py", "-o", "back"], { cwd: dir.path });
    assert.deepEqual(dir.list("back/lucide"), ["x-stroke-1-5.svg"]);
  },
);

Deno.test("icons add and app-icon take a query, and bring every set's notice", async () => {
  using dir = scratch({ "logo.svg": svg('<path d="M0 0h1v1H0z"/>') });
  await addIcons(["folder?badge=mdi:plus", "loader?spin"], { folder: dir.at("in") });
  assert.deepEqual(dir.list("in"), [
    "LICENSE-lucide.txt",
    "LICENSE-mdi.txt",
    "folder-badge-plus.svg",
    "loader-spin.svg",
  ]);
  await generate({ folder: dir.at("in"), output: dir.at("a.py") });
  const { bytes, ink } = readModule(dir.at("a.py")).find(({ name }) => name === "loader-spin.svg");
  assert.deepEqual([(await decodeImage(bytes)).frames.length, ink], [24, "all"]);

  const icon = (source, output) => createAppIcon({ source, output: dir.at(output) });
  assert.equal((await icon(`${dir.at("logo.svg")}?badge=mdi:plus`, "a")).name, "logo");
  await icon("lucide:arrow-up?rotate=90", "b");
  await icon("lucide:arrow-up", "c");
  assert.ok(dir.list("a").some((name) => /LICENSE/.test(name)));
  assert.notDeepEqual(dir.read("b/arrow-up.ico"), dir.read("c/arrow-up.ico"));
});

Deno.test("a spinning icon neither wobbles nor shrinks", async () => {
  using dir = scratch({ "t.json": JSON.stringify(SET), "app.py": `"my:ring?spin"` });
  await generate({ usedIn: [dir.at("app.py")], set: [dir.at("t.json")], output: dir.at("a.py") });
  const { frames } = await decodeImage(readModule(dir.at("a.py"))[0].bytes);
  const still = (await renderSvg(svg(SET.icons.ring.body, 'viewBox="0 0 24 24"'))).data;
  assert.equal(frames.length, 24);
  for (const { data } of frames) {
    assert.ok(data.every((level, i) => i % 4 < 3 || Math.abs(level - still[i]) < 24));
  }
});

const SPINNERS = [
  "lucide:loader-circle?spin",
  "lucide:loader-circle?spin&badge=dot&badge-color=red",
];

for (const toolkit of ["tkinter", "customtkinter 6", "PySide6", "wx"]) {
  testWith(
    TOOLKITS[toolkit] ?? ON_TK[toolkit],
    `set_icon plays a spinning icon in its ink, in ${toolkit}`,
    async () => {
      using code = scratch({ "app.py": JSON.stringify(SPINNERS) });
      const got = await runWith(
        { "a.png": solid(RED) },
        `
      import time
      if framework == "qt":
          label = qt("QtWidgets").QPushButton()
          step, picture = keep[0].processEvents, lambda: label.icon().pixmap(24)
      elif framework == "wx":
          import wx
          label, loop = wx.Button(wx.Frame(None)), wx.GUIEventLoop()
          wx.EventLoopBase.SetActive(loop)
          step, picture = lambda: loop.Pending() and loop.Dispatch(), label.GetBitmap
      else:
          module = sys.modules[framework]
          label = (getattr(module, "CTkLabel", None) or module.Label)(keep[0], text="")
          def picture():
              copy = sys.modules["tkinter"].PhotoImage()
              copy.tk.call(copy, "copy", getattr(label, "_label", label)["image"])
              return copy
          step = keep[0].update
      found = []
      for name in ${JSON.stringify(SPINNERS)}:
          images.set_icon(label, name, 24, "#00ff00")
          seen, end = {}, time.time() + 30
          while len(seen) < 4 and time.time() < end:
              step()
              pixels = rows(picture())
              seen[str(pixels)] = {tuple(pixel) for row in pixels for pixel in row if pixel[3] == 255}
          found.append([len(seen), sorted(set.union(*seen.values()))])
      frames = images.get_frames(${JSON.stringify(SPINNERS[1])}, "pil", theme="dark")
      light = {pixel[:3] for pixel in map(tuple, sum(rows(frames[9][0]), [])) if pixel[3] == 255}
      report([*found, len({image.tobytes() for image, _ in frames}), min(map(max, light)) > 200])`,
        { toolkit, usedIn: [code.at("app.py")] },
      );
      assert.deepEqual(got, [[4, [[0, 255, 0, 255]]], [4, [[0, 255, 0, 255], RED]], 24, true]);
    },
  );
}
