"""The files that are no images."""

from __future__ import annotations

import zlib
from typing import Any

from .catalog import Catalog
from .extensions import _EXTENSIONS
from .index import _File


class _OtherFile(_File):
    def __init__(self, name: str, media_type: str, packing: str, content: Any) -> None:
        super().__init__(name, packing, media_type, (0, 0), content, "")

    def read(self) -> bytes:
        return zlib.decompress(super().read()) if self.variant == "zlib" else super().read()


def _other_files(catalog: Catalog) -> dict[str, _File]:
    return {row[0]: _OtherFile(*row).of(catalog) for row in catalog.other_rows}


_EXTENSIONS.other_files = _other_files
