"""Qt's resource system, in whichever binding the program uses."""

from __future__ import annotations

import struct
import sys
from typing import Any

_QT_CORES = ("PyQt5.QtCore", "PyQt6.QtCore", "PySide2.QtCore", "PySide6.QtCore")


class _QtResources:
    """Files for Qt to find under ":/".

    Importing a binding here could load a second Qt beside the program's own. So while the files are
    registered, this object is an import hook, which hands them to each binding that is imported.
    """

    def __init__(self, files: dict[tuple[str, str], tuple[int, bool]], data: bytes) -> None:
        # By path and language, a file's offset in the data and whether it is compressed.
        self.files = files
        # Each file follows its length. Qt copies neither this nor the tables, so they are kept.
        self.data = data
        self.tables: dict[Any, tuple[bytes, bytes]] = {}

    def register(self) -> None:
        if self not in sys.meta_path:
            sys.meta_path.insert(0, self)
        for name in _QT_CORES:
            if sys.modules.get(name):
                self.register_with(sys.modules[name])

    def register_with(self, core: Any) -> None:
        if core not in self.tables:
            self.tables[core] = _qt_tables(core, self.files)
        core.qRegisterResourceData(1, *self.tables[core], self.data)

    def unregister(self) -> None:
        if self in sys.meta_path:
            sys.meta_path.remove(self)
        for core, tables in self.tables.items():
            core.qUnregisterResourceData(1, *tables, self.data)

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> Any:
        if name not in _QT_CORES:
            return None
        for finder in sys.meta_path[sys.meta_path.index(self) + 1 :]:
            spec: Any = hasattr(finder, "find_spec") and finder.find_spec(name, path, target)
            if spec:
                spec.loader = _QtCoreLoader(spec.loader, self)
                return spec
        return None


class _QtCoreLoader:
    """Loads a binding's QtCore with its own loader, and then registers the files."""

    def __init__(self, loader: Any, resources: _QtResources) -> None:
        self.loader = loader
        self.resources = resources

    def __getattr__(self, name: str) -> Any:
        return getattr(self.loader, name)

    def exec_module(self, core: Any) -> None:
        core.__loader__ = core.__spec__.loader = self.loader
        self.loader.exec_module(core)
        self.resources.register_with(sys.modules[core.__spec__.name])


def _qt_tables(core: Any, files: dict[tuple[str, str], tuple[int, bool]]) -> tuple[bytes, bytes]:
    """Return the tree and the names, in version 1 of Qt's format, which holds no times."""
    root: dict[tuple[str, str], Any] = {}
    for (path, language), file in files.items():
        *folders, name = path.split("/")[1:]
        folder = root
        for each in folders:
            folder = folder.setdefault((each, ""), {})
        folder[name, language] = file
    locales = {language: _qt_locale(core, language) for language in {key[1] for key in files}}

    tree, names = bytearray(), bytearray()
    nodes: list[tuple[int, str, Any]] = [(0, "", root)]
    for name_offset, language, node in nodes:
        if not isinstance(node, dict):
            offset, is_compressed = node
            tree += struct.pack(">IHHHI", name_offset, is_compressed, *locales[language], offset)
            continue
        tree += struct.pack(">IHII", name_offset, 2, len(node), len(nodes))
        # A folder's entries lie side by side, and Qt searches them by their hashes.
        for hashed, (name, language) in sorted((_qt_hash(key[0]), key) for key in node):
            nodes.append((len(names), language, node[name, language]))
            units = name.encode("utf-16-be")
            names += struct.pack(">HI", len(units) // 2, hashed) + units
    return bytes(tree), bytes(names)


def _qt_hash(name: str) -> int:
    hashed = 0
    for unit in memoryview(name.encode("utf-16")).cast("H")[1:]:
        hashed = (hashed << 4) + unit
        hashed = (hashed ^ (hashed & 0xF0000000) >> 23) & 0x0FFFFFFF
    return hashed


def _qt_locale(core: Any, language: str) -> tuple[int, int]:
    """Return this Qt's numbers for a country and a language. Those of Qt 5 and Qt 6 differ."""
    if not language:
        return 0, 1
    locale = core.QLocale(language)
    country = (getattr(locale, "territory", None) or locale.country)()
    numbers = [int(getattr(each, "value", each)) for each in (country, locale.language())]
    return 0 if language.isalpha() else numbers[0], numbers[1]
