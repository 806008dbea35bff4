"""The chunks of a PNG file."""

from __future__ import annotations

import binascii
import struct
from typing import Iterator


def _png_chunks(data: bytes) -> Iterator[tuple[bytes, bytes]]:
    """Yield the kind and the body of each chunk."""
    at = 8
    while at + 12 <= len(data):
        length, kind = struct.unpack_from(">I4s", data, at)
        yield kind, data[at + 8 : at + 8 + length]
        at += length + 12


def _png_file(*chunks: tuple[bytes, bytes]) -> bytes:
    pieces = [b"\x89PNG\r\n\x1a\n"]
    for kind, body in (*chunks, (b"IEND", b"")):
        checksum = binascii.crc32(body, binascii.crc32(kind))
        pieces += [struct.pack(">I4s", len(body), kind), body, struct.pack(">I", checksum)]
    return b"".join(pieces)


def _without_grey_key(data: bytes) -> bytes:
    """Pillow and SDL lose the transparency of a PNG of few greys, but not that of a palette."""
    if data[25] != 0 or data[24] >= 8:
        return data
    chunks = list(_png_chunks(data))[:-1]
    for at, (kind, body) in enumerate(chunks):
        if kind == b"tRNS":
            levels = range(2 ** data[24])
            greys = bytes(level * 255 // levels[-1] for level in levels for _ in "rgb")
            alphas = bytes(255 * (level != body[-1]) for level in levels)
            header = (b"IHDR", data[16:25] + b"\3" + data[26:29])
            palette = [(b"PLTE", greys), (b"tRNS", alphas)]
            others = [chunk for chunk in chunks[1:at] if chunk[0] in (b"acTL", b"fcTL")]
            return _png_file(header, *palette, *others, *chunks[at + 1 :])
    return data
