"""Turns the table of a module that the original generated into the rows of one of ours."""

from __future__ import annotations

import base64
import io
from types import ModuleType
from typing import Tuple

# A name, theme, variant, format, width, height and base64 text.
Row = Tuple[str, str, str, str, int, int, str]

_FORMATS = {"JPEG": "jpg", "MPO": "jpg"}


def rows_of(module: ModuleType) -> list[Row]:
    """Return a row for each image. In the original's 1.1 form a name lacks its extension."""
    has_extensions = hasattr(module, "embedded_images")
    table = getattr(module, "embedded_images" if has_extensions else "EMBEDDED_IMAGES", None)
    if not isinstance(table, dict):
        return []
    rows: list[Row] = []
    for theme, images in table.items():
        for name, pieces in images.items():
            text = pieces if isinstance(pieces, str) else "".join(pieces)
            format, (width, height) = _identify(text)
            full_name = name if has_extensions else f"{name}.{format}"
            rows.append((full_name, theme.lower(), "", format, width, height, text))
    return rows


def _identify(text: str) -> tuple[str, tuple[int, int]]:
    from PIL import Image

    try:
        with Image.open(io.BytesIO(base64.b64decode(text))) as image:
            format = str(image.format)
            return _FORMATS.get(format, format.lower()), image.size
    except (OSError, ValueError):
        # Pillow will say what is wrong with this one if it is asked for. The others still work.
        return "unknown", (1, 1)
