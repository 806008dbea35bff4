"""The first picture of a GIF, where there is neither a toolkit nor Pillow."""

from __future__ import annotations

import struct

from .extensions import _EXTENSIONS
from .pixels import _Pixels


def _gif_pixels(data: bytes) -> _Pixels:
    def palette(at: int, flags: int) -> tuple[bytes, int]:
        end = at + (6 << (flags & 7) if flags & 0x80 else 0)
        return data[at:end], end

    def blocks(at: int) -> tuple[bytes, int]:
        pieces = []
        while data[at]:
            pieces.append(data[at + 1 : at + 1 + data[at]])
            at += data[at] + 1
        return b"".join(pieces), at + 1

    size = data[6] | data[7] << 8, data[8] | data[9] << 8
    (shared, at), alphas = palette(13, data[10]), bytearray(b"\xff" * 256)
    while data[at] == 0x21:
        if data[at + 1] == 0xF9 and data[at + 3] & 1:
            alphas[data[at + 6]] = 0
        at = blocks(at + 2)[1]
    indices, alpha = bytearray(size[0] * size[1]), bytearray(size[0] * size[1])
    own = b""
    if data[at] == 0x2C:
        left, top, width, height, flags = struct.unpack_from("<4HB", data, at + 1)
        own, at = palette(at + 10, flags)
        picture = _lzw(blocks(at + 1)[0], data[at])
        passes = ((0, 8), (4, 8), (2, 4), (1, 2)) if flags & 0x40 else ((0, 1),)
        for row, y in enumerate(y for first, step in passes for y in range(first, height, step)):
            line = picture[row * width : (row + 1) * width][: max(0, size[0] - left)]
            if top + y < size[1]:
                start = (top + y) * size[0] + left
                indices[start : start + len(line)] = line
                alpha[start : start + len(line)] = line.translate(alphas)
    table = (own or shared).ljust(768, b"\0")
    return _Pixels(size, [bytes(indices).translate(table[i::3]) for i in range(3)], bytes(alpha))


def _lzw(packed: bytes, depth: int) -> bytes:
    clear = 1 << depth
    words = [bytes([index & 255]) for index in range(clear + 2)]
    result, last, pending, count, width = bytearray(), b"", 0, 0, depth + 1
    for byte in packed:
        pending, count = pending | byte << count, count + 8
        while count >= width:
            code, pending, count = pending & (1 << width) - 1, pending >> width, count - width
            if code == clear + 1:
                return bytes(result)
            word = b"" if code == clear else words[code] if code < len(words) else last + last[:1]
            if code == clear:
                del words[clear + 2 :]
            elif last and len(words) < 4096:
                words.append(last + word[:1])
            result += word
            last, width = word, min(12, len(words).bit_length())
    return bytes(result)


_EXTENSIONS.pixel_readers["gif"] = _gif_pixels
