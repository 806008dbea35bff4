import type { Framework, Usage } from "../target.ts";
import ctk from "./parts/ctk.py" with { type: "text" };
import pillow from "./parts/pillow.py" with { type: "text" };
import pygame from "./parts/pygame.py" with { type: "text" };
import qt from "./parts/qt.py" with { type: "text" };
import qtIcon from "./parts/qt_icon.py" with { type: "text" };
import tk from "./parts/tk.py" with { type: "text" };
import tkCache from "./parts/tk_cache.py" with { type: "text" };
import tkIcon from "./parts/tk_icon.py" with { type: "text" };
import tkScatter from "./parts/tk_scatter.py" with { type: "text" };
import wx from "./parts/wx.py" with { type: "text" };

/** A toolkit's parts of the module, and the pieces of a program that uses it. */
interface Toolkit {
  /** Its own part comes last, after those that serve it alone. */
  parts: string[];
  imports: string[];
  before: string[];
  /** The lines that use `image`. */
  uses: Record<Usage, string[]>;
  after: string[];
}

/** One row for each framework. A part comes after any that it builds on. */
export const TOOLKITS: Record<Framework, Toolkit> = {
  tkinter: {
    parts: [tkScatter, tkIcon, tkCache, tk],
    imports: ["import tkinter as tk"],
    before: ["root = tk.Tk()"],
    uses: {
      general: ["tk.Label(root, image=image).pack()"],
      icons: ["root.iconphoto(True, image)"],
      buttons: [`tk.Button(root, text="Click", image=image, compound="left").pack()`],
      backgrounds: ["tk.Label(root, image=image).place(relwidth=1, relheight=1)"],
    },
    after: ["root.mainloop()"],
  },
  qt: {
    parts: [qtIcon, qt],
    imports: ["from PyQt6 import QtGui, QtWidgets  # or PySide6, PyQt5, PySide2"],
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
    after: ["window.show()", "app.exec()"],
  },
  wx: {
    parts: [wx],
    imports: ["import wx"],
    before: ["app = wx.App()", "frame = wx.Frame(None)"],
    uses: {
      general: ["wx.StaticBitmap(frame, bitmap=image)"],
      icons: ["frame.SetIcon(wx.Icon(image))"],
      buttons: ["wx.BitmapButton(frame, bitmap=image)"],
      backgrounds: ["wx.StaticBitmap(frame, bitmap=image)", "frame.SetClientSize(image.GetSize())"],
    },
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
    after: ["while pygame.event.wait().type != pygame.QUIT:", "    pygame.display.flip()"],
  },
  pil: {
    parts: [pillow],
    imports: [],
    before: [],
    uses: {
      general: [`image.save("copy.png")`],
      icons: [`image.save("app.ico")`],
      buttons: [`image.resize((24, 24)).save("button.png")`],
      backgrounds: [`image.resize((800, 600)).save("background.png")`],
    },
    after: [],
  },
  customtkinter: {
    parts: [ctk],
    imports: ["import customtkinter as ctk"],
    before: ["root = ctk.CTk()"],
    uses: {
      general: [`ctk.CTkLabel(root, text="", image=image).pack()`],
      icons: [`ctk.CTkLabel(root, text="Label", image=image, compound="left").pack()`],
      buttons: [`ctk.CTkButton(root, text="Click", image=image).pack()`],
      backgrounds: [`ctk.CTkLabel(root, text="", image=image).place(relwidth=1, relheight=1)`],
    },
    after: ["root.mainloop()"],
  },
};
