"""The tables that the modules of the original GUI Image Studio have."""

from __future__ import annotations

from .catalog import Catalog, _is_rare
from .extensions import _EXTENSIONS
from .index import _stem, _Table


class _Texts(dict):  # type: ignore[type-arg]  # Python 3.8 has no dict[...]
    """Base64 text by theme and name."""

    def __init__(self, catalog: Catalog, extensions: bool) -> None:
        self.index, self.extensions = catalog.index(), extensions
        super().__init__({theme: self.of(table) for theme, table in self.index.stored.items()})

    def of(self, table: _Table) -> dict[str, str]:
        texts: dict[str, str] = {}
        for name in sorted(table.images, key=_is_rare):
            keeps_extension = self.extensions or _stem(name) in texts
            texts[name if keeps_extension else _stem(name)] = table.files(name)[0].text
        return texts

    def __missing__(self, theme: str) -> dict[str, str]:
        texts = self.of(self.index.theme(theme.lower()))
        if not texts and theme != "default":
            raise KeyError(theme)
        return texts

    def __reduce__(self) -> tuple[object, ...]:
        # A copy must not take the index along, which leads to the whole module.
        return dict, (dict(self),)


_EXTENSIONS.original_table = _Texts
