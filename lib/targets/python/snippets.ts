import { DEFAULT_THEME } from "../../resources/names.ts";
import { quote } from "../quote.ts";
import type { Framework, Usage } from "../target.ts";

/** What a snippet shows. */
export interface SnippetRequest {
  /** The module's import name: its file's name without `.py`. */
  module: string;
  name: string;
  theme?: string;
  framework: Framework;
  /** What the module returns when no framework is named. */
  defaultFramework?: Framework;
  usage?: Usage;
}

const KEYWORDS = "False None True and as assert async await break class continue def del elif " +
  "else except finally for from global if import in is lambda nonlocal not or pass raise return " +
  "try while with yield";

interface Program {
  imports: string[];
  before: string[];
  /** The lines that use `image`. */
  uses: Record<Usage, string[]>;
  after: string[];
}

const PROGRAMS: Record<Framework, Program> = {
  tkinter: {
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
  customtkinter: {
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
  qt: {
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
};

/** A whole Python program that shows one image of a generated module. */
export function pythonSnippet(request: SnippetRequest): string {
  const { module, name, theme = DEFAULT_THEME, framework, usage = "general" } = request;
  const { imports, before, uses, after } = PROGRAMS[framework];
  const args = [quote(name)];
  if (framework !== (request.defaultFramework ?? "tkinter")) args.push(`framework="${framework}"`);
  if (theme !== DEFAULT_THEME) args.push(`theme=${quote(theme)}`);
  return [
    ...imports,
    ...importLines(module),
    "",
    ...before,
    `image = images.get_image(${args.join(", ")})`,
    ...uses[usage],
    ...after,
    "",
  ].join("\n");
}

function importLines(module: string): string[] {
  if (module === "images") return ["import images"];
  const isName = (word: string): boolean =>
    /^[A-Za-z_]\w*$/.test(word) && !KEYWORDS.split(" ").includes(word);
  if (module.split(".").every(isName)) return [`import ${module} as images`];
  return ["import importlib", "", `images = importlib.import_module(${quote(module)})`];
}
