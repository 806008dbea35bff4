"""Finding an image."""

from __future__ import annotations

import os
import sys
from typing import Iterator

from .arguments import _listed, _name_text, _theme_text
from .hints import _Name
from .index import _File, _index, _is_stock, _stem, _Table
from .paths import _ambiguous, _Paths
from .state import _STATE

# A name without its extension means a file of one of these only if it can mean no other.
_RARE_EXTENSIONS = "avif avifs svgz icns cur xpm xbm pbm pgm ppm pnm pam".split()

# The words after "generate" that write this module again, if it was made with --used-in.
_COMMAND: list[str] = []  # {command}


def _is_rare(name: str) -> bool:
    return name.rpartition(".")[2].lower() in _RARE_EXTENSIONS


def _find(name: _Name, theme: str, any_prefix: bool = True) -> list[_File]:
    """Return an image and its variants, the image itself first.

    With any_prefix, a theme that has no images stands for the files that start with its name.
    """
    text, theme = _name_text(name), _theme_text(theme)
    files = _find_named(text, theme, any_prefix)
    if not files:
        files = _find_named(_STATE.once("image paths", _image_paths).find(text), theme, any_prefix)
    if not files:
        raise _unknown(text)
    return files


def _image_paths() -> _Paths:
    owners = {}
    for table in (*_index().aliases.values(), *_index().stored.values()):
        for name, (first, *_) in table.images.items():
            owner = first.name if isinstance(first, _File) else first[0]
            owners.update({_stem(name): _stem(owner), name: owner})
    return _Paths(owners)


def _find_named(text: str, theme: str, any_prefix: bool) -> list[_File]:
    ambiguous: list[str] = []
    for places in (_near_places, _other_themes):
        for takes_rare in (False, True):
            for table, key, is_alias in places(text, theme, any_prefix):
                if key in table.images:
                    return table.files(key)
                found = [each for each in table.full_names(key) if takes_rare or not _is_rare(each)]
                if len(found) == 1:
                    return table.files(found[0])
                if found and not is_alias:
                    raise _ambiguous(text, found)
                ambiguous = ambiguous or found
    if ambiguous:
        raise _ambiguous(text, ambiguous)
    return []


def _near_places(name: str, theme: str, any_prefix: bool) -> Iterator[tuple[_Table, str, bool]]:
    """Yield each table to look in, the name to look for, and whether it is one of aliases."""
    index = _index()
    for each in (theme, "default"):
        if any_prefix or each in index.stored:
            yield index.theme(each), name, False
        if each in index.aliases:
            yield index.aliases[each], name, True
    folder, slash, base = name.rpartition("/")
    prefix, _, rest = base.partition("_")
    if rest:
        yield index.theme(prefix.lower()), folder + slash + rest, False  # "dark_save.png"


def _other_themes(name: str, theme: str, any_prefix: bool) -> Iterator[tuple[_Table, str, bool]]:
    index = _index()
    for each in ("light", "dark", *sorted({*index.stored, *index.aliases})):
        for tables in (index.stored, index.aliases):
            if each in tables:
                yield tables[each], name, tables is index.aliases


def _unknown(name: str) -> ValueError:
    import difflib

    known = {each.lower(): each for each in _index().names()}
    known.update({_stem(lower): each for lower, each in known.items()})
    near = dict.fromkeys(known[each] for each in difflib.get_close_matches(name.lower(), known, 5))
    hint = f"Did you mean {_listed(list(near)[:3])}?" if near else "names() lists them all."
    if _is_stock(name):
        hint += f" If it is new in the code, {_way_to_add(name)}"
    elif name.lower().endswith((".ogg", ".wav", ".mp3", ".ttf", ".otf", ".qss", ".json")):
        hint = "Other files go in with --files, and come from get_bytes, get_path or open_file."
    return ValueError(f"No image {name!r}. {hint}")


def _way_to_add(name: str) -> str:
    import shlex
    import subprocess

    join = subprocess.list2cmdline if os.name == "nt" else shlex.join
    folder = os.path.dirname(os.path.abspath(globals().get("__path__", [__file__])[0]))
    if not _COMMAND:
        more = join([f"--used-in={os.path.abspath(sys.path[0])}", "--keep=*"])
        return f"add this to its 'gui-image-studio generate':\n    {more}"
    command = join(["gui-image-studio", "generate", *_COMMAND])
    more = join([f"--keep={name}"])
    return f"run this in {folder}:\n    {command}\nIf the name is computed, add {more}"


def _best(files: list[_File], size: tuple[int, int]) -> _File:
    """Return the smallest variant that covers a size, or else the largest."""
    covering = [file for file in files if file.size[0] >= size[0] and file.size[1] >= size[1]]
    return min(covering, key=_File.area) if covering else max(files, key=_File.area)
