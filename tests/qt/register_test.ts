// `register_qt_resources` of an ordinary module, in the real bindings.
import assert from "node:assert/strict";
import { encodeIco } from "../../lib/codecs/encode.ts";
import { createBitmap, decodeImage, encodeImage } from "../../mod.ts";
import { BLUE, GREEN, RED, solid } from "../support/images.ts";
import { generateIn, withImages } from "../support/modules.ts";
import { testWith } from "../support/programs.ts";
import { BINDINGS, runIn } from "./support.ts";

const FILES = {
  "save.png": solid(RED, 16),
  "save@2x.png": solid(BLUE, 32),
  "dark_save.png": solid(GREEN, 16),
  "tools/größe.png": solid(GREEN, 5),
  "old.bmp": await encodeImage(await decodeImage(solid(BLUE, 7)), "bmp"),
  "app.ico": await encodeIco([16, 48].map((side) => createBitmap(side, side))),
  "logo.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20">' +
    '<circle cx="10" cy="10" r="9" fill="#00f"/></svg>',
};

for (const [binding, needed] of Object.entries(BINDINGS)) {
  testWith(needed, `${binding}: an ordinary module's images are found under a prefix`, async () => {
    using dir = withImages(FILES);
    await generateIn(dir, { recursive: true });
    const got = await runIn(
      binding,
      dir,
      `
      import images, os
      images.register_qt_resources("icons")
      os.environ["QT_SCALE_FACTOR"] = "2"
      gui, widgets = qt("Gui"), qt("Widgets")
      app = widgets.QApplication([])
      shown = lambda name: middle(gui.QPixmap(":/icons/" + name))
      sizes = lambda name: sorted(size.width() for size in gui.QIcon(":/icons/" + name).availableSizes())
      got = dict(paths=sorted(digests()), light=shown("save.png"), bmp=shown("old.bmp"))
      got["sizes"] = [sizes("save.png"), sizes("app.ico")]
      label = widgets.QLabel(styleSheet="background: url(':/icons/tools/größe.png')")
      got["styled"] = middle(label.grab())[1]
      if b"svg" in gui.QImageReader.supportedImageFormats():
          assert shown("logo.svg") == [20, "#0000ff"]
          assert middle(gui.QIcon(":/icons/logo.svg").pixmap(20, 20))[1] == "#0000ff"
      else:
          assert BINDING != "PySide6"

      images.register_qt_resources(":/icons/", "dark")
      got["dark"] = [shown("save.png"), read(":/icons/save@2x.png"), shown("logo@2x.png")]
      images.register_qt_resources("/icons")
      images.register_qt_resources(theme="dark")
      got["both"] = [shown("save.png"), middle(gui.QPixmap(":/save.png"))]
      report(got)`,
    );
    const names = "app.ico dark_save.png logo.png logo.svg logo@2x.png logo@6x.png " +
      "old.bmp save.png save@2x.png tools/größe.png";
    assert.deepEqual(got, {
      paths: names.split(" ").map((name) => `:/icons/${name}`),
      light: [16, "#ff0000"],
      bmp: [7, "#0000ff"],
      sizes: [[16, 32], [16, 48]],
      styled: "#00ff00",
      dark: [[16, "#00ff00"], null, [40, "#0000ff"]],
      both: [[16, "#ff0000"], [16, "#00ff00"]],
    });
  });
}
