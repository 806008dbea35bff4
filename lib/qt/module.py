"""The files.

_DATA is base64 with one line for each stored file: its length in four bytes, its content, and zeros
up to a multiple of three bytes. A row of _FILES is a path, a language, and how the next line holds
the file: "plain" or "zlib". In place of that may stand the path and language of an earlier row with
the same content.
"""

from __future__ import annotations

import binascii
from typing import Sequence

from parts.qt_registry import _QtResources

_DATA = """
{data}
"""

_FILES: Sequence[tuple[str, str, str | tuple[str, str]]] = (
    # {files}
)


def _decoded(text: str) -> _QtResources:
    data = binascii.a2b_base64(text)
    files: dict[tuple[str, str], tuple[int, bool]] = {}
    offset = 0
    for path, language, stored in _FILES:
        if isinstance(stored, tuple):
            files[path, language] = files[stored]
            continue
        files[path, language] = offset, stored == "zlib"
        offset += 4 + int.from_bytes(data[offset : offset + 4], "big")
        offset += -offset % 3
    # Qt trusts the offsets, and would read past the end.
    if offset != len(data):
        raise ImportError(f"The resources in {__name__} are damaged. Generate the module again.")
    return _QtResources(files, data)


_RESOURCES = _decoded(_DATA)
del _DATA


def qInitResources() -> None:
    """Let Qt find the files. Importing this module does that."""
    _RESOURCES.register()


def qCleanupResources() -> None:
    """Take the files away from Qt again."""
    _RESOURCES.unregister()


qInitResources()
