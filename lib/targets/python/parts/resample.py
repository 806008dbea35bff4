"""Resizing one plane of pixels."""

from __future__ import annotations


def _resample(plane: bytes, size: tuple[int, int], new_size: tuple[int, int]) -> bytes:
    """Shrink by averaging areas, as a renderer smooths its edges, or enlarge by interpolating."""
    turned = _resample_and_turn(plane, size[0], new_size[1])
    return _resample_and_turn(turned, new_size[1], new_size[0])


def _nearest(plane: bytes, size: tuple[int, int], new_size: tuple[int, int]) -> bytes:
    """Give each new pixel the level under its middle. Each pass picks rows, and makes columns."""
    for width, height, count in ((*size, new_size[1]), (new_size[1], size[0], new_size[0])):
        starts = ((2 * index + 1) * height // (2 * count) * width for index in range(count))
        rows = b"".join([plane[at : at + width] for at in starts])
        plane = b"".join([rows[column::width] for column in range(width)])
    return plane


def _resample_and_turn(plane: bytes, width: int, count: int) -> bytes:
    """Make count rows of a plane's rows, and return them as columns.

    A row is one long integer with three bytes a pixel, so one multiplication weighs all of it.
    """
    spread, stride = bytearray(3 * len(plane)), 3 * width
    spread[::3] = plane
    starts = range(0, len(spread), stride)
    rows = [int.from_bytes(spread[at : at + stride], "little") for at in starts]
    half = int.from_bytes(b"\0\x80\0" * width, "little")
    step = len(rows) / count
    reach = max(step, 1) / 2
    made = []
    for index in range(count):
        middle = (index + 0.5) * step
        start, end = max(middle - reach, 0), min(middle + reach, len(rows))
        total, row, given = half, int(start), 0
        while row + 1 < end:
            so_far = int((row + 1 - start) / (end - start) * 65536)
            total += rows[row] * (so_far - given)
            row, given = row + 1, so_far
        made.append((total + rows[row] * (65536 - given)).to_bytes(stride, "little"))
    result = b"".join(made)[2::3]
    return b"".join([result[column::width] for column in range(width)])


def _has_translucent_area(alpha: bytes, width: int) -> bool:
    """Return whether a level between clear and opaque fills an area, rather than just edges."""
    levels = int.from_bytes(alpha, "big")
    unlike = int.from_bytes(alpha.translate(b"\1" + bytes(249) + b"\1" * 6), "big")
    for distance in (1, 2, width, 2 * width):
        unlike |= levels ^ levels >> 8 * distance
    return 0 in unlike.to_bytes(len(alpha), "big")


def _sharpened(alpha: bytes, enlargement: float, peak: int = 255) -> bytes:
    """Make the edges of an enlarged silhouette one pixel wide again. peak is its opacity."""
    levels = (round(peak / 2 + (level - peak / 2) * enlargement) for level in range(256))
    return alpha.translate(bytes(min(max(level, 0), peak) for level in levels))
