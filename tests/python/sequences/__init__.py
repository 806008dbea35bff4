"""Sets, replaces and deletes icons on every kind of widget and item, in a seeded order.

A toolkit's module has KINDS, a list of functions that each make a Holder, and settle(), which lets
the toolkit handle its events.
"""

import gc
import random
from collections import namedtuple

# set_icon takes `widget` and what item() gives. picture() is the colour of the icon that shows, or
# None. clear() takes the icon away, as a program would that does not use set_icon. after() is
# called after each set_icon.
Holder = namedtuple("Holder", "widget picture clear delete item after", defaults=[lambda: None] * 2)

COLORS = {
    "save": {"light": [255, 0, 0, 255], "dark": [255, 255, 255, 255]},
    "open": {"light": [0, 255, 0, 255], "dark": [0, 0, 255, 255]},
    "spin": None,
}


def play(images, toolkit, seed, steps):
    """Return what was wrong at the end of one sequence, after which everything is deleted."""
    choices, held, theme = random.Random(seed), [], "light"
    images.set_theme(theme)
    for step in range(steps):
        action = choices.choice(["add", "add", "set", "set", "clear", "delete", "theme"])
        if action == "add" or not held:
            held.append([toolkit.KINDS[step % len(toolkit.KINDS)](), None])
            action, entry = "set", held[-1]
        else:
            entry = choices.choice(held)
        holder = entry[0]
        if action == "set":
            entry[1] = choices.choice(["save", "open", "save", "open", "spin"])
            images.set_icon(holder.widget, entry[1], 16, item=holder.item())
            holder.after()
        elif action == "clear":
            holder.clear()
            entry[1] = None
        elif action == "delete":
            held.pop(next(at for at, each in enumerate(held) if each is entry))[0].delete()
        else:
            theme = choices.choice(["light", "dark"])
            images.set_theme(theme)
        if step % 10 == 0:
            toolkit.settle()
    toolkit.settle()
    wrong = [
        f"seed {seed}: {holder.widget!r} shows {holder.picture()} for {name} in {theme}"
        for holder, name in held
        if name != "spin" and holder.picture() != (name and COLORS[name][theme])
    ]
    for holder, _ in held:
        holder.delete()
    return wrong


def run(images, toolkit, rounds=8, steps=120):
    """Return what was wrong, and by how many objects the second half of the rounds has grown."""
    wrong, sizes = [], []
    for seed in range(rounds):
        wrong += play(images, toolkit, seed, steps)
        if seed in (rounds // 2 - 1, rounds - 1):
            for _ in range(3):
                toolkit.settle(30)  # an animation ends at its next frame
                gc.collect()
            sizes.append(len(gc.get_objects()))
    return wrong, sizes[1] - sizes[0]
