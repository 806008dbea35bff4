"""Giving an embedded font to this process alone."""

from __future__ import annotations

import atexit
import os
import sys
from typing import Any

from .extensions import _EXTENSIONS
from .imports import _imported
from .index import _File
from .state import _STATE
from .temporary import _temporary_file
from .toolkit import _toolkit


def _load_font(framework: str, file: _File, family: str, typographic_family: str) -> str:
    if framework == "qt":
        return _add_font_to_qt(_toolkit("qt"), file, family)
    path = _temporary_file(file.name, file.read())
    # On Linux, wx has a list of fonts of its own. On macOS it takes only those of a bundle.
    add = _add_font_to_wx if framework == "wx" and sys.platform != "darwin" else _add_system_font
    if not _STATE.once((add, path), add, path):
        raise _font_refused(file, "the system refuses it.")
    root = getattr(sys.modules.get("tkinter"), "_default_root", None)
    if root and root.tk.call("tk", "windowingsystem") == "x11":
        listed = {str(each).lower() for each in root.tk.splitlist(root.tk.call("font", "families"))}
        if not listed & {family.lower(), typographic_family.lower()}:
            raise _font_refused(file, "Tk does not see it. Is this Python's Tk built without Xft?")
    return typographic_family if sys.platform == "darwin" else family


def _font_refused(file: _File, reason: str) -> OSError:
    return OSError(f"Cannot load the font {file.name!r}: {reason}")


def _add_font_to_qt(toolkit: Any, file: _File, family: str) -> str:
    database, data = toolkit.gui.QFontDatabase, file.read()
    numbers: dict[bytes, int] = _STATE.once("qt fonts", dict)
    # Qt forgets its fonts with the application.
    if data not in numbers or not database.applicationFontFamilies(numbers[data]):
        numbers[data] = database.addApplicationFontFromData(toolkit.core.QByteArray(data))
    families: list[str] = database.applicationFontFamilies(numbers[data])
    if not families:
        raise _font_refused(file, "Qt refuses it.")
    return family if family in families else families[0]


def _add_font_to_wx(path: str) -> bool:
    toolkit: Any = _toolkit("wx")
    with toolkit.wx.LogNull():
        is_added = bool(toolkit.wx.Font.AddPrivateFont(path))
    toolkit.wx.FontEnumerator.InvalidateCache()
    return is_added


def _add_system_font(path: str) -> bool:
    ctypes, name = _imported("ctypes"), os.fsencode(path)
    if sys.platform == "win32":
        # Tk finds only the fonts that Windows lists, and it lists none that comes from memory.
        gdi, private = ctypes.windll.gdi32, 0x10
        atexit.register(gdi.RemoveFontResourceExW, path, private, None)  # to delete the file
        return bool(gdi.AddFontResourceExW(path, private, None))
    if sys.platform == "darwin":
        core = ctypes.CDLL("/System/Library/Frameworks/CoreText.framework/CoreText")
        make_url = core.CFURLCreateFromFileSystemRepresentation
        register, for_process = core.CTFontManagerRegisterFontsForURL, 1
        make_url.restype, register.restype = ctypes.c_void_p, ctypes.c_bool
        url = ctypes.c_void_p(make_url(None, name, ctypes.c_long(len(name)), False))
        return bool(register(url, for_process, None))
    return bool(ctypes.CDLL("libfontconfig.so.1").FcConfigAppFontAddFile(None, name))


_EXTENSIONS.load_font = _load_font
