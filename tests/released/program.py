"""A program written against the module of version 2.0. It prints all that it gets."""

import base64
import hashlib
import json
import tkinter

import icons


def digest(data):
    return hashlib.sha256(data).hexdigest()[:12]


def look(image):
    return [image.size, image.getpixel((0, 0))]


def error_of(call):
    try:
        call()
    except Exception as error:
        return type(error).__name__


def pil(*args, **options):
    return look(icons.get_image(*args, framework="pil", **options))


root = tkinter.Tk()
animation = icons.get_image("spin.gif", "tkinter", animated=True)
results = {
    "names": [icons.names(), icons.names("dark"), icons.themes()],
    "found": [
        pil("save"),
        pil("save.png", theme="dark"),
        pil("dark_save.png"),
        pil("save@2x.png"),
        pil("left", theme="arrow"),
        pil("bulb.png", theme="light"),
        pil("light_bulb.png"),
        pil("home_dark.png", theme="dark"),
        pil("logo.svg"),
        pil("app.ico", size=16),
    ],
    "transformed": [
        pil("save.png", size=(6, 3), grayscale=True, transparency=0.5),
        pil("logo.svg", rotate=90, tint_color=(0, 0, 255), tint_intensity=0.5),
    ],
    "tkinter": [
        icons.get_image("save.png").get(0, 0),
        icons.load_image("save", "dark", (4, 4)).width(),
        [len(animation["animated_frames"]), animation["frame_delay"]],
        [delay for _, delay in icons.get_frames("spin", master=root)],
    ],
    "bytes": digest(icons.get_bytes("save.png", "dark")),
    "old forms": [
        digest(base64.b64decode(icons.embedded_images["default"]["save.png"])),
        digest(base64.b64decode(icons.EMBEDDED_IMAGES["arrow"]["left"])),
        {theme: sorted(texts) for theme, texts in icons.EMBEDDED_IMAGES.items()},
    ],
    "errors": [error_of(lambda: pil("nothing")), error_of(lambda: icons.get_image("save", "gtk"))],
}
for key, value in results.items():
    print(key, json.dumps(value, sort_keys=True))
