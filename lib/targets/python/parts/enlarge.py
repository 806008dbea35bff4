"""A large one-colour icon is stored small, and enlarged when its own size is asked for."""

from __future__ import annotations

import binascii
import struct
import zlib

from .extensions import _EXTENSIONS
from .index import _File
from .png import _png_file
from .png_pixels import _png_pixels
from .resample import _resample, _sharpened


def _enlarged(file: _File, small: _File) -> str:
    """Return a PNG of a file's size in base64."""
    pixels, (width, height) = _png_pixels(small.read()), file.size
    alpha = _resample(pixels.alpha, small.size, file.size)
    color = bytes(plane[0] for plane in pixels.colors)
    is_grey = color == color[:1] * 3
    pixel = (color[:1] if is_grey else color) + b"\0"
    data, stride = bytearray(pixel * len(alpha)), len(pixel) * width
    sharp = _sharpened(alpha, width / small.size[0], max(pixels.alpha))
    data[len(pixel) - 1 :: len(pixel)] = sharp
    rows = b"".join([b"\0" + data[at : at + stride] for at in range(0, len(data), stride)])
    header = struct.pack(">2I2B3x", width, height, 8, 4 if is_grey else 6)
    png = _png_file((b"IHDR", header), (b"IDAT", zlib.compress(rows, 1)))
    return binascii.b2a_base64(png, newline=False).decode()


_EXTENSIONS.enlarge = _enlarged
