"""The frames of a GIF."""

from __future__ import annotations

import struct
from typing import Any, Iterator

from .animation import _compose, _Patch
from .extensions import _EXTENSIONS
from .index import _File
from .toolkit import _Toolkit


def _gif_frames(toolkit: _Toolkit, file: _File) -> Iterator[tuple[Any, int]]:
    return _compose(toolkit, file.size, _gif_patches(file.read()))


def _gif_patches(data: bytes) -> list[_Patch]:
    def palette_size(flags: int) -> int:
        return 6 << (flags & 7) if flags & 0x80 else 0

    def end_of_blocks(at: int) -> int:
        while data[at]:
            at += data[at] + 1
        return at + 1

    patches = []
    at = 13 + palette_size(data[10])
    screen, control, loops = data[10:at], b"", False
    while data[at] != 0x3B:
        start = at
        if data[at] == 0x21:
            at = end_of_blocks(at + 2)
            control = data[start:at] if data[start + 1] == 0xF9 else control
            loops = loops or data.startswith((b"NETSCAPE", b"ANIMEXTS"), start + 3)
            continue
        x, y, width, height, flags = struct.unpack_from("<4HB", data, at + 1)
        at = end_of_blocks(at + 11 + palette_size(flags))
        method, time = struct.unpack_from("<BH", control, 3) if control else (0, None)
        head = b"GIF89a" + struct.pack("<2H", width, height) + screen + control
        file = head + b",\0\0\0\0" + data[start + 5 : at] + b";"
        disposal = {2: "clear", 3: "restore", 4: "restore"}.get(method >> 2 & 7, "keep")
        if width and height:
            delay = time and time * 10
            patches.append(_Patch(file, (x, y), (width, height), delay, True, disposal))
        control = b""
    if not loops or any(patch.delay for patch in patches):
        _join_tiles(patches, struct.unpack_from("<2H", data, 6))
    return patches


def _join_tiles(patches: list[_Patch], size: tuple[int, ...]) -> None:
    """GIF shows images without a delay together, which is how a frame gets over 256 colours.

    But many animations just lack their delays, so only what looks like one picture is joined.
    """
    import itertools

    if len(patches) == 2 and patches[0].delay is patches[1].delay is None:
        patches[0].ends_frame = False
        return
    pieces: list[_Patch] = []
    for patch in patches:
        is_whole = patch.size[0] >= size[0] and patch.size[1] >= size[1]
        is_timed = patch.delay or patch.delay == 0 and is_whole
        if not is_timed and patch is not patches[-1]:
            pieces.append(patch)
            continue
        clash = any(piece.disposal != "keep" for piece in pieces) or any(
            a.overlaps(b) and not (a.delay is None and b.delay)
            for a, b in itertools.combinations([*pieces, patch], 2)
        )
        for piece in pieces:
            piece.ends_frame = clash
        pieces = []


_EXTENSIONS.frame_readers["gif"] = _gif_frames
