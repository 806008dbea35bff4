"""The taskbar of Windows."""

from __future__ import annotations

import os
import sys
import zlib

from .imports import _imported


def _leave_pythons_taskbar_group() -> None:
    """Windows shows python.exe's icon for a script, unless its process has an identity."""
    is_frozen = getattr(sys, "frozen", False) or "__compiled__" in globals()  # the latter by Nuitka
    if not sys.platform.startswith("win") or is_frozen:
        return
    try:
        ctypes = _imported("ctypes")
        shell = ctypes.windll.shell32
    except (ImportError, AttributeError):
        return
    if shell.GetCurrentProcessExplicitAppUserModelID(ctypes.byref(ctypes.c_void_p())) != 0:
        script = os.fsencode(os.path.abspath(sys.argv[0]))
        shell.SetCurrentProcessExplicitAppUserModelID(f"Python.Script{zlib.crc32(script):08x}")
