"""Playing an animation for set_icon()."""

from __future__ import annotations

import binascii

from .index import _File
from .lookup import _find
from .state import _STATE
from .toolkit import _Toolkit
from .wearer import _Wearer


def _frame_files(toolkit: _Toolkit, files: list[_File]) -> list[tuple[list[_File], int]]:
    """Return each frame of an image as a still, with its delay."""
    file = max(files, key=_File.area)

    def stills() -> list[tuple[list[_File], int]]:
        if file.is_vector():
            made: list[tuple[list[_File], int]] = _STATE.extras["spin's frames"](files)
            return made
        reader = toolkit.reader(file)
        return [
            ([_File(file.name, "", "png", file.size, binascii.b2a_base64(png).decode(), "")], delay)
            for png, delay in ((reader.png(image), delay) for image, delay in reader.decode(file))
        ]

    return _STATE.once(("frames", *files), stills)


def _play(wearer: _Wearer) -> None:
    icon, call = wearer.icon, wearer.calls
    files = _find(icon.name, _STATE.theme or "default", any_prefix=False)
    if files[0].format == "png" and b"acTL" not in files[0].read():
        return
    if files[0].is_vector() and files[0].format != "png":
        return
    delays = [delay for _, delay in _frame_files(wearer.toolkit, files)]

    def step() -> None:
        if wearer.calls == call and wearer.is_wearing():
            shown = wearer.icon = icon.changed(frame=(wearer.icon.frame + 1) % len(delays))
            wearer.show(shown)
            wearer.later(delays[shown.frame], step)

    if len(delays) > 1:
        wearer.later(delays[0], step)


_STATE.extras.update({"player": _play, "frame files": _frame_files})
