"""A generated module's icon functions, for any stock icon and with no build step.

To ship a program, run `gui-image-studio generate --used-in .` and import embedded_images in place
of this package.
"""

from __future__ import annotations

from ._icon_sources import catalog_for, running_framework
from ._own_module import own_module
from ._runtime import Catalog, Images

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._runtime import _Framework, _Name, _Side

    # The type of an icon depends on the toolkit that is running.
    _AnyImages = Images[_Name, Any, Any, Any, Any, Any, Any, Any]
else:
    _AnyImages = Images

__all__ = [
    "get_bytes",
    "get_data_url",
    "get_icon",
    "get_path",
    "get_ttk_icon",
    "set_icon",
    "set_theme",
    "set_window_icon",
]


class _PackageImages(_AnyImages):
    """Has no images and no framework of its own, and finds both for each call."""

    def set_theme(self, theme: str | None) -> None:
        """Choose the theme for all icons. With None, each icon follows its widget."""
        super().set_theme(theme)
        set_own_theme = getattr(own_module(), "set_theme", None)
        if set_own_theme:
            set_own_theme(theme)

    def _catalog_for(self, name: _Name, size: _Side) -> Catalog:
        return catalog_for(name, size)

    def _icon_framework(self, asked: _Framework, master: object) -> str:
        return asked or running_framework(master)


_IMAGES = _PackageImages(Catalog(globals(), ()))

get_bytes = _IMAGES.get_bytes
get_data_url = _IMAGES.get_data_url
get_icon = _IMAGES.get_icon
get_path = _IMAGES.get_path
get_ttk_icon = _IMAGES.get_ttk_icon
set_icon = _IMAGES.set_icon
set_theme = _IMAGES.set_theme
set_window_icon = _IMAGES.set_window_icon
