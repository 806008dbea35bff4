"""Files, for what takes nothing but a path."""

from __future__ import annotations

import os
import struct

from .hints import _Name
from .index import _stem
from .lookup import _find
from .pixels import _Pixels
from .png_pixels import _png_pixels
from .toolkit import _pillow_for


def get_path(name: _Name, theme: str = "default") -> str:
    """Return the path of a file that holds an image, is private, and goes away at exit.

    For a name that ends in .ico it is an ICO with all sizes; else it is what get_bytes() gives.
    """
    files = _find(name, theme)
    own = files[0]
    stem = _stem(own.name.rpartition("/")[2])
    if not own.name.lower().endswith(".ico"):
        return _Temporary.file(f"{stem}.{own.format}", own.read())
    pictures = [
        _png_pixels(file.read()) if file.format == "png" else _pillow_for(file).file_pixels(file)
        for file in files
    ]
    return _Temporary.file(f"{stem}.ico", _ico_file(pictures))


class _Temporary:
    paths: dict[tuple[str, bytes], str] = {}

    @classmethod
    def file(cls, name: str, data: bytes) -> str:
        import atexit
        import tempfile

        if os.path.exists(cls.paths.get((name, data), "")):
            return cls.paths[name, data]
        # A folder for each file lets it keep its name, which twins share.
        folder = tempfile.mkdtemp(prefix="images-")
        atexit.register(cls.remove, folder, os.getpid())
        safe = "".join(letter if letter.isalnum() or letter in "-.@" else "_" for letter in name)
        path = os.path.join(folder, safe)
        with open(path, "xb") as file:
            file.write(data)
        cls.paths[name, data] = path
        return path

    @staticmethod
    def remove(folder: str, owner: int) -> None:
        import shutil

        if os.getpid() == owner:  # a forked child leaves its parent's files alone
            shutil.rmtree(folder, ignore_errors=True)


def _ico_file(pictures: list[_Pixels]) -> bytes:
    """Below 256 pixels the pictures are bitmaps, as Tk takes their sizes from a bitmap's header."""
    entries, bodies = [], []
    at = 6 + 16 * len(pictures)
    for picture in pictures:
        width, height = picture.size
        if max(width, height) >= 256:
            body = picture.png(compression=6)
        else:
            header = struct.pack("<3I2H24x", 40, width, 2 * height, 1, 32)
            mask = bytes((width + 31) // 32 * 4 * height)
            body = b"".join([header, *reversed(picture.rows(picture.colors[::-1])), mask])
        sides = (side if side < 256 else 0 for side in picture.size)
        entries.append(struct.pack("<2B2x2H2I", *sides, 1, 32, len(body), at))
        bodies.append(body)
        at += len(body)
    return b"".join([struct.pack("<3H", 0, 1, len(pictures)), *entries, *bodies])
