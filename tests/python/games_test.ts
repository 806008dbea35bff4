// Pixel art, colour keys, and sounds, fonts and styles in the toolkits that load them.
import assert from "node:assert/strict";
import { readPackageFile } from "../../lib/runtime/read_package_file.ts";
import { BLUE, CLEAR, png, RED, solid } from "../support/images.ts";
import { generateIn, withImages } from "../support/modules.ts";
import { testWith } from "../support/programs.ts";
import { encodeImage, stillImage } from "../../mod.ts";
import { ON_TK, QT, runWith, TOOLKITS } from "./support.ts";

const FONT = await readPackageFile("regular.ttf");
const SPRITE = png([[RED, BLUE], [CLEAR, RED]]);

for (const toolkit of ["tkinter", "customtkinter 6", "PySide6", "wx", "pygame", "pil"]) {
  testWith(
    TOOLKITS[toolkit] ?? ON_TK[toolkit],
    `"nearest" keeps pixels hard in ${toolkit}`,
    async () => {
      const got = await runWith(
        { "a.png": SPRITE },
        `
      options = dict(size=6, framework=framework, resample="nearest")
      made = [images.get_image("a", **options), images.get_frames("a", **options)[0][0], images.get_icon("a", **options)]
      smooth = images.get_image("a", framework, 6)
      report([*(rows(shown(each, 6)) for each in (*made, smooth)), failure(lambda: images.get_image("a", framework, resample=0))])`,
        { toolkit, pillow: /custom|pil/.test(toolkit) },
      );
      const expected = [[RED, BLUE], [CLEAR, RED]].flatMap((row) =>
        Array(3).fill(row.flatMap((pixel) => Array(3).fill(pixel)))
      );
      assert.deepEqual(got.slice(0, 3), [expected, expected, expected]);
      assert.notDeepEqual(got[3], expected);
      assert.match(got[4], /^ValueError: resample must be 'nearest' or 'smooth'/);
    },
  );
}

/** A tenth of a second of silence. */
function wav() {
  const words = new DataView(new ArrayBuffer(44 + 4410));
  new Uint8Array(words.buffer).set(
    new TextEncoder().encode("RIFF....WAVEfmt ....................data"),
  );
  for (
    const [at, value] of [[4, 4446], [16, 16], [20, 0x10001], [24, 22050], [28, 44100], [
      32,
      0x100002,
    ], [40, 4410]]
  ) {
    words.setUint32(at, value, true);
  }
  return new Uint8Array(words.buffer);
}

for (const toolkit of ["pygame", "pygame-ce"]) {
  testWith(
    TOOLKITS[toolkit],
    `${toolkit} keeps a colour key, and loads a sound and a font`,
    async () => {
      // Black is both a colour of the picture and that of its transparent pixels.
      const data = Uint8ClampedArray.from([...CLEAR, 0, 0, 0, 255, ...RED]);
      const files = {
        "keyed.gif": await encodeImage(stillImage({ width: 3, height: 1, data }), "gif"),
        "keyed.png": Uint8Array.fromBase64(
          "iVBORw0KGgoAAAANSUhEUgAAAAMAAAABAgMAAABmjvwnAAAACVBMVEUAAAAAAAD/AAA9+90tAAAAAXRSTlMAQObYZgAAAApJREFUeJxjkAAAABoAGS2I9DYAAAAASUVORK5CYII=",
        ),
        "audio/hit.wav": wav(),
        "fonts/a.ttf": FONT,
      };
      const got = await runWith(
        files,
        `
      import pygame
      pygame.init()
      screen = pygame.display.set_mode((3, 1))
      def on_white(image):
          screen.fill("white")
          screen.blit(image, (0, 0))
          return [list(screen.get_at((x, 0)))[:3] for x in range(3)]
      loaded = [images.get_image(name, "pygame") for name in ("keyed.png", "keyed.gif")]
      pygame.mixer.music.load(images.open_file("hit.wav"))
      report([
          [on_white(each) for image in loaded for each in (image, image.convert(), image.convert_alpha())],
          round(pygame.mixer.Sound(images.open_file("assets/audio/hit.wav")).get_length(), 2),
          pygame.font.Font(images.open_file("a.ttf"), 20).size("Hello") == pygame.font.Font(images.get_path("a.ttf"), 20).size("Hello") != pygame.font.Font(None, 20).size("Hello"),
      ])`,
        {
          toolkit,
          pillow: false,
          recursive: true,
          files: ["*.wav", "*.ttf"],
          env: { SDL_VIDEODRIVER: "dummy", SDL_AUDIODRIVER: "dummy" },
        },
      );
      assert.deepEqual(got, [Array(6).fill([[255, 255, 255], [0, 0, 0], [255, 0, 0]]), 0.1, true]);
    },
  );
}

for (const toolkit of QT) {
  testWith(TOOLKITS[toolkit], `${toolkit} loads a font and a style sheet`, async () => {
    const files = {
      "a.ttf": FONT,
      "a.qss": "QLabel { image: url(:/app/red.png) }",
      "red.png": solid(RED, 40),
    };
    const got = await runWith(
      files,
      `
      fonts = qt("QtGui").QFontDatabase
      images.register_qt_resources("app")
      ids = [fonts.addApplicationFontFromData(images.get_bytes("a.ttf")), fonts.addApplicationFont(":/app/a.ttf")]
      keep[0].setStyleSheet(images.get_bytes("a.qss").decode())
      label = qt("QtWidgets").QLabel()
      label.resize(40, 40)
      report([[fonts.applicationFontFamilies(each)[0] for each in ids], middle(label.grab())])`,
      { toolkit, files: ["*.ttf", "*.qss"] },
    );
    assert.deepEqual(got, [["Arimo", "Arimo"], RED]);
  });
}

testWith(ON_TK["customtkinter 6"], "CustomTkinter loads a theme file", async () => {
  const theme = {
    CTkFont: { family: "Arimo", size: 13, weight: "normal" },
    CTk: { fg_color: ["#123456", "#123456"] },
    CTkLabel: {},
    CTkCheckBox: {},
    CTkRadioButton: {},
  };
  const got = await runWith(
    { "theme.json": JSON.stringify(theme) },
    `
    import customtkinter
    customtkinter.set_default_color_theme(images.get_path("themes/theme.json"))
    report(customtkinter.CTk()["bg"])`,
    { toolkit: "customtkinter 6", starts: false, files: ["*.json"] },
  );
  assert.equal(got, "#123456");
});

testWith([...TOOLKITS.tkinter, ...TOOLKITS.pil], "--no-pillow never imports Pillow", async () => {
  const got = await runWith(
    { "a.png": SPRITE },
    `
    sizes = [images.get_image("a", size=8, tint_color="red").width(), images.get_icon("a", 300).width()]
    report([sizes, "PIL" in sys.modules, failure(lambda: images.get_image("a", rotate=90))])`,
    { toolkit: "tkinter", options: { pillow: false } },
  );
  assert.deepEqual(got.slice(0, 2), [[8, 300], false]);
  assert.match(got[2], /^ImportError: .* needs Pillow. Generate this module without --no-pillow/);

  using dir = withImages({
    "a.jpg": await encodeImage(
      stillImage({ width: 1, height: 1, data: Uint8ClampedArray.from(RED) }),
      "jpg",
    ),
  });
  assert.match(
    (await generateIn(dir, { pillow: false })).advice.join(),
    /cannot show JPEG .* --convert png/,
  );
  await assert.rejects(
    generateIn(dir, { pillow: false, framework: "customtkinter" }),
    /needs Pillow/,
  );
});

Deno.test("--used-in leaves out Qt and wx only for a program with other windows that never names them", async () => {
  using dir = withImages({ "a.png": SPRITE });
  const toolkitsFor = async (code) => {
    dir.write("app.py", `${code}\n"a"`);
    await generateIn(dir, { usedIn: [dir.at("app.py")] });
    return dir.text("images.py").match(/(?<=^_STATE.toolkits\[")(qt|wx)/gm)?.join() ?? "";
  };
  assert.equal(await toolkitsFor("import tkinter"), "");
  assert.equal(await toolkitsFor("import tkinter, pyqtgraph"), "qt");
  assert.equal(await toolkitsFor("from PIL import Image"), "qt,wx");
});
