"""Stored pictures in an ink, with no toolkit."""

from __future__ import annotations

import binascii

from .arguments import _color_levels
from .catalog import Catalog
from .colors import _LIGHT_INK
from .extensions import _EXTENSIONS
from .hints import _Levels, _Name
from .index import _File
from .pixels import _Pixels
from .png_pixels import _png_pixels
from .toolkit import _optional_pillow, _pillow_for, _Toolkit

_COLOR_NAMES = {
    "black": "#000", "white": "#fff", "gray": "#808080", "grey": "#808080", "red": "#f00",
    "green": "#008000", "blue": "#00f", "yellow": "#ff0", "orange": "#ffa500", "purple": "#800080",
    "cyan": "#0ff", "magenta": "#f0f",
}


class _NoToolkit(_Toolkit):
    def named_color(self, name: str) -> _Levels | None:
        if name.lower() in _COLOR_NAMES:
            return _color_levels(_COLOR_NAMES[name.lower()])
        pillow = _optional_pillow()
        return pillow.named_color(name) if pillow else None

    def file_pixels(self, file: _File) -> _Pixels:
        # Pillow takes longer to import than a small or unfiltered picture takes here.
        pillow = None if file.ink or file.area() <= 128 * 128 else _optional_pillow()
        read = _png_pixels if file.format == "png" else _EXTENSIONS.pixel_readers.get(file.format)
        if read and not pillow:
            return read(file.read())
        return _pillow_for(file).file_pixels(file)


class _PaintedFile(_File):
    """A picture in a colour, which is made when it is read."""

    def __init__(self, file: _File, color: _Levels) -> None:
        super().__init__(file.name, file.variant, "png", file.size, "", "")
        self.file, self.color = file, color

    @property
    def text(self) -> str:
        if not self.content:
            repainted = _EXTENSIONS.repaint_spin
            spins = repainted and self.is_vector() and b"acTL" in self.file.read()
            png = repainted(self.file, self.paint) if repainted and spins else self.paint(self.file)
            self.content = binascii.b2a_base64(png, newline=False).decode()
        return super().text

    def paint(self, file: _File) -> bytes:
        pixels = _painted(_NoToolkit().file_pixels(file), file.ink, self.color)
        return pixels.faded(self.color[3] / 255).png(compression=6)


def _painted(pixels: _Pixels, ink: str, color: _Levels) -> _Pixels:
    """Paint the ink of a picture, which is as in a row, or else all of it."""
    if ink in ("", "all"):
        return pixels.painted(color)
    shares = _png_pixels(binascii.a2b_base64(ink.lstrip("~"))).colors[0]
    return (pixels.without(shares) if ink[0] == "~" else pixels).inked(color, shares)


def _find_painted(
    catalog: Catalog, name: _Name, theme: str, any_prefix: bool = True, color: _Levels | None = None
) -> list[_File]:
    """Find an image. A one-colour icon has this colour, or if symbolic is light in a dark theme."""
    files = catalog.find(name, theme, any_prefix)
    own = files[0]
    if color and (own.ink or own.name in catalog.ink_rules):
        ink = color
    elif own.is_symbolic() and "dark" in theme.lower():
        # A module of --convert webp still gives its bytes where Pillow is missing.
        if own.format != "png" and not _optional_pillow():
            return files
        ink = _LIGHT_INK
    else:
        return files
    return catalog.once((own, ink), lambda: [_PaintedFile(file, ink) for file in files])
