"""The modules that get_image() takes images from. Import statements let freezers find them."""

from __future__ import annotations

import contextlib
import functools
import importlib
from types import ModuleType
from typing import Any, Protocol, cast


class Images(Protocol):
    """What every generated module of ours has, since its first format."""

    def get_image(self, name: str, **options: object) -> Any: ...
    def get_bytes(self, name: str, theme: str) -> bytes: ...
    def names(self, theme: str | None = None) -> list[str]: ...
    def themes(self) -> list[str]: ...


def built_in() -> Images:
    """Return the package's own images. Their module is generated when the wheel is built."""
    from . import embedded_images  # type: ignore[attr-defined, unused-ignore]

    return cast(Images, embedded_images)


def programs_own() -> Images | None:
    """Return the program's `embedded_images`, whether we or the original generated it."""
    try:
        import embedded_images  # type: ignore[import-not-found, unused-ignore]
    except ModuleNotFoundError as error:
        if error.name != "embedded_images":
            raise
        return None
    if hasattr(embedded_images, "get_image") and hasattr(embedded_images, "get_bytes"):
        return cast(Images, embedded_images)
    return _serve_original(embedded_images)


def has_image(images: Images, name: str) -> bool:
    """Return whether a name leads to an image in any theme, or is the stem of several."""
    for theme in images.themes():
        with contextlib.suppress(ValueError):
            images.get_bytes(name, theme)
            return True
    return any(each.rpartition(".")[0] == name for each in images.names())


@functools.lru_cache(maxsize=1)
def _serve_original(module: ModuleType) -> Images | None:
    """Put the original's images into a module of ours that the wheel has for this purpose."""
    from ._original_rows import rows_of

    rows = rows_of(module)
    if not rows:
        return None
    from . import _adopted_images  # type: ignore[attr-defined, unused-ignore]

    # The index is built on first use, so the rows of a second module need it afresh.
    if isinstance(_adopted_images._ROWS, list):
        importlib.reload(_adopted_images)
    _adopted_images._ROWS = rows
    return cast(Images, _adopted_images)
