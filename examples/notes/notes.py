import ctypes
import sys
import tkinter as tk
from pathlib import Path
from tkinter import filedialog, ttk

import embedded_images as images

if sys.platform == "win32":
    ctypes.windll.shcore.SetProcessDpiAwareness(1)  # or Windows blurs the window

root = tk.Tk()
root.title("Notes")
style = ttk.Style()
style.theme_use("clam")
toolbar = ttk.Frame(root, padding=4)
toolbar.pack(fill="x")
text = tk.Text(root, width=48, height=8, undo=True, padx=10, pady=10, bd=0, highlightthickness=0)
text.pack(fill="both", expand=True)


def open_note() -> None:
    if path := filedialog.askopenfilename():
        text.replace("1.0", "end", Path(path).read_text("utf-8"))


def save_note() -> None:
    if path := filedialog.asksaveasfilename(defaultextension=".txt"):
        Path(path).write_text(text.get("1.0", "end-1c"), "utf-8")


for name, command in [
    ("lucide:folder-open", open_note),
    ("lucide:save", save_note),
    ("lucide:undo-2", lambda: text.event_generate("<<Undo>>")),
    ("lucide:trash", lambda: text.delete("1.0", "end")),
]:
    icon = images.get_icon(name, 20)
    ttk.Button(toolbar, image=icon, command=command, style="Toolbutton").pack(side="left")


def show_theme() -> None:
    bar, hover, page, ink = COLOURS[theme.get()]
    style.configure(".", background=bar)
    style.map("Toolbutton", background=[("active", hover)], relief=[])
    text.configure(background=page, foreground=ink, insertbackground=ink)
    images.set_theme(theme.get())  # the icons on screen change with it


COLOURS = {
    "light": ("#f0f0f2", "#dcdce0", "#ffffff", "#1d2026"),
    "dark": ("#2b2d31", "#43464d", "#1e1f22", "#e8eaee"),
}
theme = tk.StringVar(value="light")
ttk.Checkbutton(
    toolbar, image=images.get_icon("lucide:sun-moon", 20), style="Toolbutton",
    variable=theme, onvalue="dark", offvalue="light", command=show_theme,
).pack(side="right")
show_theme()

images.set_window_icon(root, "notes.ico")
root.mainloop()
