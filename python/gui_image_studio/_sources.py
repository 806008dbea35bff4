"""The modules that get_image() takes images from. Import statements let freezers find them."""

from __future__ import annotations

import contextlib
import functools
from types import ModuleType
from typing import Any, Protocol, cast

from ._own_module import own_module
from ._runtime import Catalog, Images


class ImageSource(Protocol):
    """What every generated module of ours has, since its first format."""

    def get_image(self, name: str, **options: object) -> Any: ...
    def get_bytes(self, name: str, theme: str) -> bytes: ...
    def names(self, theme: str | None = None) -> list[str]: ...
    def themes(self) -> list[str]: ...


def built_in() -> ImageSource:
    """Return the package's own images. Their module is generated when the wheel is built."""
    from . import embedded_images

    return cast(ImageSource, embedded_images)


def programs_own() -> ImageSource | None:
    """Return the program's `embedded_images`, whether we or the original generated it."""
    module = own_module()
    if hasattr(module, "get_image") and hasattr(module, "get_bytes"):
        return cast(ImageSource, module)
    return _serve_original(module) if module else None


def has_image(images: ImageSource, name: str) -> bool:
    """Return whether a name leads to an image in any theme, or is the stem of several."""
    for theme in images.themes():
        with contextlib.suppress(ValueError):
            images.get_bytes(name, theme)
            return True
    return any(each.rpartition(".")[0] == name for each in images.names())


@functools.lru_cache(maxsize=1)
def _serve_original(module: ModuleType) -> ImageSource | None:
    from ._original_rows import rows_of

    rows = rows_of(module)
    return cast(ImageSource, Images(Catalog(vars(module), rows))) if rows else None
