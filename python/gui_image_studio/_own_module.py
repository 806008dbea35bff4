"""The program's own `embedded_images`, whose tables the package reads with its own runtime.

That module has another copy of the runtime, perhaps of another version. If it served its icons
itself, a widget could not mix them with stock icons.
"""

from __future__ import annotations

from ._runtime import Catalog, Images

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import ModuleType
    from typing import Any

# By the module's get_bytes, which a reload replaces.
_links: dict[object, _Link] = {}


def own_module() -> ModuleType | None:
    """Return the module, whoever generated it. An import statement lets freezers find it."""
    try:
        import embedded_images  # type: ignore[import-not-found, unused-ignore]
    except ModuleNotFoundError as error:
        if error.name != "embedded_images":
            raise
        return None
    module: ModuleType = embedded_images
    return module


def own_catalog() -> Catalog | None:
    """Return the images of the module, if it is one of ours."""
    function = getattr(own_module(), "get_bytes", None)
    if function is None:
        return None
    if function not in _links:
        _links.setdefault(function, _Link(function))
    return _links[function].catalog


class _Link:
    """A module's tables. It also hears of the module's set_theme(), and passes the theme on."""

    def __init__(self, get_bytes: Any) -> None:
        # The program's module may only import the functions of the generated one. Up to format 3
        # those are plain functions, and from format 4 on they are methods.
        images = getattr(get_bytes, "__self__", None)
        tables = images.catalog.module if images else get_bytes.__globals__
        self.catalog = Catalog(
            tables,
            tables.get("_ROWS", ()),
            tables.get("_OTHER_FILES", ()),
            tables.get("_ALIASES", ()),
            tables.get("_INK_RULES") or tables.get("_FOLLOWING"),
            tables.get("_TEXT_MODULES"),
            tables.get("_PREFIXES_ARE_THEMES", True),
            tables.get("_COMMAND", ()),
            tables.get("_FOLDER", ""),
        )
        self.images: Images[Any, Any, Any, Any, Any, Any, Any, Any] = Images(self.catalog)
        self.state = images.state if images else tables.get("_STATE")  # from format 3 on
        if self.state:
            (self.state.listeners() if images else self.state.followers()).add(self)
            if self.state.theme is not None:
                self.update()

    def update(self) -> None:
        if self.state and self.state.theme != self.images.state.theme:
            self.images.set_theme(self.state.theme)
