"""Pixels in pure Python, for icons without Pillow."""

from __future__ import annotations

import struct
import zlib
from typing import Any

from .hints import _Levels
from .png import _png_file
from .resample import _nearest, _resample


class _Pixels:
    """A picture as planes of red, green, blue and straight alpha, one byte a pixel in each."""

    def __init__(self, size: tuple[int, int], colors: list[bytes], alpha: bytes) -> None:
        self.size, self.colors, self.alpha = size, colors, alpha
        self.weighted: list[bytes] = []

    @staticmethod
    def from_rgba(size: tuple[int, int], data: bytes) -> _Pixels:
        return _Pixels(size, [data[channel::4] for channel in range(3)], data[3::4])

    def resized(self, size: tuple[int, int], is_nearest: bool = False) -> _Pixels:
        if size == self.size:
            return self
        if is_nearest:
            planes = [_nearest(plane, self.size, size) for plane in (*self.colors, self.alpha)]
            return _Pixels(size, planes[:3], planes[3])
        alpha = _resample(self.alpha, self.size, size)
        colors = []
        for index, plane in enumerate(self.colors):
            if _is_flat(plane):
                colors.append(plane[:1] * len(alpha))
            elif _is_flat(self.alpha):
                colors.append(_resample(plane, self.size, size))
            else:  # weighted by alpha, or the colour of invisible pixels would show as a fringe
                self.weighted = self.weighted or _weighted(self.colors, self.alpha)
                pairs = zip(_resample(self.weighted[index], self.size, size), alpha)
                colors.append(bytes([c if a == 255 or not c else c * 255 // a for c, a in pairs]))
        return _Pixels(size, colors, alpha)

    def painted(self, color: _Levels, share: float = 1.0) -> _Pixels:
        """Mix a colour into every pixel. With the whole share, only the silhouette is left."""
        if share == 1:
            colors = [bytes([level]) * len(self.alpha) for level in color[:3]]
        else:
            colors = [
                plane.translate(bytes(round(old + (level - old) * share) for old in range(256)))
                for plane, level in zip(self.colors, color)
            ]
        return _Pixels(self.size, colors, self.alpha)

    def inked(self, color: _Levels, shares: bytes) -> _Pixels:
        """Give a colour to what was drawn in black ink. shares says how much of a pixel that is."""
        colors = [
            _added(plane, _times(shares, level / 255)) for plane, level in zip(self.colors, color)
        ]
        return _Pixels(self.size, colors, self.alpha)

    def without(self, shares: bytes) -> _Pixels:
        """Make this share of each pixel black."""
        rest = shares.translate(bytes(range(255, -1, -1)))
        return _Pixels(self.size, _weighted(self.colors, rest), self.alpha)

    def faded(self, opacity: float) -> _Pixels:
        alpha = self.alpha if opacity == 1 else _times(self.alpha, opacity)
        return _Pixels(self.size, self.colors, alpha)

    def grey(self) -> _Pixels:
        plane = _added(*map(_times, self.colors, (0.3, 0.59, 0.11)))
        return _Pixels(self.size, [plane] * 3, self.alpha)

    def squared(self) -> _Pixels:
        return self.centred((max(self.size), max(self.size)))

    def centred(self, box: tuple[int, int]) -> _Pixels:
        """Put it in the middle of a transparent box, which is at least as large."""
        (width, height), side = self.size, box[0]

        def padded(plane: bytes) -> bytes:
            rows = (plane[y * width : (y + 1) * width].center(side, b"\0") for y in range(height))
            above = bytes((box[1] - height) // 2 * side)
            return (above + b"".join(rows)).ljust(side * box[1], b"\0")

        return _Pixels(box, [*map(padded, self.colors)], padded(self.alpha))

    def rows(self, colors: list[bytes]) -> list[bytearray]:
        """Return rows of four bytes a pixel: these planes, then alpha."""
        data, stride = bytearray(4 * len(self.alpha)), 4 * self.size[0]
        for channel, plane in enumerate([*colors, self.alpha]):
            data[channel::4] = plane
        return [data[at : at + stride] for at in range(0, len(data), stride)]

    def png(self, compression: int = 0) -> bytes:
        data = zlib.compress(b"\0" + b"\0".join(self.rows(self.colors)), compression)
        return _png_file((b"IHDR", struct.pack(">2I2B3x", *self.size, 8, 6)), (b"IDAT", data))


def _is_flat(plane: bytes) -> bool:
    return plane == plane[:1] * len(plane)


def _weighted(planes: list[bytes], alpha: bytes) -> list[bytes]:
    """Multiply planes by alpha, one bit of it at a time, as long integers of two bytes a pixel."""
    spread = bytearray(2 * len(alpha))

    def widened(plane: bytes) -> int:
        spread[::2] = plane
        return int.from_bytes(spread, "little")

    ones, weights, numbers = widened(b"\1" * len(alpha)), widened(alpha), [*map(widened, planes)]
    sums = [ones << 7] * len(planes)
    for bit in range(8):
        mask = (weights >> bit & ones) * 255
        sums = [total + ((number & mask) << bit) for total, number in zip(sums, numbers)]
    # Adding a 256th and taking the high byte divides by 255.
    sums = [total + (total >> 8 & ones * 255) for total in sums]
    return [total.to_bytes(len(spread), "little")[1::2] for total in sums]


def _times(plane: bytes, factor: float) -> bytes:
    return plane.translate(bytes([int(level * factor) for level in range(256)]))


def _added(*planes: bytes) -> bytes:
    """Add planes, in which no pixel comes to more than 255."""
    total = sum(int.from_bytes(plane, "big") for plane in planes)
    return total.to_bytes(len(planes[0]), "big")


def _bytes_of_qimage(image: Any) -> bytes:
    bits = image.constBits()  # a pointer in PyQt, a buffer in PySide
    return bytes(bits.asstring(image.sizeInBytes()) if hasattr(bits, "asstring") else bits)
