"""The module's files in a real folder."""

from __future__ import annotations

import _thread
import os

from .arguments import _listed, _name_text, _theme_text
from .catalog import Catalog
from .extensions import _EXTENSIONS
from .hints import _Name
from .index import _is_stock
from .paths import _Paths
from .state import _STATE
from .temporary import _safe_name, _temporary_folder, _write_file


class _Folder:
    """The files that a module was made from, of which it writes those that are asked for."""

    def __init__(self, catalog: Catalog, theme: str) -> None:
        self.catalog, self.theme, self.top = catalog, theme, ""
        self.written: set[str] = set()
        # A theme or a scale makes an image's name shorter than its file's, which is then an alias.
        # The other aliases of the default theme are shorter than their targets.
        self.keys: dict[str, tuple[str, ...]] = {
            each[0]: each[3:]
            for each in catalog.aliases
            if each[1:3] == ("default", "") and len(each[0]) > len(each[3])
        }
        renamed = set(self.keys.values())
        for row in catalog.rows:
            if row[1:3] == ("default", "") and row[:3] not in renamed and not _is_stock(row[0]):
                self.keys[row[0]] = row[:3]
        self.names = {key: name for name, key in self.keys.items()}
        self.twins = {each[0]: each[3:] for each in catalog.aliases if each[1:3] == (theme, "")}

        start = len(catalog.prefix)
        self.paths = {name[start:]: name for name in (*self.keys, *catalog.other_names())}
        above = (path.split("/")[:end] for path in self.paths for end in range(path.count("/") + 1))
        folders = {name: name for name in ("", *map("/".join, above))}
        self.folders = _Paths(folders, catalog.root(), True)

    def content(self, name: str) -> bytes:
        image, theme, variant = self.keys.get(name, ("", "", ""))
        if theme == "default" != self.theme:
            twin = self.names.get((image, self.theme, variant))
            name = twin or self.names.get(self.twins.get(name, ())) or name
        if name in self.catalog.whole_files():
            return self.catalog.whole_files()[name].read()
        file = self.catalog.index().files(*self.keys[name])[0]
        extensions = {"png": "png apng", "jpg": "jpg jpeg jfif jpe"}.get(file.format, file.format)
        if name.rpartition(".")[2].lower() not in extensions.split():
            advice = 'Generate the module with --originals, or "originals: true" in the build file.'
            raise ValueError(f"{name!r} is stored only as {file.format.upper()}. {advice}")
        return file.read()

    def write(self, path: str) -> str:
        folder = self.folders.find(path)
        if folder is None:
            known = _listed(sorted({*self.folders.owners, self.catalog.root()})[:10])
            raise ValueError(f"No folder {path!r}; it must be one such as {known}.")
        # It has the embedded folder's name, so that the other functions take its paths too.
        self.top = self.top or os.path.join(_temporary_folder(), self.catalog.root() or "files")
        os.makedirs(self.top, exist_ok=True)
        for each, name in self.paths.items():
            if each not in self.written and f"/{each}".startswith(f"/{folder}/".replace("//", "/")):
                _write_file(self.path_of(each), self.content(name))
                self.written.add(each)
        return self.path_of(folder)

    def path_of(self, path: str) -> str:
        return os.path.join(self.top, _safe_name(path) if os.name == "nt" else path)


def _folder_for(catalog: Catalog, path: _Name, theme: str | None) -> str:
    # A forked child has a lock and a folder of its own.
    process, theme = os.getpid(), "default" if theme is None else _theme_text(theme)
    with _STATE.once(("lock", process), _thread.allocate_lock):
        folder = catalog.once(("folder", process, theme), _Folder, catalog, theme)
        return folder.write(_name_text(path))


_EXTENSIONS.write_folder = _folder_for
