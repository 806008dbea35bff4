// set_icon on tabs, rows, the entries of menus and the tray.
import assert from "node:assert/strict";
import { BLUE, GREEN, RED, WHITE } from "../support/images.ts";
import { testWith } from "../support/programs.ts";
import { DARK_INK, ICONS, LIGHT_INK } from "./icons.ts";
import { assertNear, ON_TK, QT, runWith, TOOLKITS } from "./support.ts";

const YELLOW = [255, 255, 0, 255];
const NAVY = [0, 0, 128, 255];
const BLACK = [0, 0, 0, 255];

const IN_TK = `
      import tkinter as tk
      from tkinter import ttk
      root, style = keep[0], ttk.Style()
      def color(spec, *state):
          name, *more = map(str, root.tk.splitlist(spec))
          def fits(words):
              return all((each.lstrip("!") in state) != each.startswith("!") for each in words.split())
          name = next((image for words, image in zip(more[::2], more[1::2]) if fits(words)), name)
          copy = tk.PhotoImage()
          root.tk.call(copy, "copy", name)
          return middle(copy)`;

testWith(TOOLKITS.tkinter, "Tk's tabs, rows and entries have their own text colours", async () => {
  const got = await runWith(
    ICONS,
    `${IN_TK}
      style.configure("TNotebook.Tab", foreground="navy", background="white")
      style.map("TNotebook.Tab", foreground=[("selected", "yellow")], background=[("selected", "black")])
      book, pages = ttk.Notebook(root), [tk.Frame(), tk.Frame(), tk.Frame()]
      for page in pages:
          book.add(page, text="a")
      images.set_icon(book, "block", item=1)
      images.set_icon(book, "block", item=pages[2], on="save")
      book.forget(0)
      spec = book.tab(0, "image")
      tabs = [color(spec), color(spec, "selected"), color(book.tab(1, "image"), "selected"), middle(images.get_icon("block", master=book))]
      more = [str(book.tab(0, "compound")), color(spec, "disabled")[3]]

      style.configure("Treeview", foreground="navy", background="white")
      style.map("Treeview", foreground=[("selected", "yellow")], background=[("selected", "black")])
      tree = ttk.Treeview(root)
      tree.tag_configure("late", foreground="red")
      images.set_icon(tree, "block", item=tree.insert("", "end", "late", tags="late"))
      images.set_icon(tree, "block", item=tree.insert("", "end", "first"))
      before = len(root.image_names())
      for _ in range(2000):
          images.set_icon(tree, "block", item=tree.insert("", 0))
      more.append(len(root.image_names()) - before)
      lines = [color(tree.item(row, "image"), *state) for row in ("first", "late") for state in ((), ("selected",))]
      style.configure("Treeview", foreground="#00ff00", background="black")
      style.theme_use(style.theme_use())
      # To give every row its picture again would take Tk minutes in a large tree.
      calls = []
      root.tk.call("trace", "add", "execution", tree, "enter", root.register(lambda words, _: calls.append(words)))
      root.update()
      more.append([len(calls) > 2000, sum("-image " in each for each in calls)])
      lines.append(color(tree.item("first", "image")))

      bar = tk.Menu(root)
      menu = tk.Menu(bar, foreground="navy", background="white", activeforeground="yellow", activebackground="black")
      bar.add_cascade(label="File", menu=menu)
      root.configure(menu=bar)
      menu.add_command(label="Open")
      menu.add_command(label="Delete", foreground="red")
      menu.add_checkbutton(label="Wrap")
      for label in ("Open", "Delete"):
          images.set_icon(menu, "block", item=label)
      images.set_icon(menu, "block", item="Wrap", on="save")
      menu.insert_command(1, label="New")
      root.update()
      def entries():
          return [color(menu.entrycget(label, "image")) for label in ("Open", "Delete")]
      found = [entries(), color(menu.entrycget("Wrap", "selectimage"))]
      # The bar shows a clone of the menu.
      clone = root.tk.call(".#!menu", "entrycget", "File", "-menu")
      for index in ("Open", "Delete", "Open"):
          root.tk.call(clone, "activate", index)
          root.tk.call("event", "generate", clone, "<<MenuSelect>>")
          found.append(entries())
      more += [menu.entrycget("New", "image"), str(menu.entrycget("Open", "compound"))]

      recent = tk.Menu(root, tearoff=0)
      for label in ("a.txt", "*.txt", "1.50", r"C:\\new [1]"):
          recent.add_command(label=label)
          images.set_icon(recent, "block", item=label)
      tree.selection_set(tree.insert("", 0))
      images.set_icon(tree, "save", item=tree.selection())
      more += [len({recent.entrycget(at, "image") for at in range(4)} - {""}), color(tree.item(tree.selection(), "image"))]

      wrong = [(menu, 99), (menu, "Close"), (menu, 0), (book, 5), (tree, "gone"), (tk.Button(), 0), (tree, None), (None, None)]
      refusals = [failure(lambda: images.set_icon(widget, "block", item=item)) for widget, item in wrong]
      report([tabs, lines, found, more, refusals])`,
    { toolkit: "tkinter", pillow: false },
  );
  assert.deepEqual(got[0], [NAVY, YELLOW, WHITE, NAVY]);
  assert.deepEqual(got[1], [NAVY, YELLOW, RED, YELLOW, GREEN]);
  assert.deepEqual(got[2], [[NAVY, RED], RED, [YELLOW, RED], [NAVY, YELLOW], [YELLOW, RED]]);
  assert.deepEqual(got[3], ["left", 96, 0, [true, 0], "", "left", 4, WHITE]);
  for (const each of got[4].slice(0, 5)) assert.match(each, /^ValueError: .* has no item /);
  assert.match(got[4][5], /^TypeError: set_icon\(\) takes no item= with/);
  assert.match(got[4][7], /^TypeError: The widget is None/);
  assert.match(got[4][6], /^TypeError: .* pass item= too/);
});

// The values are those of Tk's tkMacOSXButton.c, vistaTheme.tcl and aquaTheme.tcl.
testWith(TOOLKITS.tkinter, "a button that the system draws goes by its text alone", async () => {
  const got = await runWith(
    ICONS,
    `${IN_TK}
      def ink(widget):
          images.set_icon(widget, "block")
          return tk_shown(widget)
      def use(theme, **settings):
          style.theme_create(theme, "default", settings)
          style.theme_use(theme)
      dark = {"configure": {"background": "#202020"}}
      found = []
      for theme in ("drawn by Tk", "vista", "xpnative"):
          use(theme, TButton=dark, TLabel=dark)
          found.append([ink(ttk.Button()), ink(ttk.Label())])

      use("aqua", TButton={"map": {"foreground": [("alternate", "!background", "white")]}})
      button = ttk.Button(default="active")
      images.set_icon(button, "block")
      default = [color(button["image"], *state) for state in ((), ("alternate",), ("alternate", "background"))]

      # sv-ttk's accent button has black text on a light picture, which it lacks when disabled.
      use("accent", TButton={"configure": {"foreground": "black", "background": "#1c1c1c"}, "map": {"foreground": [("disabled", "#a5a5a5")]}})
      default.append(ink(ttk.Button(state="disabled")))

      classic = [ink(tk.Button(background="#323232"))]
      images._Tk.is_aqua = lambda _: True
      classic += [ink(tk.Button(background="#323232")), ink(tk.Label(background="#323232"))]

      # macOS changes what its colours' names stand for, and then sends this event alone.
      label = tk.Label(background="white")
      follows = [ink(label)]
      root.update()
      label.configure(foreground="white", background="#323232")
      root.event_generate("<<AppearanceChanged>>")
      root.update()
      report([found, default, classic, [*follows, tk_shown(label)]])`,
    { toolkit: "tkinter", pillow: false },
  );
  assert.deepEqual(got[0], [[LIGHT_INK, LIGHT_INK], [DARK_INK, LIGHT_INK], [DARK_INK, LIGHT_INK]]);
  assert.deepEqual(got[1], [DARK_INK, WHITE, DARK_INK, [239, 239, 239, 96]]);
  assert.deepEqual(got[2], [LIGHT_INK, BLACK, LIGHT_INK]);
  assert.deepEqual(got[3], [BLACK, WHITE]);
});

testWith(
  ON_TK["customtkinter 6"],
  "CustomTkinter: a plain Tk master gets a PhotoImage",
  async () => {
    const got = await runWith(
      ICONS,
      `
      import tkinter as tk, customtkinter as ctk
      from tkinter import ttk
      plain = tk.Menu, ttk.Treeview, tk.Canvas, tk.Label, ttk.Button, ctk.CTkCanvas
      others = tk.Frame, ttk.Frame, tk.Toplevel, ctk.CTkFrame, ctk.CTkButton, lambda root: root
      menu = ctk.CTkOptionMenu(keep[0], values=["a"])._dropdown_menu
      images.set_icon(menu, "save", item=0)
      report([bool(menu.entrycget(0, "image"))] + [
          sorted({type(get("save", master=kind(keep[0]))).__name__ for kind in kinds for get in (images.get_icon, images.get_image)})
          for kinds in (plain, others)
      ])`,
      { toolkit: "customtkinter 6", framework: "customtkinter" },
    );
    assert.deepEqual(got, [true, ["PhotoImage"], ["CTkImage"]]);
  },
);

const IN_QT = `
      W, C, G = qt("QtWidgets"), qt("QtCore"), qt("QtGui")
      def block(widget, rect=None):
          """Return the colours of the squares of 8 pixels that a screenshot has."""
          widget.show()
          keep[0].processEvents()
          pixels = rows(widget.grab(rect) if rect else widget.grab())
          found = []
          for y in range(0, len(pixels) - 7, 2):
              for x in range(0, len(pixels[0]) - 7, 2):
                  each = pixels[y][x]
                  if each in INKS and each not in found and all(row[x : x + 8] == [each] * 8 for row in pixels[y : y + 8]):
                      found.append(each)
          return found
      INKS = ${JSON.stringify([YELLOW, NAVY, RED, GREEN, BLUE])}`;

for (const toolkit of QT) {
  testWith(TOOLKITS[toolkit], `${toolkit}: items have the colours of their text`, async () => {
    const got = await runWith(
      ICONS,
      `${IN_QT}
      keep[0].setStyleSheet("""
          QAbstractItemView, QTabBar::tab, QMenu { color: navy; background: white }
          QAbstractItemView::item:selected, QTabBar::tab:selected, QMenu::item:selected { color: yellow; background: black }
      """)
      table, tree, listed, view = W.QTableWidget(3, 1), W.QTreeWidget(), W.QListWidget(), W.QListView()
      model = G.QStandardItemModel()
      view.setModel(model)
      found = []
      for widget, kind, add in (
          (listed, W.QListWidgetItem, lambda at, item: listed.addItem(item)),
          (tree, W.QTreeWidgetItem, lambda at, item: tree.addTopLevelItem(item)),
          (table, W.QTableWidgetItem, lambda at, item: table.setItem(at, 0, item)),
          (view, G.QStandardItem, lambda at, item: model.appendRow(item)),
      ):
          widget.resize(80, 140)
          for at in range(3):
              item = kind()
              if at == 2:
                  item.setForeground(*[0][: widget is tree], G.QBrush(G.QColor("red")))
              images.set_icon(item, "block", 16)  # before it is in a view
              add(at, item)
          widget.setCurrentIndex(widget.model().index(1, 0))
          found.append(block(widget))
      listed.clear()
      listed.addItem(W.QListWidgetItem(images.get_icon("block", master=listed), ""))
      listed.setCurrentRow(0)
      master = block(listed)

      tabs = W.QTabWidget()
      for at in range(3):
          tabs.addTab(W.QWidget(), "")
      images.set_icon(tabs, "block", 16, item=1)
      images.set_icon(tabs.tabBar(), "block", 16, item=2)
      tabs.removeTab(0)
      tabs.resize(200, 60)
      tabs.show()
      shown_tabs, bar = [], tabs.tabBar()
      for current in range(2):
          tabs.setCurrentIndex(current)
          shown_tabs.append(block(bar, bar.tabRect(0)) + block(bar, bar.tabRect(1)))

      menu = W.QMenu()
      for action in (menu.addAction("a"), menu.addAction("b")):
          images.set_icon(action, "block")
      menu.show()
      menu.setActiveAction(action)
      entries = block(menu)
      menu.close()

      draw, drawn = images._StyledIcon.image, []
      images._StyledIcon.image = lambda *arguments: drawn.append(1) or draw(*arguments)
      listed.resize(80, 600)
      for _ in range(2000):
          images.set_icon(W.QListWidgetItem(listed), "badge", 16)
      listed.grab()
      wrong = [(tabs, 2), (tabs, W.QWidget()), (W.QPushButton(), 0), (listed.item(0), 1)]
      refusals = [failure(lambda: images.set_icon(widget, "block", item=item)).split(":")[0] for widget, item in wrong]
      report([found, master, shown_tabs, entries, len(drawn), refusals])`,
      { toolkit, framework: "qt", pillow: false },
    );
    assert.deepEqual(got[0], Array(4).fill([NAVY, YELLOW, RED]));
    assert.deepEqual(got.slice(1, 4), [[YELLOW], [[YELLOW, NAVY], [NAVY, YELLOW]], [NAVY, YELLOW]]);
    assert.ok(got[4] > 0 && got[4] <= 2, `2,000 rows drew ${got[4]} pictures`);
    assert.deepEqual(got[5], ["ValueError", "ValueError", "TypeError", "TypeError"]);
  });

  testWith(TOOLKITS[toolkit], `${toolkit}: Qt calls none of our code at exit`, async () => {
    const calls = await runWith(
      ICONS,
      `${IN_QT}
      import atexit
      def note(frame, *_):
          if frame.f_globals.get("__name__") == "images":
              report([frame.f_code.co_name])
      atexit.unregister(images._remove_workers_folders)
      # This runs after the module's function for the exit, and before the binding's.
      atexit.register(sys.setprofile, note)
      window = W.QMainWindow()
      tabs, listed, label = W.QTabWidget(window), W.QListWidget(), W.QLabel()
      window.setCentralWidget(tabs)
      for page in (listed, label):
          images.set_icon(tabs, "wide", item=tabs.addTab(page, "a"))
      for widget in (label, W.QListWidgetItem(listed), window.addToolBar("a").addAction("a")):
          images.set_icon(widget, "block")
      block(window)
      report([])`,
      { toolkit, framework: "qt", pillow: false },
    );
    assert.deepEqual(calls, []);
  });
}

testWith(TOOLKITS.PySide6, "Qt: a checked button as on Windows 11, and the tray", async () => {
  const [checked, tray, masks] = await runWith(
    ICONS,
    `${IN_QT}
      class Windows11(W.QProxyStyle):
          """As qwindows11style.cpp does, it picks the text's colour by the state, not by the palette."""
          def drawControl(self, element, option, painter, widget=None):
              if element in (self.ControlElement.CE_PushButtonLabel, self.ControlElement.CE_ToolButtonLabel):
                  palette, is_on = option.palette, option.state & self.StateFlag.State_On
                  palette.setColor(G.QPalette.ButtonText, G.QColor("yellow" if is_on else "navy"))
                  option.palette = palette
              super().drawControl(element, option, painter, widget)
      keep[0].setStyle(Windows11("Fusion"))
      palette = keep[0].palette()
      palette.setColor(G.QPalette.ButtonText, G.QColor("navy"))
      keep[0].setPalette(palette)
      button, bar = W.QPushButton(checkable=True), W.QToolBar()
      action = bar.addAction("a")
      action.setCheckable(True)
      checked = []
      for target, widget in ((button, button), (action, bar)):
          images.set_icon(target, "block", 20)
          widget.move(300, 300)  # away from the pointer
          checked += block(widget)
          target.setChecked(True)
          checked += block(widget)

      def in_tray(name):
          tray = W.QSystemTrayIcon()
          images.set_icon(tray, name)
          return tray.icon()
      line = rows(in_tray("block").pixmap(24))[12]
      tray = [line[2], line[3], line[12], middle(in_tray("app").pixmap(16))]
      masks = [in_tray("block").isMask()]
      sys.platform = "darwin"
      report([checked, tray, [*masks, in_tray("block").isMask(), in_tray("app").isMask()]])`,
    { toolkit: "PySide6", framework: "qt", pillow: false },
  );
  assert.deepEqual(checked, [NAVY, YELLOW, NAVY, YELLOW]);
  assertNear(tray, [[0, 0, 0, 0], DARK_INK, LIGHT_INK, RED]);
  assert.deepEqual(masks, [false, true, false]);
});

testWith(TOOLKITS.wx, "wx: items keep their checks and order, and nothing is kept", async () => {
  const got = await runWith(
    ICONS,
    `
      import weakref, wx
      frame, menu = wx.Frame(None), wx.Menu()
      items = [menu.AppendCheckItem(1, "a"), menu.AppendRadioItem(2, "b"), menu.AppendRadioItem(3, "c"), menu.Append(4, "d"), menu.Append(5, "e")]
      for at in (0, 2):
          items[at].Check()
      items[3].Enable(False)
      for item in items[:4]:
          images.set_icon(item, "save")
      images.set_theme("dark")
      states = [[each.Id, each.IsCheckable() and each.IsChecked(), each.IsEnabled()] for each in menu.GetMenuItems()]
      gone = weakref.ref(menu)
      menu.Destroy()
      del menu, items, item
      gc.collect()
      images.set_theme("light")

      button = wx.ToggleButton(frame, label="a")
      images.set_icon(button, "wide", 16, on="block")
      sizes = [[*each.GetSize()] for each in (button.GetBitmap(), button.GetBitmapPressed(), button.GetBitmapDisabled())]

      bar = frame.CreateToolBar()
      tools = [bar.AddTool(1, "a", wx.Bitmap(16, 16)), bar.AddTool(1, "b", wx.Bitmap(16, 16)), bar.CreateTool(2, "c", wx.Bitmap(16, 16))]
      for tool, name in zip(tools, ("save", "block", "save")):
          images.set_icon(tool, name, color=None if name == "save" else "blue")
      bar.AddTool(tools[2])
      import wx.aui, wx.lib.platebtn
      shown = [middle(tool.GetNormalBitmap()) for tool in tools]
      others = wx.aui.AuiToolBarItem(), wx.lib.platebtn.PlateButton(frame)
      refusals = [failure(lambda: images.set_icon(each, "save")) for each in others]

      def megabytes():
          return int(open("/proc/self/statm").read().split()[1]) * 4096 / 1e6
      noise = __import__("os").urandom(100_000)
      data, toolkit = images.get_bytes("save") + noise, images._toolkit("wx")
      toolkit.load(data)
      before = megabytes()
      for _ in range(300):
          toolkit.load(data + b"0")
      report([states, gone() is None, sizes, megabytes() - before, shown, refusals])`,
    { toolkit: "wx", framework: "wx", pillow: false },
  );
  assert.deepEqual(got[0], [[1, true, true], [2, false, true], [3, true, true], [4, false, false], [
    5,
    false,
    true,
  ]]);
  assert.equal(got[1], true);
  assert.deepEqual(got[2], Array(3).fill([16, 16]));
  assert.ok(got[3] < 5, `30 MB of streams left ${got[3]} MB`);
  assert.deepEqual(got[4], [RED, BLUE, RED]);
  for (const each of got[5]) assert.match(each, /^TypeError: .* or get_image\(\)/);
});
