"""A module's tables, and finding an image in them."""

from __future__ import annotations

import os
import sys
from typing import Any, Iterator, Sequence

from .arguments import _caller_level, _listed, _name_text, _theme_text
from .extensions import _EXTENSIONS
from .hints import _Name
from .imports import _imported
from .index import _File, _Index, _is_stock, _name_of, _stem, _Table
from .paths import _ambiguous, _Paths, _segments
from .state import _Cache


class Catalog(_Cache):
    """The images and files of one module, whose globals() are given for its name and its path.

    A row is a name, theme, variant, format, width, height and base64 text. In place of the text may
    stand the name, theme and variant of another row: the same image, or a smaller one to enlarge.
    Two more fields may follow. One is a symbolic icon's ink: "all", or a grey PNG in base64 of each
    pixel's share of ink, after "~" if the picture has the file's own colours there and not black.
    The last is an SVG's source, for "gui-image-studio extract" and for Qt to draw large sizes.

    A row of other_files is a name, a media type, "plain" or "zlib", and a text as above. One whose
    type is that of an image is the original of a file that was converted.

    An alias is a further name, theme and variant, followed by those of the row that it leads to.

    ink_rules has the images that get_icon() paints where they would vanish, each with the
    backgrounds on which they would.

    In a package, a text or a source may be a tuple of pairs, each the label of one of text_modules
    and an index in its TEXTS.

    With prefixes_are_themes, any prefix of a file's name is a theme, as in the original.
    command has the words after "generate" that write the module again, if it is of --used-in.
    folder is the name of the folder that was embedded. If the module lies in that folder, whose
    name may then differ from one checkout to the next, it says how many levels up that is.
    prefix is what stands before each file's path in its name.
    fonts has the family of each font, first as Windows names it and then as macOS does.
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
        folder: str | int = "",
        prefix: str = "",
        fonts: dict[str, tuple[str, str]] | None = None,
    ) -> None:
        super().__init__()
        self.module, self.rows, self.other_rows, self.aliases = module, rows, other_files, aliases
        self.ink_rules, self.text_modules = ink_rules or {}, text_modules or {}
        self.prefixes_are_themes, self.command = prefixes_are_themes, command
        self.folder, self.prefix, self.fonts = folder, prefix, fonts or {}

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
                advice = "If the package was generated again while the program ran, restart it."
                raise ImportError(f"{name} is missing. {advice}", name=name) from error
        return text

    def root(self) -> str:
        """Return the name of the folder that was embedded, or "" if it is not known."""
        if isinstance(self.folder, str):
            return self.folder
        path = self.module.get("__file__")
        return _segments(os.path.abspath(path))[-1 - self.folder :][0] if path else ""

    def whole_files(self) -> dict[str, _File]:
        """Return what is stored byte for byte: the other files, and the originals."""
        return self.once("whole files", _EXTENSIONS.other_files, self) if self.other_rows else {}

    def other_names(self) -> list[str]:
        return [row[0] for row in self.other_rows if not row[1].startswith("image/")]

    def other_file(self, name: _Name) -> _File | None:
        text = _name_text(name)
        found = self.other_name(text)
        if found and found != text:
            self.once(("checked", text), self.warn_if_foreign, text, found)
        return self.whole_files()[found] if found else None

    def other_name(self, text: str) -> str | None:
        def paths() -> _Paths:
            return _Paths({name: name for name in self.other_names()}, self.root())

        return self.once("other paths", paths).find(text)

    def has(self, name: _Name, or_foreign: bool = True) -> bool:
        text = _name_text(name)
        try:
            if self.other_name(text) == text or self.by_name(text, "default", True):
                return True
            found = self.other_name(text) or self.once("paths", self.paths).find(text)
        except ValueError:  # it fits several
            found = text
        return bool(found) and (or_foreign or not self.is_foreign(text))

    def is_foreign(self, path: str) -> bool:
        """Return whether a path is that of another's file, such as a plugin's."""
        root = self.root().lower()
        is_file = bool(root) and os.path.isfile(path)
        return is_file and root not in _segments(_name_text(os.path.abspath(path)).lower())[:-1]

    def warn_if_foreign(self, path: str, name: str) -> None:
        if self.is_foreign(path):
            import warnings

            message = (
                f"{path!r} is a file outside {self.root()!r}, but you get the embedded {name!r}. "
                "Ask exists() first, and load other files as before."
            )
            warnings.warn(message, stacklevel=_caller_level())

    def find(self, name: _Name, theme: str, any_prefix: bool = True) -> list[_File]:
        """Return an image and its variants, the image itself first.

        With any_prefix, a theme that has no images stands for the files that start with its name.
        """
        text, theme = _name_text(name), _theme_text(theme)
        files = self.by_name(text, theme, any_prefix)
        if not files:
            files = self.by_name(self.once("paths", self.paths).find(text) or "", theme, any_prefix)
            if not files:
                raise self.unknown(text)
            self.once(("checked", text), self.warn_if_foreign, text, files[0].name)
        return files

    def paths(self) -> _Paths:
        owners = {}
        for table in (*self.index().aliases.values(), *self.index().stored.values()):
            for name, image in table.images.items():
                owners.update({_stem(name): _stem(_name_of(image)), name: _name_of(image)})
        return _Paths(owners, self.root())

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
        elif name.lower().endswith((".ogg", ".wav", ".mp3", ".ttf", ".qss", ".ui", ".json")):
            hint = "Other files go in with --files, and come from get_bytes, get_path or open_file."
            return ValueError(f"No file {name!r} among the images. {hint}")
        return ValueError(f"No image {name!r}. {hint}")

    def way_to_add(self, name: str) -> str:
        if not self.command:
            more = _command_line(f"--used-in={os.path.abspath(sys.path[0])}", "--keep=*")
            return f"add this to its 'gui-image-studio generate':\n    {more}"
        path = self.module.get("__path__", [self.module.get("__file__", "")])[0]
        folder = os.path.dirname(os.path.abspath(path))
        command = _command_line("gui-image-studio", "generate", *self.command)
        more = _command_line(f"--keep={name}")
        return f"run this in {folder}:\n    {command}\nIf the name is computed, add {more}"


def _command_line(*words: str) -> str:
    """Quote words for any shell. Only cmd.exe lacks single quotes, and "$" needs those."""

    def quoted(word: str) -> str:
        if all(sign.isalnum() or sign in "-_=./:" for sign in word):
            return word
        if os.name == "nt" and set(word).isdisjoint('$`"'):
            return f'"{word}"'
        return "'" + word.replace("'", "''" if os.name == "nt" else "'\\''") + "'"

    return " ".join(map(quoted, words))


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
