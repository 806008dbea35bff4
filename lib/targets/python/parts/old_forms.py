"""What the modules of the original GUI Image Studio have."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from .api import _FRAMEWORK, get_image
from .hints import _Name, _Size
from .index import _index, _stem, _Table
from .lookup import _is_rare
from .state import _STATE


def load_image(name: _Name, theme: str = "default", size: _Size = None) -> Any:
    """get_image() in its older form, which gives a PhotoImage under CustomTkinter too."""
    return get_image(name, "tkinter" if _FRAMEWORK == "customtkinter" else _FRAMEWORK, size, theme)


class _Texts(dict):  # type: ignore[type-arg]  # Python 3.8 has no dict[...]
    """Base64 text by theme and name."""

    def __init__(self, extensions: bool) -> None:
        self.extensions = extensions
        super().__init__({theme: self.of(table) for theme, table in _index().stored.items()})

    def of(self, table: _Table) -> dict[str, str]:
        texts: dict[str, str] = {}
        for name in sorted(table.images, key=_is_rare):
            keeps_extension = self.extensions or _stem(name) in texts
            texts[name if keeps_extension else _stem(name)] = table.files(name)[0].text
        return texts

    def __missing__(self, theme: str) -> dict[str, str]:
        texts = self.of(_index().theme(theme.lower()))
        if not texts and theme != "default":
            raise KeyError(theme)
        return texts


if TYPE_CHECKING:
    embedded_images: dict[str, dict[str, str]]
    EMBEDDED_IMAGES: dict[str, dict[str, str]]
else:

    def __getattr__(name: str) -> _Texts:
        if name not in ("embedded_images", "EMBEDDED_IMAGES"):
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return _STATE.once(name, lambda: _Texts(extensions=name.islower()))

    def __dir__() -> list[str]:
        return sorted({*globals(), "embedded_images", "EMBEDDED_IMAGES"})
