import itertools
import tkinter as tk
from tkinter import ttk

from probe import keep, middle

from . import Holder

root = keep[0]
menu, book, tree = tk.Menu(root, tearoff=0), ttk.Notebook(root), ttk.Treeview(root)
numbers = itertools.count()


def settle(milliseconds=0):
    root.after(milliseconds)
    root.update()


def picture_of(spec):
    names = root.tk.splitlist(spec)
    if not names:
        return None
    copy = tk.PhotoImage(master=root)
    root.tk.call(copy, "copy", names[0])
    return middle(copy)


def widget(kind):
    def make():
        made = kind(root, text="text")
        picture = lambda: picture_of(root.tk.call(made, "cget", "-image"))  # noqa: E731
        return Holder(made, picture, lambda: made.configure(image=""), made.destroy)

    return make


def item(owner, command, key, delete):
    getter = command.replace("configure", "cget")
    return Holder(
        owner,
        lambda: picture_of(root.tk.call(owner, getter, key(), "-image")),
        lambda: root.tk.call(owner, command, key(), "-image", ""),
        lambda: delete(key()),
        key,
    )


def entry(kind):
    def make():
        label = f"entry {next(numbers)}"
        menu.insert(0, kind, label=label)
        return item(menu, "entryconfigure", lambda: menu.index(label), menu.delete)

    return make


def tab():
    page = ttk.Frame(book)
    book.insert(0 if book.tabs() else "end", page, text="tab")
    return item(book, "tab", lambda: book.index(page), lambda _: page.destroy())


def row():
    # The name of a deleted row is used again.
    name = next(name for name in map("row {}".format, itertools.count()) if not tree.exists(name))
    tree.insert("", 0, name, text="row")
    return item(tree, "item", lambda: name, tree.delete)


WIDGETS = [tk.Button, tk.Label, tk.Checkbutton, ttk.Button, ttk.Label]
KINDS = [*map(widget, WIDGETS), entry("command"), entry("checkbutton"), tab, row]
