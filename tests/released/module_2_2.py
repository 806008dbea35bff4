"""A program written against the module of version 2.2. It prints all that it gets."""

import importlib
import inspect
import json
import os
import pickle
import sys
import tkinter
import zlib
from tkinter import ttk

images = importlib.import_module(sys.argv[1])
FUNCTIONS = (
    "get_bytes get_data_url get_icon get_path get_ttk_icon set_icon set_theme set_window_icon"
).split()
KEYS = "color framework master on resample size theme".split()


def digest(image):
    return [image.size, zlib.crc32(image.tobytes())]


def shown(widget):
    name = widget.tk.splitlist(widget.tk.call(widget, "cget", "-image"))[0]
    return zlib.crc32(str(widget.tk.call(name, "data", "-background", "red")).encode())


def parameters(name):
    """The default of framework is left out: None stands for the module's own."""
    found = inspect.signature(getattr(images, name)).parameters.values()
    # A later release may add optional keywords.
    found = [p for p in found if p.kind != p.KEYWORD_ONLY or p.default is p.empty or p.name in KEYS]
    texts = (each.replace(annotation=each.empty) for each in found)
    return [f"{p.kind} {p.name if p.name == 'framework' else p}" for p in texts]


def error_of(call):
    try:
        call()
    except Exception as error:
        return type(error).__name__


root = tkinter.Tk()
root.tk.call("tk", "scaling", 96 / 72)
buttons = [tkinter.Button(root, fg="#102030"), ttk.Checkbutton(root), tkinter.Button(root)]
images.set_icon(buttons[0], "lucide:save", 20)
images.set_icon(buttons[1], "mixed", 24, on="block")
images.set_icon(buttons[2], "assets/icons/save.png")
before = [*map(shown, buttons)]
images.set_theme("dark")
after = [*map(shown, buttons)]
images.set_theme(None)
names = ["lucide:save", "mdi:folder?badge=plus", "mixed", "block.png", "save"]
results = {
    "signatures": {name: zlib.crc32(str(parameters(name)).encode()) for name in FUNCTIONS},
    "set_icon": [before, after],
    "get_icon": [
        digest(images.get_icon(name, size, theme=theme, framework="pil"))
        for name in names
        for size, theme in [(16, None), (40, "dark")]
    ],
    "default": type(images.get_icon("save")).__name__,
    "ttk": len(images.get_ttk_icon("save", on="block")),
    "files": [images.get_bytes("sounds/hit.ogg").decode(), images.get_data_url("hit.ogg")],
    "paths": [os.path.basename(images.get_path(name)) for name in ("hit.ogg", "lucide:save")],
    "pickled": pickle.loads(pickle.dumps(images.get_bytes))("hit.ogg").decode(),
    "errors": [error_of(lambda: images.get_icon("sve")), error_of(lambda: images.set_theme(3))],
}
for key, value in results.items():
    print(key, json.dumps(value))
