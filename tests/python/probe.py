"""Starts a toolkit and reads its images back, for the tests of generated modules."""

import importlib
import json
import struct
import sys
import zlib

keep = []


def start(toolkit):
    """Start a toolkit as a program would. Its root or application is keep[0]."""
    makers = {"tkinter": "Tk", "customtkinter": "CTk", "ttkbootstrap": "Window", "wx": "App"}
    if toolkit in makers:
        keep.append(getattr(importlib.import_module(toolkit), makers[toolkit])())
    elif toolkit.startswith("Py"):
        keep.append(importlib.import_module(toolkit + ".QtWidgets").QApplication([]))


def qt(module):
    """Return a module of the Qt binding that was started."""
    return importlib.import_module(type(keep[0]).__module__.replace("QtWidgets", module))


def shown(icon, side, scale=1, mode="light"):
    """Return the picture that any toolkit's icon shows at a logical size."""
    kind = type(icon).__name__
    if kind == "QIcon":
        return icon.pixmap(round(side * scale))
    if kind == "BitmapBundle":
        return icon.GetBitmap(icon.GetPreferredBitmapSizeAtScale(scale))
    return icon.create_scaled_photo_image(scale, mode) if kind == "CTkImage" else icon


def middle(image):
    pixels = rows(image)
    return pixels[len(pixels) // 2][len(pixels[0]) // 2]


def tk_shown(widget, option="image"):
    """Return the middle pixel of the image that a Tk widget shows in its present state."""
    name, *more = map(str, widget.tk.splitlist(widget.tk.call(widget, "cget", "-" + option)))
    pairs = zip(more[::2], more[1::2])
    name = next((image for state, image in pairs if widget.instate(state.split())), name)
    copy = sys.modules["tkinter"].PhotoImage(master=widget)
    widget.tk.call(copy, "copy", name)
    return middle(copy)


def rgba(image):
    """Return the width, height and straight RGBA bytes of any toolkit's image."""
    kind = type(image).__name__
    if kind == "PhotoImage":
        return image.width(), image.height(), _from_tk(image)
    if kind == "QPixmap":
        image = image.toImage()
        image = image.convertToFormat(type(image).Format.Format_RGBA8888)
        bits = image.constBits()
        data = bits.asstring(image.sizeInBytes()) if hasattr(bits, "asstring") else bytes(bits)
        return image.width(), image.height(), data
    if kind == "Bitmap":
        image = image.ConvertToImage()
        if not image.HasAlpha():
            image.InitAlpha()
        return image.Width, image.Height, _interleave(image.GetData(), 3, image.GetAlpha())
    if kind == "Surface":
        return (*image.get_size(), sys.modules["pygame"].image.tostring(image, "RGBA"))
    return (*image.size, image.tobytes())


def rows(image):
    """Return rows of [r, g, b, a], with every invisible pixel as zeros."""
    width, height, data = rgba(image)
    pixels = [list(data[at : at + 4]) if data[at + 3] else [0] * 4 for at in range(0, len(data), 4)]
    return [pixels[y * width : (y + 1) * width] for y in range(height)]


def failure(call):
    """Return the class and message of what a call raises."""
    try:
        call()
    except Exception as error:
        return f"{type(error).__name__}: {error}"
    return "no error"


def report(value):
    print("\n" + json.dumps(value))


def _interleave(colours, channels, alpha):
    data = bytearray(len(alpha) * 4)
    for channel in range(3):
        data[channel::4] = colours[channel % channels :: channels]
    data[3::4] = alpha
    return bytes(data)


def _from_tk(image):
    # Only its PNG writer tells Tk's alpha. It writes 8 bits a channel, with no filter.
    png = image.tk.call(str(image), "data", "-format", "png")
    at, packed = 8, b""
    while at < len(png):
        length, kind = struct.unpack_from(">I4s", png, at)
        packed += png[at + 8 : at + 8 + length] if kind == b"IDAT" else b""
        at += length + 12
    channels = {0: 1, 4: 2, 2: 3, 6: 4}[png[25]]
    data = bytearray(zlib.decompress(packed))
    del data[:: image.width() * channels + 1]
    if channels % 2:
        return _interleave(data, channels, b"\xff" * (len(data) // channels))
    alpha = data[channels - 1 :: channels]
    del data[channels - 1 :: channels]
    return _interleave(data, channels - 1, alpha)
