"""Reading a PNG's pixels."""

from __future__ import annotations

import struct
import zlib
from typing import Callable

from .pixels import _Pixels
from .png import _png_chunks

# The first column and row of each pass of an interlaced file, and its steps across and down.
_PNG_PASSES = (
    (0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2), (0, 1, 1, 2)
)


def _unfilter(rows: list[bytes]) -> bytes:
    """Undo the filters of rows with one byte a pixel, each after the number of its filter."""
    lines = [bytes(len(rows[0]) - 1)]
    for row in rows:
        method, line, left, corner = row[0], bytearray(row[1:]), 0, 0
        for at, up in enumerate(lines[-1] if method else b""):
            if method == 4:
                a, b, c = abs(up - corner), abs(left - corner), abs(left + up - 2 * corner)
                guess = left if a <= b and a <= c else up if b <= c else corner
            else:
                guess = left if method == 1 else up if method == 2 else (left + up) // 2
            left = line[at] = line[at] + guess & 255
            corner = up
        lines.append(bytes(line))
    return b"".join(lines[1:])


def _png_data(data: bytes) -> bytes:
    """Return the rows as they are under their filters."""
    packed = b"".join(body for kind, body in _png_chunks(data) if kind == b"IDAT")
    return zlib.decompressobj().decompress(packed)


def _png_planes(
    data: bytes, unfilter: Callable[[list[bytes]], bytes], wanted: slice
) -> list[bytes]:
    """Return a plane for each wanted byte of a pixel. Samples of under 8 bits get a byte each."""
    width, height, depth, color_type = struct.unpack_from(">2I2B", data, 16)
    bits = depth * {2: 3, 4: 2, 6: 4}.get(color_type, 1)
    count = max(1, bits // 8)
    filtered, at = _png_data(data), 0
    planes = [bytearray(width * height) for _ in range(count)[wanted]]
    for left, top, across, down in _PNG_PASSES if data[28] else [(0, 0, 1, 1)]:
        columns, lines = len(range(left, width, across)), range(top, height, down)
        if not columns or not lines:
            continue
        stride = 1 + (columns * bits + 7) // 8
        block = filtered[at : at + stride * len(lines)]
        at += len(block)
        starts = range(0, len(block), stride)
        for byte, plane in zip(range(count)[wanted], planes):
            rows = [block[start + 1 + byte : start + stride : count] for start in starts]
            if any(block[::stride]):
                samples = unfilter([block[i : i + 1] + row for i, row in zip(starts, rows)])
            else:
                samples = b"".join(rows)
            samples = _unpacked(samples, depth) if depth < 8 else samples
            if len(samples) == len(plane) and not data[28]:
                plane[:] = samples
                continue
            for y, i in zip(lines, range(0, len(samples), len(samples) // len(lines))):
                plane[y * width + left : (y + 1) * width : across] = samples[i : i + columns]
    return [*map(bytes, planes)]


def _unpacked(samples: bytes, depth: int) -> bytes:
    count = 8 // depth
    result = bytearray(len(samples) * count)
    for place in range(count):
        table = bytes((byte << place * depth & 255) >> 8 - depth for byte in range(256))
        result[place::count] = samples.translate(table)
    return bytes(result)


def _png_pixels(data: bytes, unfilter: Callable[[list[bytes]], bytes] = _unfilter) -> _Pixels:
    width, height, depth, color_type = struct.unpack_from(">2I2B", data, 16)
    chunks, planes = dict(_png_chunks(data)), _png_planes(data, unfilter, slice(None))
    key = chunks.get(b"tRNS", b"")
    if color_type == 3:
        palette = chunks[b"PLTE"].ljust(768, b"\0")
        colors = [planes[0].translate(palette[channel::3]) for channel in range(3)]
        return _Pixels((width, height), colors, planes[0].translate(key.ljust(256, b"\xff")[:256]))

    channels = planes[::2] if depth == 16 else planes
    if color_type & 4:
        alpha = channels.pop()
    else:
        visible = 0 if key else (1 << 8 * width * height) - 1
        for plane, byte in zip(planes, key if depth == 16 else key[1::2]):
            table = b"\xff" * byte + b"\0" + b"\xff" * (255 - byte)
            visible |= int.from_bytes(plane.translate(table), "big")
        alpha = visible.to_bytes(width * height, "big")
    if depth < 8:
        levels = bytes(range(0, 256, 255 // (2**depth - 1)))
        channels = [channels[0].translate(levels.ljust(256, b"\0"))]
    return _Pixels((width, height), channels if color_type & 2 else channels * 3, alpha)
