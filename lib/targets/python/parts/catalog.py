"""A module's tables, and finding an image in them."""

from __future__ import annotations

import os
import sys
from typing import Any, Iterator, Sequence

from .arguments import _listed, _name_text, _theme_text
from .extensions import _EXTENSIONS
from .hints import _Name
from .imports import _imported
from .index import _File, _Index, _is_stock, _name_of, _stem, _Table
from .paths import _ambiguous, _Paths
from .state import _Cache


class Catalog(_Cache):
    """The images and files of one module, whose globals() are given for its name and its path.

    A row is a name, theme, variant, format, width, height and base64 text. In place of the text may
    stand the name, theme and variant of another row: the same image, or a smaller one to enlarge.
    Two more fields may follow. One is a symbolic icon's ink: "all", or a grey PNG in base64 of each
    pixel's share of ink, after "~" if the picture has the file's own colours there and not black.
    The last is an SVG's source, from which "gui-image-studio extract" restores the file.

    A row of other_files is a name, a media type, "plain" or "zlib", and a text as above.

    An alias is a further name, theme and variant, followed by those of the row that it leads to.

    ink_rules has the images that get_icon() paints where they would vanish, each with the
    backgrounds on which they would.

    In a package, a text or a source may be a tuple of pairs, each the label of one of text_modules
    and an index in its TEXTS.

    With prefixes_are_themes, any prefix of a file's name is a theme, as in the original.
    command has the words after "generate" that write the module again, if it is of --used-in.
    """

    def __init__(
        self,
        module: dict[str, Any],
        rows: Sequence[tuple[Any, ...]],
        other_files: Sequence[tuple[str, str, str, Any]] = (),
        aliases: Sequence[tuple[str, str, str, str, str, str]] = (),
        ink_rules: dict[str, str] | None = None,
        text_modules: dict[str, str] | None = None,
        prefixes_are_themes: bool = True,
        command: Sequence[str] = (),
    ) -> None:
        super().__init__()
        self.module, self.rows, self.other_rows, self.aliases = module, rows, other_files, aliases
        self.ink_rules, self.text_modules = ink_rules or {}, text_modules or {}
        self.prefixes_are_themes, self.command = prefixes_are_themes, command

    def index(self) -> _Index:
        return self.once("index", _Index, self)

    def text_at(self, pairs: Sequence[Any]) -> str:
        package = getattr(self.module.get("__spec__"), "parent", "")
        text = ""
        for label, index in zip(pairs[::2], pairs[1::2]):
            name = f"{package}.{self.text_modules[label]}".lstrip(".")
            try:
                text += _imported(name).TEXTS[index]
            except ModuleNotFoundError as error:
                advice = "If the package was generated again since it was imported, start again."
                raise ImportError(f"{name} is missing. {advice}", name=name) from error
        return text

    def other_files(self) -> dict[str, _File]:
        return self.once("other files", _EXTENSIONS.other_files, self) if self.other_rows else {}

    def other_file(self, name: _Name) -> _File | None:
        files = self.other_files()
        paths = self.once("other paths", lambda: _Paths({name: name for name in files}))
        return files.get(paths.find(_name_text(name)))

    def has(self, name: _Name) -> bool:
        try:
            return bool(self.other_file(name) or self.search(_name_text(name), "default", True))
        except ValueError:  # it has several
            return True

    def find(self, name: _Name, theme: str, any_prefix: bool = True) -> list[_File]:
        """Return an image and its variants, the image itself first.

        With any_prefix, a theme that has no images stands for the files that start with its name.
        """
        text = _name_text(name)
        files = self.search(text, _theme_text(theme), any_prefix)
        if not files:
            raise self.unknown(text)
        return files

    def search(self, text: str, theme: str, any_prefix: bool) -> list[_File]:
        files = self.by_name(text, theme, any_prefix)
        return files or self.by_name(self.once("paths", self.paths).find(text), theme, any_prefix)

    def paths(self) -> _Paths:
        owners = {}
        for table in (*self.index().aliases.values(), *self.index().stored.values()):
            for name, image in table.images.items():
                owners.update({_stem(name): _stem(_name_of(image)), name: _name_of(image)})
        return _Paths(owners)

    def by_name(self, text: str, theme: str, any_prefix: bool) -> list[_File]:
        ambiguous: list[str] = []
        for tables in (_near_tables, _other_tables):
            for takes_rare in (False, True):
                for table, key, is_alias in tables(self.index(), text, theme, any_prefix):
                    if key in table.images:
                        return table.files(key)
                    found = [x for x in table.full_names(key) if takes_rare or not _is_rare(x)]
                    if len(found) == 1:
                        return table.files(found[0])
                    if found and not is_alias:
                        raise _ambiguous(text, found)
                    ambiguous = ambiguous or found
        if ambiguous:
            raise _ambiguous(text, ambiguous)
        return []

    def unknown(self, name: str) -> ValueError:
        import difflib

        known = {each.lower(): each for each in self.index().names()}
        known.update({_stem(lower): each for lower, each in known.items()})
        near = [*{known[each]: 0 for each in difflib.get_close_matches(name.lower(), known, 5)}]
        hint = f"Did you mean {_listed(near[:3])}?" if near else "names() lists them all."
        if _is_stock(name):
            hint += f" If it is new in the code, {self.way_to_add(name)}"
        elif name.lower().endswith((".ogg", ".wav", ".mp3", ".ttf", ".otf", ".qss", ".json")):
            hint = "Other files go in with --files, and come from get_bytes, get_path or open_file."
        return ValueError(f"No image {name!r}. {hint}")

    def way_to_add(self, name: str) -> str:
        import shlex
        import subprocess

        join = subprocess.list2cmdline if os.name == "nt" else shlex.join
        if not self.command:
            more = join([f"--used-in={os.path.abspath(sys.path[0])}", "--keep=*"])
            return f"add this to its 'gui-image-studio generate':\n    {more}"
        path = self.module.get("__path__", [self.module.get("__file__", "")])[0]
        folder = os.path.dirname(os.path.abspath(path))
        command = join(["gui-image-studio", "generate", *self.command])
        more = join([f"--keep={name}"])
        return f"run this in {folder}:\n    {command}\nIf the name is computed, add {more}"


def _is_rare(name: str) -> bool:
    """A name without its extension means a file of one of these only if it can mean no other."""
    rare = "avif avifs svgz icns cur xpm xbm pbm pgm ppm pnm pam"
    return name.rpartition(".")[2].lower() in rare.split()


def _near_tables(
    index: _Index, name: str, theme: str, any_prefix: bool
) -> Iterator[tuple[_Table, str, bool]]:
    """Yield each table to look in, the name to look for, and whether it is one of aliases."""
    for each in (theme, "default"):
        if any_prefix or each in index.stored:
            yield index.theme(each), name, False
        if each in index.aliases:
            yield index.aliases[each], name, True
    folder, slash, base = name.rpartition("/")
    prefix, _, rest = base.partition("_")
    if rest:
        yield index.theme(prefix.lower()), folder + slash + rest, False  # "dark_save.png"


def _other_tables(
    index: _Index, name: str, theme: str, any_prefix: bool
) -> Iterator[tuple[_Table, str, bool]]:
    for each in ("light", "dark", *sorted({*index.stored, *index.aliases})):
        for tables in (index.stored, index.aliases):
            if each in tables:
                yield tables[each], name, tables is index.aliases


def _best(files: list[_File], size: tuple[int, int]) -> _File:
    """Return the smallest variant that covers a size, or else the largest."""
    covering = [file for file in files if file.size[0] >= size[0] and file.size[1] >= size[1]]
    return min(covering, key=_File.area) if covering else max(files, key=_File.area)
