"""What a module of --twins adds. The twin of ":/a.png" is stored as ":/.dark/a.png"."""

from __future__ import annotations

import sys

from module import _RESOURCES
from parts.qt_registry import _QT_CORES

_STORED = dict(_RESOURCES.files)


def set_theme(theme: str) -> None:
    """With "dark", Qt finds the dark twins from now on. With any other theme, the listed files."""
    files = {key: file for key, file in _STORED.items() if not key[0].startswith("/.dark/")}
    if theme.lower() == "dark":
        files = {key: _STORED.get((f"/.dark{key[0]}", key[1]), file) for key, file in files.items()}
    if files == _RESOURCES.files:
        return
    _RESOURCES.unregister()
    # An open QFile may still read from the old tables.
    _OLD_TABLES.append(_RESOURCES.tables)
    _RESOURCES.files, _RESOURCES.tables = files, {}
    _RESOURCES.register()
    # Qt knows a loaded pixmap by its path and its file's size, which twins may share.
    for gui in (sys.modules.get(core.replace("Core", "Gui")) for core in _QT_CORES):
        if gui:
            gui.QPixmapCache.clear()


_OLD_TABLES: list[object] = []
set_theme("light")
