import type { Framework, Usage } from "../target.ts";
import ctk from "./parts/ctk.py" with { type: "text" };
import ctkImage from "./parts/ctk_image.py" with { type: "text" };
import ctkWidgets from "./parts/ctk_widgets.py" with { type: "text" };
import pillow from "./parts/pillow.py" with { type: "text" };
import pygame from "./parts/pygame.py" with { type: "text" };
import qt from "./parts/qt.py" with { type: "text" };
import qtIcon from "./parts/qt_icon.py" with { type: "text" };
import qtItems from "./parts/qt_items.py" with { type: "text" };
import qtRegistry from "./parts/qt_registry.py" with { type: "text" };
import qtResources from "./parts/qt_resources.py" with { type: "text" };
import qtStates from "./parts/qt_states.py" with { type: "text" };
import qtTray from "./parts/qt_tray.py" with { type: "text" };
import qtWatcher from "./parts/qt_watcher.py" with { type: "text" };
import qtWidgets from "./parts/qt_widgets.py" with { type: "text" };
import tk from "./parts/tk.py" with { type: "text" };
import tkCache from "./parts/tk_cache.py" with { type: "text" };
import tkIcon from "./parts/tk_icon.py" with { type: "text" };
import tkItems from "./parts/tk_items.py" with { type: "text" };
import tkMenus from "./parts/tk_menus.py" with { type: "text" };
import tkWidgets from "./parts/tk_widgets.py" with { type: "text" };
import wx from "./parts/wx.py" with { type: "text" };
import wxWidgets from "./parts/wx_widgets.py" with { type: "text" };

/** A toolkit's parts of the module, and the pieces of a program that uses it. */
interface Toolkit {
  /** Its own part comes last, after those that serve it alone. */
  parts: string[];
  /** Its parts for `set_icon` and for a widget's states. */
  forWidgets?: string[];
  buildsOn?: Framework;
  needsPillow?: boolean;
  /** What stands somewhere in every program that uses it, as it must start the toolkit itself. */
  word?: RegExp;
  imports: string[];
  before: string[];
  /** The lines that use `image`. */
  uses: Record<Usage, string[]>;
  /** The lines that use `icon`. */
  icon: string[];
  /** A button for `set_icon`: its name, and the lines that make it. */
  button?: { name: string; lines: string[] };
  /** The lines that make a window for `set_window_icon`, and its name; none if there are no windows. */
  window?: { name: string; lines?: string[] };
  /** The lines that play `frames`, to the program's end. */
  animation: string[];
  after: string[];
}

/** A function that shows a frame, and has `later` call it again for the next. */
const player = (show: string, later: string): string[] => [
  "",
  "def play(index=0):",
  "    image, delay = frames[index % len(frames)]",
  `    ${show}`,
  `    ${later}`,
  "",
  "play()",
];

const playInTk = (label: string): string[] => [
  `label = ${label}`,
  "label.pack()",
  ...player("label.configure(image=image)", "root.after(delay, play, index + 1)"),
  "root.mainloop()",
];

/** One row for each framework. A part comes after any that it builds on. */
export const TOOLKITS: Record<Framework, Toolkit> = {
  tkinter: {
    parts: [tkIcon, tkCache, tk],
    forWidgets: [tkWidgets, tkItems, tkMenus],
    imports: ["import tkinter as tk"],
    before: ["root = tk.Tk()"],
    uses: {
      general: ["tk.Label(root, image=image).pack()"],
      icons: ["root.iconphoto(True, image)"],
      buttons: [`tk.Button(root, text="Click", image=image, compound="left").pack()`],
      backgrounds: ["tk.Label(root, image=image).place(relwidth=1, relheight=1)"],
    },
    icon: [`tk.Button(root, text="Click", image=icon, compound="left").pack()`],
    button: { name: "button", lines: [`button = tk.Button(root, text="Click")`, "button.pack()"] },
    window: { name: "root" },
    animation: playInTk("tk.Label(root)"),
    after: ["root.mainloop()"],
  },
  qt: {
    parts: [qtRegistry, qtResources, qtIcon, qt],
    forWidgets: [qtWatcher, qtStates, qtItems, qtTray, qtWidgets],
    word: /qt|pyside/i,
    imports: ["from {binding} import QtCore, QtGui, QtWidgets"],
    before: ["app = QtWidgets.QApplication([])"],
    uses: {
      general: ["window = QtWidgets.QLabel()", "window.setPixmap(image)"],
      icons: ["window = QtWidgets.QWidget()", "window.setWindowIcon(QtGui.QIcon(image))"],
      buttons: [`window = QtWidgets.QPushButton(QtGui.QIcon(image), "Click")`],
      backgrounds: [
        "window = QtWidgets.QLabel()",
        "window.setPixmap(image)",
        "window.setScaledContents(True)",
      ],
    },
    icon: [`window = QtWidgets.QPushButton(icon, "Click")`],
    button: { name: "window", lines: [`window = QtWidgets.QPushButton("Click")`] },
    window: { name: "window", lines: ["window = QtWidgets.QWidget()"] },
    animation: [
      "window = QtWidgets.QLabel()",
      ...player(
        "window.setPixmap(image)",
        "QtCore.QTimer.singleShot(delay, lambda: play(index + 1))",
      ),
      "window.show()",
      "app.exec()",
    ],
    after: ["window.show()", "app.exec()"],
  },
  wx: {
    parts: [wx],
    forWidgets: [wxWidgets],
    word: /wx/i,
    imports: ["import wx"],
    before: ["app = wx.App()", "frame = wx.Frame(None)"],
    uses: {
      general: ["wx.StaticBitmap(frame, bitmap=image)"],
      icons: ["frame.SetIcon(wx.Icon(image))"],
      buttons: ["wx.BitmapButton(frame, bitmap=image)"],
      backgrounds: ["wx.StaticBitmap(frame, bitmap=image)", "frame.SetClientSize(image.GetSize())"],
    },
    icon: ["wx.BitmapButton(frame, bitmap=icon)"],
    button: { name: "button", lines: [`button = wx.Button(frame, label="Click")`] },
    window: { name: "frame" },
    animation: [
      "picture = wx.StaticBitmap(frame)",
      ...player(
        "picture.SetBitmap(image)",
        "wx.CallLater(delay, lambda: picture and play(index + 1))",
      ),
      "frame.Show()",
      "app.MainLoop()",
    ],
    after: ["frame.Show()", "app.MainLoop()"],
  },
  pygame: {
    parts: [pygame],
    imports: ["import pygame"],
    before: ["screen = pygame.display.set_mode((320, 240))"],
    uses: {
      general: ["screen.blit(image, (0, 0))"],
      icons: ["pygame.display.set_icon(image)"],
      buttons: ["button = screen.blit(image, (20, 20))  # test clicks with button.collidepoint"],
      backgrounds: ["screen.blit(pygame.transform.scale(image, screen.get_size()), (0, 0))"],
    },
    icon: [`screen.fill("white")`, "screen.blit(icon, (20, 20))"],
    window: { name: "screen" },
    animation: [
      "index = 0",
      "while all(event.type != pygame.QUIT for event in pygame.event.get()):",
      "    image, delay = frames[index % len(frames)]",
      `    screen.fill("white")`,
      "    screen.blit(image, (0, 0))",
      "    pygame.display.flip()",
      "    pygame.time.wait(delay)",
      "    index += 1",
    ],
    after: ["while pygame.event.wait().type != pygame.QUIT:", "    pygame.display.flip()"],
  },
  pil: {
    parts: [pillow],
    needsPillow: true,
    imports: [],
    before: [],
    uses: {
      general: [`image.save("copy.png")`],
      icons: [`image.save("app.ico")`],
      buttons: [`image.resize((24, 24)).save("button.png")`],
      backgrounds: [`image.resize((800, 600)).save("background.png")`],
    },
    icon: [`icon.save("icon.png")`],
    animation: [
      "for index, (image, delay) in enumerate(frames):",
      `    image.save(f"frame{index}.png")`,
    ],
    after: [],
  },
  customtkinter: {
    parts: [ctkImage, ctk],
    forWidgets: [ctkWidgets],
    buildsOn: "tkinter",
    needsPillow: true,
    imports: ["import customtkinter as ctk"],
    before: ["root = ctk.CTk()"],
    uses: {
      general: [`ctk.CTkLabel(root, text="", image=image).pack()`],
      icons: [`ctk.CTkLabel(root, text="Label", image=image, compound="left").pack()`],
      buttons: [`ctk.CTkButton(root, text="Click", image=image).pack()`],
      backgrounds: [`ctk.CTkLabel(root, text="", image=image).place(relwidth=1, relheight=1)`],
    },
    icon: [`ctk.CTkButton(root, text="Click", image=icon).pack()`],
    button: {
      name: "button",
      lines: [`button = ctk.CTkButton(root, text="Click")`, "button.pack()"],
    },
    window: { name: "root" },
    animation: playInTk(`ctk.CTkLabel(root, text="")`),
    after: ["root.mainloop()"],
  },
};
