"""Loading a PNG with scattered transparency into Tk.

Tk keeps a rectangle for each run of visible pixels, in time that grows with the square of their
number: 15 seconds for 600x600 pixels. With an alpha of 1 in place of 0, there is one rectangle.
"""

from __future__ import annotations

import struct
import zlib
from typing import Any

from .extensions import _EXTENSIONS
from .index import _File
from .png import _png_chunks, _png_file
from .png_pixels import _png_data, _png_pixels, _png_planes

# This many take Tk about a quarter of a second.
_MOST_RUNS = 12_000


def _without_clear_pixels(data: bytes, tcl: Any) -> bytes:
    if not _may_be_scattered(data):
        return data

    def unfilter(rows: list[bytes]) -> bytes:
        return _unfilter_in_tk(rows, tcl)

    # Where alpha is a channel, it alone tells, at a quarter of the work.
    if data[25] & 4 and not _is_scattered(_png_planes(data, unfilter, slice(-1, None))[0]):
        return data
    pixels = _png_pixels(data, unfilter)
    if not _is_scattered(pixels.alpha):
        return data
    pixels.alpha = pixels.alpha.replace(b"\0", b"\1")
    return pixels.png()


def _is_slow_in_tk(file: _File) -> bool:
    """Frames are often full of scattered transparency, so Pillow had better put them together."""
    is_large = file.area() > 2 * _MOST_RUNS
    return is_large and (file.format == "gif" or b"acTL" in file.read().partition(b"IDAT")[0])


def _is_scattered(alpha: bytes) -> bool:
    return alpha.translate(b"\0" + b"\1" * 255).count(b"\0\1") > _MOST_RUNS


def _may_be_scattered(data: bytes) -> bool:
    """Rule out most files without undoing their filters."""
    if not data.startswith(b"\x89PNG"):
        return False
    width, height, depth, color_type = struct.unpack_from(">2I2B", data, 16)
    if width * height <= 2 * _MOST_RUNS:
        return False
    if not color_type & 4:
        key = dict(_png_chunks(data)).get(b"tRNS")
        return key is not None and (color_type != 3 or 0 in key)
    if data[28]:
        return True
    rows, step = _png_data(data), depth // 8 * (4 if color_type & 2 else 2)
    stride = 1 + width * step
    alpha = b"".join([rows[at + step : at + stride : step] for at in range(0, len(rows), stride)])
    levels = int.from_bytes(alpha, "big")
    repeats = (levels ^ levels >> 8).to_bytes(len(alpha), "big").count(0)
    return len(alpha) - repeats > _MOST_RUNS


def _unfilter_in_tk(rows: list[bytes], tcl: Any) -> bytes:
    """The rows are those of an opaque grey PNG, which Tk reads far faster than Python does."""
    width, height = len(rows[0]) - 1, len(rows)
    header = (b"IHDR", struct.pack(">2IB4x", width, height, 8))
    file = _png_file(header, (b"IDAT", zlib.compress(b"".join(rows), 0)))
    photo = tcl.call("image", "create", "photo", "-data", file)
    ppm: bytes = tcl.call(photo, "data", "-format", "ppm")
    tcl.call("image", "delete", photo)
    return ppm[-3 * width * height :: 3]


_EXTENSIONS.fix_tk_alpha = _without_clear_pixels
_EXTENSIONS.is_slow_in_tk = _is_slow_in_tk
