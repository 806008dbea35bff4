"""Chooses where an icon comes from: the program's module, the built-in images or the stock sets."""

from __future__ import annotations

import sys

from ._own_module import own_catalog
from ._runtime import Catalog, framework_of
from ._stock_icons import stock_catalog

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ._runtime import _Name, _Side


def catalog_for(name: _Name, size: _Side) -> Catalog:
    """Return the catalog of the program's module if it has this name, or else one of ours."""
    own = own_catalog()
    if isinstance(name, str) and _may_be_stock(name, own):
        # The cache would hide from the one who froze a program that it lacks an icon.
        is_frozen = getattr(sys, "frozen", False) or "__compiled__" in globals()
        if own and (is_frozen or name in own.once("names", lambda: set(own.index().names()))):
            return own
        if is_frozen:
            raise _not_frozen_in(name)
        return stock_catalog(name, size)
    if own and own.has(name):
        return own
    built_in = _built_in_catalog()
    if built_in.has(name):
        return built_in
    if own:
        return own  # whose error names the images that are near
    raise ValueError(
        f"No image {name!r}: it is not a stock icon such as 'lucide:save', and no generated "
        "module 'embedded_images' can be imported."
    )


def running_framework(master: object) -> str:
    """Return the framework of a widget, or else the one that is running."""
    framework = framework_of(master)
    if framework == "tkinter" and master is None:
        framework = framework_of(sys.modules["tkinter"]._default_root)
    if not framework:
        raise RuntimeError(
            "Create the root window or the application before asking for an icon, "
            'or name a framework, as in framework="pil".'
        )
    return framework


def _built_in_catalog() -> Catalog:
    from .embedded_images import _IMAGES

    return _IMAGES.catalog


def _may_be_stock(name: str, own: Catalog | None) -> bool:
    """Return whether a name starts as "lucide:save" does, or is one of qtawesome's."""
    base = name.partition("?")[0]
    font, _, icon = base.partition(".")
    if font.rstrip("56sb") in ("fa", "mdi", "ph", "ri", "msc", "ei") and icon:
        is_file = icon in ("png", "svg", "ico", "gif", "jpg") or own and own.has(name)
        return not is_file  # "ph.webp" may be a flag
    return base.find(":") > 1 and not any(sign in base for sign in "./\\")


def _not_frozen_in(name: str) -> ValueError:
    return ValueError(
        f"No image {name!r}: a frozen program cannot draw stock icons. Run this in the "
        "program's folder, and freeze it again:\n    gui-image-studio generate --used-in ."
        + (f" --framework {running_framework(None)}" if framework_of(None) else "")
    )
