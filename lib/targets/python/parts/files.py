"""Images and the rest as files, for style sheets and for any other toolkit."""

from __future__ import annotations

import struct

from .catalog import Catalog
from .hints import _Color, _Name, _Side
from .icon import _Icon
from .index import _File, _stem
from .painted import _find_painted, _NoToolkit
from .pixels import _Pixels
from .temporary import _temporary_file


def _path_for(catalog: Catalog, name: _Name, theme: str, size: _Side, color: _Color) -> str:
    files = [] if catalog.other_file(name) else _find_painted(catalog, name, theme)
    if files and files[0].name.lower().endswith(".ico") and size is None and color is None:
        pictures = [*map(_NoToolkit().file_pixels, files)]
        return _temporary_file(_file_name(files[0], "ico"), _ico_file(pictures))
    file_name, _, data = _file_for(catalog, name, theme, size, color)
    return _temporary_file(file_name, data)


def _file_for(
    catalog: Catalog, name: _Name, theme: str, size: _Side, color: _Color
) -> tuple[str, str, bytes]:
    """Return a file's name, its media type and its content."""
    is_as_stored = size is None and color is None
    file = catalog.other_file(name) if is_as_stored else None
    if file:
        return file.name, file.format, file.read()
    file = _find_painted(catalog, name, theme)[0]
    if is_as_stored:
        format, data = file.format, file.read()
    else:
        toolkit = _NoToolkit()
        icon = _Icon(catalog, name, size, color, None if theme == "default" else theme)
        styled = icon.styled(toolkit)
        format, data = "png", styled.pixels(toolkit, styled.size(1)).png(compression=6)
    return _file_name(file, format), f"image/{format.replace('jpg', 'jpeg')}", data


def _file_name(image: _File, extension: str) -> str:
    """Return a name that needs no quotes in a style sheet's url()."""
    name = _stem(image.name.rpartition("/")[2]) + "." + extension
    return "".join(letter if letter.isalnum() or letter in "-.@" else "_" for letter in name)


def _ico_file(pictures: list[_Pixels]) -> bytes:
    """Below 256 pixels the pictures are bitmaps, as Tk takes their sizes from a bitmap's header."""
    bodies = []
    for picture in pictures:
        width, height = picture.size
        if max(width, height) >= 256:
            bodies.append(picture.png(compression=6))
        else:
            header = struct.pack("<3I2H24x", 40, width, 2 * height, 1, 32)
            mask = bytes((width + 31) // 32 * 4 * height)
            bodies.append(b"".join([header, *reversed(picture.rows(picture.colors[::-1])), mask]))
    return _ico_of([picture.size for picture in pictures], bodies)


def _ico_of(sizes: list[tuple[int, int]], bodies: list[bytes]) -> bytes:
    start, at = struct.pack("<3H", 0, 1, len(sizes)), 6 + 16 * len(sizes)
    for size, body in zip(sizes, bodies):
        sides = (side if side < 256 else 0 for side in size)
        start += struct.pack("<2B2x2H2I", *sides, 1, 32, len(body), at)
        at += len(body)
    return start + b"".join(bodies)
