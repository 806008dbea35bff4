"""A program written against the module of version 2.1. It prints all that it gets."""

import importlib
import json
import os
import sys
import tkinter
from tkinter import ttk

images = importlib.import_module(sys.argv[1])


def pil(*args, **options):
    icon = images.get_icon(*args, framework="pil", **options)
    width, height = icon.size
    return [icon.size, icon.getpixel((width // 4, height // 4)), icon.getpixel((width // 2,) * 2)]


def error_of(call):
    try:
        call()
    except Exception as error:
        return type(error).__name__


root = tkinter.Tk()
root.tk.call("tk", "scaling", 96 / 72)
label = tkinter.Label(root, foreground="#102030")
held = images.get_icon("mixed", 24)
before = held.get(6, 6)
images.set_theme("dark")
after = held.get(6, 6)
images.set_theme(None)
images.set_window_icon(root, "app.ico")
ttk.Button(root, image=images.get_ttk_icon("lucide:square", 16))
results = {
    "names": [images.names(), images.themes()],
    "icons": [
        pil("mixed", 24, "#00ff00"),
        pil("mixed.svg", 48, theme="dark"),
        pil("mixed", 24, (0, 0, 255, 128)),
        pil("save", 8, theme="dark"),
        pil("save", 8, "#123"),
    ],
    "tkinter": [before, after, images.get_icon("mixed", 24, master=label).get(6, 6)],
    "stock": [images.get_image("lucide:square", "pil").size, held.width()],
    "bytes": images.get_bytes("lucide:square")[:4].hex(),
    "paths": [os.path.splitext(images.get_path(name))[1] for name in ("app.ico", "logo.svg")],
    "frames": [delay for _, delay in images.get_frames("spin")],
    "errors": [error_of(lambda: pil("lucide:nothing")), error_of(lambda: pil("save", 8, "#12"))],
}
for key, value in results.items():
    print(key, json.dumps(value))
