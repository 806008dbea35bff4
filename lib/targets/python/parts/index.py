"""The index of the images, which is built when one is first asked for."""

from __future__ import annotations

import binascii
from typing import Any, Sequence

from .data import _ALIASES, _ROWS, _TEXT_MODULES
from .imports import _imported
from .state import _STATE

# Whether any prefix of a file's name can be asked for as a theme, as in the original.
_PREFIXES_ARE_THEMES = True  # {prefix_themes}


class _File:
    """One stored picture of an image."""

    __slots__ = ("name", "variant", "format", "size", "content", "ink")

    def __init__(
        self, name: str, variant: str, format: str, size: tuple[int, int], content: Any, ink: str
    ) -> None:
        self.name = name
        self.variant = variant  # "" for the image itself; "@2x" or "16x16" for another picture
        self.format = format
        self.size = size
        self.content = content  # as in a row
        self.ink = ink  # as in a row; "" unless it is symbolic

    @property
    def text(self) -> str:
        """The file in base64."""
        if isinstance(self.content, str):
            return self.content
        if len(self.content) == 3:
            other = _index().files(*self.content)[0]
            if other.size == self.size:
                return other.text
            return str(_STATE.once(self, _STATE.extras["enlarged"], self, other))
        places = zip(self.content[::2], self.content[1::2])
        return "".join([_texts(label)[index] for label, index in places])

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


def _file_of(row: Sequence[Any]) -> _File:
    name, _, variant, format, width, height, content, *more = row
    return _File(name, variant, format, (width, height), content, more[0] if more else "")


def _texts(label: str) -> tuple[str, ...]:
    name = f"{__package__}.{_TEXT_MODULES[label]}" if __package__ else _TEXT_MODULES[label]
    try:
        texts: tuple[str, ...] = _imported(name).TEXTS
    except ModuleNotFoundError as error:
        advice = "If the package was generated again since it was imported, start again."
        raise ImportError(f"{name} is missing. {advice}", name=name) from error
    return texts


class _Table:
    """One theme's images by name. An image is a list of files: itself, then its variants."""

    def __init__(self) -> None:
        # An image's list holds its rows until it is asked for, which most never are.
        self.images: dict[str, list[Any]] = {}
        self.by_stem: dict[str, list[str]] | None = None

    def files(self, name: str) -> list[_File]:
        image = self.images.get(name, [])
        for at, row in enumerate(image):
            if isinstance(row, (tuple, list)):
                image[at] = _file_of(row)
        return image

    def full_names(self, stem: str) -> list[str]:
        if self.by_stem is None:
            by_stem: dict[str, list[str]] = {}
            for name in self.images:
                by_stem.setdefault(_stem(name), []).append(name)
            self.by_stem = by_stem
        return self.by_stem.get(stem, [])


class _Index:
    def __init__(self) -> None:
        self.stored: dict[str, _Table] = {}
        self.aliases: dict[str, _Table] = {}
        self.prefixed: dict[str, _Table] = {}
        last_theme, images = None, _Table().images
        # This runs for every row at a program's start, so it makes no call that it can avoid.
        for row in _ROWS:
            name = row[0]
            if row[1] != last_theme:
                last_theme, images = row[1], self.images(self.stored, row[1])
            if name in images:
                images[name].append(row)
            else:
                images[name] = [row]
            if row[2] and row[2][0] == "@" and not _is_vector(name):
                images[_stem(name) + row[2] + name[len(_stem(name)) :]] = [row]  # "save@2x.png"
        for alias in sorted(_ALIASES, key=lambda alias: alias[2]):
            self.add_alias(*alias[:3], self.files(*alias[3:]))

    def images(self, tables: dict[str, _Table], theme: str) -> dict[str, list[Any]]:
        if theme not in tables:
            tables[theme] = _Table()
        return tables[theme].images

    def files(self, name: str, theme: str, variant: str) -> list[_File]:
        """Return a stored image, or only the one variant that is named."""
        files = self.stored.get(theme, _Table()).files(name)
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
            files.append(_File(name, variant, first.format, first.size, first.content, first.ink))

    def theme(self, theme: str) -> _Table:
        """Return a theme's images. Older programs know arrow_left.png as left.png in "arrow"."""
        table = self.stored.get(theme) or self.prefixed.get(theme)
        if table is None:
            table = _Table()
            for name, files in self.stored.get("default", _Table()).images.items():
                if _PREFIXES_ARE_THEMES and name.lower().startswith(theme + "_"):
                    table.images[name[len(theme) + 1 :]] = files
            self.prefixed[theme] = table
        return table

    def names(self, theme: str | None = None) -> list[str]:
        tables = self.stored.values() if theme is None else [self.stored.get(theme, _Table())]
        firsts = (image[0] for table in tables for image in table.images.values())
        return sorted({first.name if isinstance(first, _File) else first[0] for first in firsts})


def _index() -> _Index:
    return _STATE.once("index", _Index)


def _stem(name: str) -> str:
    return name if _is_stock(name) else name.rpartition(".")[0] or name


def _is_vector(name: str) -> bool:
    return name.lower().endswith((".svg", ".svgz")) or _is_stock(name)


def _is_stock(name: str) -> bool:
    """Return whether a name is no file's: that of "lucide:save", or one with a query."""
    if "?" in name:
        return name.partition("?")[2][:4] in ("rota", "flip", "badg", "over", "stro", "spin")
    return ":" in name and "." not in name
