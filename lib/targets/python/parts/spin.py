"""The frames of an icon that spins. Each is a whole picture, and so is each of its ink's."""

from __future__ import annotations

import binascii
from typing import Callable

from .apng import _png_patches
from .extensions import _EXTENSIONS
from .index import _File
from .png import _png_chunks, _png_file


def _spin_stills(file: _File) -> list[_File]:
    def texts(data: bytes) -> list[str]:
        return [binascii.b2a_base64(patch.data).decode() for patch in _png_patches(data)]

    pictures = texts(file.read())
    inks = texts(binascii.a2b_base64(file.ink)) if len(file.ink) > len("all") else []
    mark = file.ink[:1] if file.ink[:1] == "~" else ""
    return [
        _File(file.name, file.variant, "png", file.size, text, mark + ink if ink else file.ink)
        for text, ink in zip(pictures, inks or [""] * len(pictures))
    ]


def _spin_frames(files: list[_File]) -> list[tuple[list[_File], int]]:
    delay = _png_patches(files[0].read())[0].delay or 0
    return [(list(frame), delay) for frame in zip(*map(_spin_stills, files))]


def _repainted_spin(file: _File, paint: Callable[[_File], bytes]) -> bytes:
    """Return an animation like this one, of the PNGs that paint() makes of its frames."""
    stills = [dict(_png_chunks(paint(still))) for still in _spin_stills(file)]
    chunks, pixels = [], (still[b"IDAT"] for still in stills)
    for kind, body in list(_png_chunks(file.read()))[:-1]:
        if kind in (b"IDAT", b"fdAT"):
            body = body[: 4 if kind == b"fdAT" else 0] + next(pixels)
        chunks.append((kind, stills[0][kind] if kind == b"IHDR" else body))
    return _png_file(*chunks)


_EXTENSIONS.spin_frames = _spin_frames
_EXTENSIONS.repaint_spin = _repainted_spin
