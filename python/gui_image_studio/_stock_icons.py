"""Stock icons, from the cache or newly drawn."""

from __future__ import annotations

import _thread
import os
import sys

from . import _icon_cache
from ._runtime import Catalog

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# --used-in stores more pictures only for a larger size than this.
_LARGEST_USUAL = 48
# The runtime refuses a larger one.
_LARGEST_SIDE = 10_000

_catalogs: dict[tuple[str, int], Catalog] = {}
_lock = _thread.allocate_lock()
if sys.platform != "win32":
    # A fork waits for a drawing, as the child has no thread that would finish it.
    os.register_at_fork(
        before=_lock.acquire, after_in_parent=_lock.release, after_in_child=_lock.release
    )


# A size may be a number of any type, a QSize, or a mistake that the runtime will name.
def stock_catalog(name: str, size: Any) -> Catalog:
    """Return the pictures that a module has for an icon that its code asks for at this size.

    Each size has a catalog of its own, so its pixels do not depend on the calls before it.
    """
    side = max(size.width(), size.height()) if hasattr(size, "transposed") else size
    is_large = hasattr(side, "__float__") and _LARGEST_USUAL < side <= _LARGEST_SIDE
    key = name, round(side) if is_large else 0
    if key not in _catalogs:
        with _lock:
            if key not in _catalogs:
                _catalogs[key] = Catalog(globals(), _rows(*key))
    return _catalogs[key]


def _rows(name: str, size: int) -> list[tuple[object, ...]]:
    pictures = _icon_cache.read(name, size)
    if pictures is None:
        from ._icon_server import draw

        pictures = draw(name, size)
        _icon_cache.write(name, size, pictures)
    return [
        (name, "default", variant, "png", int(width), int(height), text, ink)
        for variant, width, height, text, ink in pictures
    ]
