"""The files that are no images."""

from __future__ import annotations

import zlib
from typing import Any

from .arguments import _name_text
from .data import _OTHER_FILES
from .hints import _Name
from .index import _File
from .paths import _Paths
from .state import _STATE


class _OtherFile(_File):
    def __init__(self, name: str, media_type: str, packing: str, content: Any) -> None:
        super().__init__(name, packing, media_type, (0, 0), content, "")

    def read(self) -> bytes:
        return zlib.decompress(super().read()) if self.variant == "zlib" else super().read()


def _other_files() -> dict[str, _File]:
    return _STATE.once("other files", lambda: {row[0]: _OtherFile(*row) for row in _OTHER_FILES})


def _other_file(name: _Name) -> _File | None:
    files = _other_files()
    paths = _STATE.once("other paths", lambda: _Paths({name: name for name in files}))
    return files.get(paths.find(_name_text(name)))


_STATE.extras.update({"other file": _other_file, "other files": _other_files})
