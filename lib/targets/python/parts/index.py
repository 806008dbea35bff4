"""The index of a module's rows."""

from __future__ import annotations

import binascii
from typing import TYPE_CHECKING, Any

from .extensions import _EXTENSIONS

if TYPE_CHECKING:
    from .catalog import Catalog


class _File:
    """One stored picture of an image."""

    __slots__ = ("name", "variant", "format", "size", "content", "ink", "source", "catalog")

    def __init__(
        self, name: str, variant: str, format: str, size: tuple[int, int], content: Any, ink: str
    ) -> None:
        self.name = name
        self.variant = variant  # "" for the image itself; "@2x" or "16x16" for another picture
        self.format = format
        self.size = size
        self.content = content  # as in a row
        self.ink = ink  # as in a row; "" unless it is symbolic
        self.source: Any = None  # as in a row, if it is of one

    def of(self, catalog: Catalog, source: Any = "") -> _File:
        """Tell it the catalog in which to look for content that is not the text itself."""
        self.catalog, self.source = catalog, source
        return self

    @property
    def text(self) -> str:
        """The file in base64."""
        if isinstance(self.content, str):
            return self.content
        if len(self.content) != 3:
            return self.catalog.text_at(self.content)
        other = self.catalog.index().files(*self.content)[0]
        if other.size == self.size:
            return other.text
        return self.catalog.once(self, _EXTENSIONS.enlarge, self, other)

    def read(self) -> bytes:
        return binascii.a2b_base64(self.text)

    def area(self) -> int:
        return self.size[0] * self.size[1]

    def is_symbolic(self) -> bool:
        return self.ink[:1] not in ("", "~")

    def is_vector(self) -> bool:
        return _is_vector(self.name)

    def density(self) -> float:
        return float(self.variant[1:-1]) if self.variant.startswith("@") else 1.0


class _Table:
    """One theme's images by name. An image is a list of files: itself, then its variants."""

    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        # An image's list holds its rows until it is asked for, which most never are.
        self.images: dict[str, list[Any]] = {}
        self.by_stem: dict[str, list[str]] | None = None

    def files(self, name: str) -> list[_File]:
        image = self.images.get(name, [])
        for at, row in enumerate(image):
            if isinstance(row, (tuple, list)):
                file = _File(row[0], row[2], row[3], (row[4], row[5]), row[6], "".join(row[7:8]))
                image[at] = file.of(self.catalog, *row[8:9])
        return image

    def full_names(self, stem: str) -> list[str]:
        if self.by_stem is None:
            by_stem: dict[str, list[str]] = {}
            for name in self.images:
                by_stem.setdefault(_stem(name), []).append(name)
            self.by_stem = by_stem
        return self.by_stem.get(stem, [])


class _Index:
    def __init__(self, catalog: Catalog) -> None:
        self.catalog, self.empty = catalog, _Table(catalog)
        self.stored: dict[str, _Table] = {}
        self.aliases: dict[str, _Table] = {}
        self.prefixed: dict[str, _Table] = {}
        last_theme, images = None, self.empty.images
        # This runs for every row at a program's start, so it makes no call that it can avoid.
        for row in catalog.rows:
            name = row[0]
            if row[1] != last_theme:
                last_theme, images = row[1], self.images(self.stored, row[1])
            if name in images:
                images[name].append(row)
            else:
                images[name] = [row]
            if row[2] and row[2][0] == "@" and not _is_vector(name):
                images[_stem(name) + row[2] + name[len(_stem(name)) :]] = [row]  # "save@2x.png"
        for alias in sorted(catalog.aliases, key=lambda alias: alias[2]):
            self.add_alias(*alias[:3], self.files(*alias[3:]))

    def images(self, tables: dict[str, _Table], theme: str) -> dict[str, list[Any]]:
        if theme not in tables:
            tables[theme] = _Table(self.catalog)
        return tables[theme].images

    def files(self, name: str, theme: str, variant: str) -> list[_File]:
        """Return a stored image, or only the one variant that is named."""
        files = self.stored.get(theme, self.empty).files(name)
        return [file for file in files if file.variant == variant] if variant else files

    def add_alias(self, name: str, theme: str, variant: str, target: list[_File]) -> None:
        if not target:
            return
        aliases = self.images(self.aliases, theme)
        if not variant:
            aliases[name] = target
            return
        files = self.files(name, theme, "")
        if not files:
            files = aliases[name] = list(aliases.get(name, []))
        if all(file.variant != variant for file in files):
            first = target[0]
            file = _File(name, variant, first.format, first.size, first.content, first.ink)
            files.append(file.of(self.catalog))

    def theme(self, theme: str) -> _Table:
        """Return a theme's images. Older programs know arrow_left.png as left.png in "arrow"."""
        table = self.stored.get(theme) or self.prefixed.get(theme)
        if table is None:
            table = _Table(self.catalog)
            for name, files in self.stored.get("default", self.empty).images.items():
                if self.catalog.prefixes_are_themes and name.lower().startswith(theme + "_"):
                    table.images[name[len(theme) + 1 :]] = files
            self.prefixed[theme] = table
        return table

    def names(self, theme: str | None = None) -> list[str]:
        tables = self.stored.values() if theme is None else [self.stored.get(theme, self.empty)]
        return sorted({_name_of(image) for table in tables for image in table.images.values()})


def _name_of(image: list[Any]) -> str:
    name: str = image[0].name if isinstance(image[0], _File) else image[0][0]
    return name


def _stem(name: str) -> str:
    return name if _is_stock(name) else name.rpartition(".")[0] or name


def _is_vector(name: str) -> bool:
    return name.lower().endswith((".svg", ".svgz")) or _is_stock(name)


def _is_stock(name: str) -> bool:
    """Return whether a name is no file's: that of "lucide:save", or one with a query."""
    if "?" in name:
        return name.partition("?")[2][:4] in ("rota", "flip", "badg", "over", "stro", "spin")
    return ":" in name and "." not in name
