"""The frames of an animated PNG."""

from __future__ import annotations

import struct
from typing import Any, Iterator

from .animation import _compose, _Patch
from .extensions import _EXTENSIONS
from .index import _File
from .png import _png_chunks, _png_file
from .toolkit import _DEFAULT_DELAY, _readable, _Toolkit


def _png_frames(toolkit: _Toolkit, file: _File) -> Iterator[tuple[Any, int]]:
    data = _readable(file)
    patches = _png_patches(data)
    if patches:
        return _compose(toolkit, file.size, patches)
    return iter([(toolkit.load_whole(data), _DEFAULT_DELAY)])


def _png_patches(data: bytes) -> list[_Patch]:
    """Return the steps of an animated PNG, or nothing for a still."""
    palette = []
    frames: list[tuple[bytes, list[bytes]]] = []
    for kind, body in _png_chunks(data):
        if kind in (b"PLTE", b"tRNS"):
            palette.append((kind, body))
        elif kind == b"fcTL":
            frames.append((body, []))
        elif kind in (b"IDAT", b"fdAT") and frames:
            frames[-1][1].append(body if kind == b"IDAT" else body[4:])

    patches = []
    for control, pieces in frames:
        width, height, x, y, time, unit, method, blend = struct.unpack(">4x4I2H2B", control)
        header = (b"IHDR", control[4:12] + data[24:29])
        file = _png_file(header, *palette, (b"IDAT", b"".join(pieces)))
        delay = round(1000 * time / (unit or 100))
        disposal = {1: "clear", 2: "restore"}.get(method, "keep")
        patches.append(_Patch(file, (x, y), (width, height), delay, blend == 1, disposal))
    return patches


_EXTENSIONS.frame_readers["png"] = _png_frames
