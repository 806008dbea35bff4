"""Makes docs/images/themes.png: set_icon in five themes, before and after a switch to dark.

    gui-image-studio generate --used-in scripts/theme_sheet.py --output dist/images.py
    PYTHONPATH=dist xvfb-run -a python scripts/theme_sheet.py docs/images/themes.png
"""

from __future__ import annotations

import subprocess
import sys
import time
import tkinter as tk
from functools import partial
from tkinter import ttk
from typing import Any, Callable

import images
from PIL import Image, ImageGrab

WIDTH, HEIGHT, GAP, MENU_AT = 590, 164, 6, (470, 14)
STATES = {"normal": "", "hover": "active", "checked": "selected", "disabled": "disabled"}
ENTRIES = {"Open": "lucide:folder-open", "Save": "lucide:save", "Delete": "lucide:trash"}
ROWS = {"Row": "lucide:file", "Selected": "lucide:image"}
TABS = {"Files": "lucide:folder", "Search": "lucide:search", "Setup": "lucide:settings"}

# These are a function that switches to the dark theme, and one that handles events.
Window = tuple[Callable[[], object], Callable[[], object]]


def tk_menu(root: tk.Tk, kind: type[tk.Menu] = tk.Menu) -> Callable[[], None]:
    menu = kind(root, tearoff=False)
    for label, name in ENTRIES.items():
        menu.add_command(label=label, state="disabled" if label == "Delete" else "normal")
        images.set_icon(menu, name, 16, item=label)

    def show() -> None:
        root.update()
        menu.post(*MENU_AT)
        menu.activate("Save")
        menu.event_generate("<<MenuSelect>>")
        root.update()

    root.geometry(f"{WIDTH}x{HEIGHT}+0+0")
    return show


def ttk_window(root: tk.Tk, style: str, darken: Callable[[], object], ttk: Any = ttk) -> Window:
    """ttkbootstrap styles only the widgets of its own classes."""
    frame = ttk.Frame(root)
    frame.place(relwidth=1, relheight=1)
    for at, (text, state) in enumerate(STATES.items()):
        button = ttk.Button(frame, text=text, style=style if at % 2 else "TButton")
        button.place(x=8 + 114 * at, y=8, width=110, height=32)
        images.set_icon(button, "lucide:play", 16, on="lucide:pause")
        button.state([state] if state else [])
    book = ttk.Notebook(frame)
    book.place(x=8, y=48, width=452, height=108)
    tree = ttk.Treeview(book, show="tree")
    for text, name in TABS.items():
        book.add(ttk.Frame(book) if book.tabs() else tree, text=text)
        images.set_icon(book, name, 16, item=book.tabs()[-1])
    book.tab(2, state="disabled")
    for text, name in ROWS.items():
        images.set_icon(tree, name, 16, item=tree.insert("", "end", text, text=f" {text}"))
    tree.selection_set("Selected")
    return darken, tk_menu(root, getattr(ttk, "Menu", tk.Menu))


def in_ttkbootstrap() -> Window:
    import ttkbootstrap

    root = ttkbootstrap.Window(themename="bootstrap-light")
    darken = partial(root.style.theme_use, "bootstrap-dark")
    return ttk_window(root, "primary.TButton", darken, ttkbootstrap)


def in_sv_ttk() -> Window:
    import sv_ttk

    root = tk.Tk()
    sv_ttk.use_light_theme()
    return ttk_window(root, "Accent.TButton", sv_ttk.use_dark_theme)


def in_ttkthemes() -> Window:
    import ttkthemes

    root = ttkthemes.ThemedTk(theme="arc")
    return ttk_window(root, "TButton", lambda: root.set_theme("equilux"))


def in_customtkinter() -> Window:
    import customtkinter as ctk

    ctk.set_appearance_mode("light")
    root = ctk.CTk()
    looks: dict[str, dict[str, Any]] = {
        "default": {},
        "flat": {"fg_color": "transparent", "text_color": ("black", "white")},
        "red": {"fg_color": "#aa2222"},
        "disabled": {"state": "disabled"},
    }
    for at, (text, options) in enumerate(looks.items()):
        button = ctk.CTkButton(root, text=text, width=110, height=32, **options)
        button.place(x=8 + 114 * at, y=8)
        images.set_icon(button, "lucide:play", 16)
    for at, (text, name) in enumerate(TABS.items()):
        label = ctk.CTkLabel(root, text=f" {text}")
        label.place(x=16, y=54 + 32 * at)
        images.set_icon(label, name, 16)
    return lambda: ctk.set_appearance_mode("dark"), tk_menu(root)


def in_qdarkstyle() -> Window:
    import qdarkstyle
    from PySide6 import QtCore, QtWidgets

    app, window = QtWidgets.QApplication([]), QtWidgets.QWidget()
    app.setStyleSheet(qdarkstyle.load_stylesheet(palette=qdarkstyle.LightPalette))
    window.setGeometry(0, 0, WIDTH, HEIGHT)
    for at, text in enumerate(("normal", "pressed", "checked", "disabled")):
        button = QtWidgets.QPushButton(text, window, checkable=True, checked=text == "checked")
        button.setGeometry(8 + 114 * at, 8, 110, 32)
        button.setDown(text == "pressed")
        button.setEnabled(text != "disabled")
        images.set_icon(button, "lucide:play", 16, on="lucide:pause")
    tabs, rows = QtWidgets.QTabWidget(window), QtWidgets.QListWidget()
    tabs.setGeometry(8, 48, 452, 108)
    for text, name in TABS.items():
        index = tabs.addTab(QtWidgets.QWidget() if tabs.count() else rows, text)
        images.set_icon(tabs, name, 16, item=index)
    tabs.setTabEnabled(2, False)
    for text, name in ROWS.items():
        images.set_icon(QtWidgets.QListWidgetItem(text, rows), name, 16)
    rows.setCurrentRow(1)
    menu = QtWidgets.QMenu(window)
    for text, name in ENTRIES.items():
        images.set_icon(menu.addAction(text), name)
    menu.actions()[2].setEnabled(False)

    def show() -> None:
        window.show()
        menu.popup(QtCore.QPoint(*MENU_AT))
        menu.setActiveAction(menu.actions()[1])
        app.processEvents()

    dark = qdarkstyle.load_stylesheet(palette=qdarkstyle.DarkPalette)
    return lambda: app.setStyleSheet(dark), show


THEMES = (in_qdarkstyle, in_customtkinter, in_ttkbootstrap, in_sv_ttk, in_ttkthemes)


def capture(path: str, row: int) -> None:
    darken, show = THEMES[row]()
    with Image.open(path) as sheet:
        for column in range(2):
            for _ in range(10):
                show()
                time.sleep(0.05)
            place = GAP + column * (WIDTH + GAP), GAP + row * (HEIGHT + GAP)
            sheet.paste(ImageGrab.grab((0, 0, WIDTH, HEIGHT)), place)
            darken()
        sheet.save(path, optimize=True)


def main(path: str) -> None:
    size = GAP + 2 * (WIDTH + GAP), GAP + len(THEMES) * (HEIGHT + GAP)
    Image.new("RGB", size, "#888888").save(path)
    for row in range(len(THEMES)):  # each toolkit needs a process of its own
        subprocess.run([sys.executable, __file__, path, str(row)], check=True)


if __name__ == "__main__":
    capture(sys.argv[1], int(sys.argv[2])) if sys.argv[2:] else main(sys.argv[1])
