// A QIcon of ours behaves as one of Qt's own.
import assert from "node:assert/strict";
import { BLUE, GREEN, RED, WHITE } from "../support/images.ts";
import { testWith } from "../support/programs.ts";
import { ICONS, LIGHT_INK } from "./icons.ts";
import { assertNear, QT, runWith, TOOLKITS } from "./support.ts";

const START = `
      app, gui, widgets, core = keep[0], qt("QtGui"), qt("QtWidgets"), qt("QtCore")
      Mode, State = gui.QIcon.Mode, gui.QIcon.State
      look = lambda icon, mode=Mode.Normal, state=State.Off, side=16: middle(icon.pixmap(core.QSize(side, side), mode, state))`;
const YELLOW = [255, 255, 0, 255];

for (const toolkit of QT) {
  const run = (code) => runWith(ICONS, START + code, { toolkit, framework: "qt", pillow: false });

  testWith(
    TOOLKITS[toolkit],
    `${toolkit}: added pictures, the checked state, and Qt's own values`,
    async () => {
      const got = await run(`
      icon = images.get_icon("block", core.QSize(20, 20), core.Qt.GlobalColor.blue)
      before = gui.QIcon(icon)
      icon.addPixmap(images.get_image("save"), Mode.Normal, State.On)
      icon.addFile(images.get_path("save@2x.png"), core.QSize(), Mode.Active, State.Off)
      icon.addFile(images.get_path("block", size=7, color="#fff"))
      toggle = images.get_icon("block", color="blue", on="wide")
      report([
          [look(icon), look(icon, state=State.On), look(icon, Mode.Active), look(icon, side=7)],
          look(before, state=State.On),
          [rgba(toggle.pixmap(core.QSize(16, 16), Mode.Normal, state))[:2] for state in (State.Off, State.On)],
          rgba(images.get_image("block", size=core.QSize(9, 5), tint_color=core.Qt.GlobalColor.red))[:2],
      ])`);
      assert.deepEqual(got, [[BLUE, RED, GREEN, WHITE], BLUE, [[16, 16], [16, 8]], [9, 5]]);
    },
  );

  testWith(
    TOOLKITS[toolkit],
    `${toolkit}: an icon survives a stream, as a dragged row does`,
    async () => {
      const got = await run(`
      model = gui.QStandardItemModel()
      icon = images.get_icon("block", color="blue")
      icon.addPixmap(images.get_image("save"), Mode.Normal, State.On)
      model.appendRow(gui.QStandardItem(icon, "a"))
      model.dropMimeData(model.mimeData([model.index(0, 0)]), core.Qt.DropAction.CopyAction, 1, 0, core.QModelIndex())
      copy = model.item(1).icon()
      report([model.item(1).text(), look(copy), look(copy, state=State.On), look(copy, Mode.Disabled)[3]])`);
      assert.deepEqual(got, ["a", BLUE, RED, 96]);
    },
  );

  testWith(
    TOOLKITS[toolkit],
    `${toolkit}: a button's icon has its style sheet's colour in each state`,
    async () => {
      const got = await run(`
      rules = "{ color: lime; background: white }", ":hover { color: red }", ":pressed { color: blue }", ":checked { color: yellow }"
      looks = []
      for kind in (widgets.QPushButton, widgets.QToolButton):
          button = kind()
          button.setStyleSheet(" ".join(kind.__name__ + rule for rule in rules))
          button.setCheckable(True)
          images.set_icon(button, "block", 24)
          hover = lambda on: button.setAttribute(core.Qt.WidgetAttribute.WA_UnderMouse, on)
          for change in (bool, hover, button.setDown, button.setChecked):
              change(True)
              looks.append(middle(button.grab()))
              change(False)
      report(looks)`);
      assertNear(got, [GREEN, RED, BLUE, YELLOW, GREEN, RED, BLUE, YELLOW], 2);
    },
  );

  testWith(
    TOOLKITS[toolkit],
    `${toolkit}: a style sheet counts, and a theme beats the palette`,
    async () => {
      const got = await run(`
      icon = images.get_icon("block")
      looks = [look(images.get_icon("block", theme="dark"))]
      images.set_theme("dark")
      looks.append(look(icon))
      images.set_theme(None)
      app.setStyleSheet("QWidget { color: yellow; background: #202020 }")
      looks.append(look(icon))
      app.setStyleSheet("")
      window = widgets.QMainWindow()
      window.setStyleSheet("QMainWindow { background: #202020 }")
      window.show()
      looks.append(look(icon))
      images.set_theme("light")
      button = widgets.QPushButton()
      button.setStyleSheet("color: white; background: navy")
      report([*looks, look(images.get_icon("block", master=button))])`);
      assert.deepEqual(got, [LIGHT_INK, LIGHT_INK, YELLOW, LIGHT_INK, WHITE]);
    },
  );
}
