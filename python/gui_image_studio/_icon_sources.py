"""Chooses the module that serves an icon, and fills the package's own with stock icons."""

from __future__ import annotations

import _thread
import sys

from . import _icon_cache

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    # A generated module, of any version.
    Module = Any

# --used-in stores more pictures only for a larger size than this.
_LARGEST_USUAL = 48
# A module refuses a larger one.
_LARGEST_SIDE = 10_000

_lock = _thread.allocate_lock()
_loaded: set[tuple[str, int]] = set()
_own_names: dict[Module, set[str]] = {}


def source_of(function: str, name: object, size: Any = None, on: object = None) -> Module:
    """Return the program's module if it has these icons, or else one of ours that has them."""
    names = [each for each in (name, on) if each is not None]
    own, stock = _programs_own(function), _stock_images()
    if not all(isinstance(each, str) and _may_be_stock(each, own) for each in names):
        from ._sources import built_in, has_image

        is_ours = all(has_image(built_in(), str(each)) for each in names)
        if own is None and not is_ours:
            raise ValueError(
                f"No image {name!r}: it is no stock icon such as 'lucide:save', and no generated "
                f"module 'embedded_images' with {function}() can be imported."
            )
        return own if own and (not is_ours or has_image(own, str(name))) else built_in()
    if own is not None:
        if own not in _own_names:
            _own_names[own] = set(own.names())
        if _own_names[own].issuperset(names) or _is_frozen():
            return own
    side = max(size.width(), size.height()) if hasattr(size, "transposed") else size
    is_large = hasattr(side, "__float__") and _LARGEST_USUAL < side <= _LARGEST_SIDE
    with _lock:
        for each in names:
            _load(stock, str(each), round(side) if is_large else 0)
    return stock


def set_every_theme(theme: str | None) -> None:
    """Set the theme of each module that may serve an icon."""
    from .embedded_images import set_theme  # type: ignore[import, unused-ignore]

    set_theme(theme)
    for images in filter(None, (_stock_images(), _programs_own("set_theme"))):
        images.set_theme(theme)


def framework_of(master: object) -> str:
    """Return the framework of a widget, or else the one that is running."""
    framework_of = _stock_images()._framework_of
    framework: str = framework_of(master)
    if framework == "tkinter" and master is None:
        framework = framework_of(sys.modules["tkinter"]._default_root)
    if not framework:
        raise RuntimeError(
            "Create the root window or the application before asking for an icon, "
            'or name a framework, as in framework="pil".'
        )
    return framework


def _may_be_stock(name: str, own: Module | None) -> bool:
    """Return whether a name starts as "lucide:save" does, or is one of qtawesome's."""
    base = name.partition("?")[0]
    font, _, icon = base.partition(".")
    if font.rstrip("56sb") in ("fa", "mdi", "ph", "ri", "msc", "ei") and icon:
        from ._sources import has_image

        is_file = icon in ("png", "svg", "ico", "gif", "jpg") or own and has_image(own, name)
        return not is_file  # "ph.webp" may be a flag
    return base.find(":") > 1 and not any(sign in base for sign in "./\\")


def _programs_own(function: str) -> Module | None:
    try:
        import embedded_images  # type: ignore[import-not-found, unused-ignore]
    except ModuleNotFoundError as error:
        if error.name != "embedded_images":
            raise
        return None
    return embedded_images if hasattr(embedded_images, function) else None


def _stock_images() -> Module:
    """Return the module that the wheel has for this purpose. Its own rows only bring its code."""
    from . import _stock_images as images  # type: ignore[attr-defined, unused-ignore]

    images._ROWS = ()
    return images


def _is_frozen() -> bool:
    return bool(getattr(sys, "frozen", False)) or "__compiled__" in globals()


def _load(stock: Module, name: str, size: int) -> None:
    if (name, size) in _loaded:
        return
    # The cache would hide the lack from the one who froze it.
    if _is_frozen():
        framework = stock._framework_of(None)
        raise ValueError(
            f"No image {name!r}: a frozen program cannot draw stock icons. Run this in the "
            "program's folder, and freeze it again:\n    gui-image-studio generate --used-in ."
            + (f" --framework {framework_of(None)}" if framework else "")
        )
    rows = _icon_cache.read(name, size)
    if rows is None:
        from ._icon_server import draw

        rows = draw(name, size)
        _icon_cache.write(name, size, rows)
    index = stock._index()
    images = index.images(index.stored, "default")
    files = list(index.files(name, "default", ""))
    for variant, width, height, text, ink in rows:
        if all(file.variant != variant for file in files):
            files.append(stock._File(name, variant, "png", (int(width), int(height)), text, ink))
    images[name] = files
    _loaded.add((name, size))
