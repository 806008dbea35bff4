"""Playing an animation for set_icon()."""

from __future__ import annotations

import binascii
import struct

from .binding import _IconBinding
from .extensions import _EXTENSIONS
from .icon import _Icon
from .index import _File
from .state import _STATE
from .toolkit import _Toolkit


def _frame_files(toolkit: _Toolkit, files: list[_File]) -> list[tuple[list[_File], int]]:
    """Return each frame of an image as a still, with its delay."""
    file = max(files, key=_File.area)

    def stills() -> list[tuple[list[_File], int]]:
        if file.is_vector():
            return _EXTENSIONS.spin_frames(files)
        reader = toolkit.reader(file)
        return [
            ([_File(file.name, "", "png", file.size, binascii.b2a_base64(png).decode(), "")], delay)
            for png, delay in ((reader.png(image), delay) for image, delay in reader.decode(file))
        ]

    return _STATE.once(("frames", *files), stills)


def _plays(file: _File) -> int:
    """Return how often an animation plays, as browsers read it. 0 is without end."""
    data = file.read()
    if file.format == "png":
        return int(struct.unpack_from(">I", data, data.index(b"acTL") + 8)[0])
    if file.format == "webp":
        return int.from_bytes(data.partition(b"ANIM")[2][8:10], "little")
    for name in (b"NETSCAPE2.0", b"ANIMEXTS1.0"):
        _, found, rest = data.partition(b"!\xff\x0b" + name + b"\x03\x01")
        if found:
            repeats = int.from_bytes(rest[:2], "little")
            return repeats and repeats + 1
    return 1


def _play(binding: _IconBinding, icon: _Icon) -> None:
    files = icon.files(_STATE.theme or "default")
    if files[0].format == "png" and b"acTL" not in files[0].read():
        return
    if files[0].is_vector() and files[0].format != "png":
        return
    delays = [delay for _, delay in _frame_files(binding.toolkit, files)]
    steps_left = _plays(files[0]) * len(delays) - 1  # below zero, it never runs out

    def step() -> None:
        nonlocal icon, steps_left
        if steps_left and binding.icon is icon and binding.is_showing():
            steps_left -= 1
            icon = binding.icon = icon.changed(frame=(icon.frame + 1) % len(delays))
            binding.show(icon)
            binding.later(delays[icon.frame], step)

    if len(delays) > 1:
        binding.later(delays[0], step)


_EXTENSIONS.play = _play
_EXTENSIONS.frame_files = _frame_files
