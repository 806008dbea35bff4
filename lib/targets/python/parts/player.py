"""Playing an animation for set_icon()."""

from __future__ import annotations

import binascii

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


def _play(binding: _IconBinding, icon: _Icon) -> None:
    files = icon.files(_STATE.theme or "default")
    if files[0].format == "png" and b"acTL" not in files[0].read():
        return
    if files[0].is_vector() and files[0].format != "png":
        return
    delays = [delay for _, delay in _frame_files(binding.toolkit, files)]

    def step() -> None:
        nonlocal icon
        if binding.icon is icon and binding.is_showing():
            icon = binding.icon = icon.changed(frame=(icon.frame + 1) % len(delays))
            binding.show(icon)
            binding.later(delays[icon.frame], step)

    if len(delays) > 1:
        binding.later(delays[0], step)


_EXTENSIONS.play = _play
_EXTENSIONS.frame_files = _frame_files
