"""What this Python has of the things that images need."""

from __future__ import annotations

from importlib.util import find_spec

# Each framework with the modules of which it needs one. Debian has `tkinter` without `_tkinter`.
_FRAMEWORKS = {
    "tkinter": ["_tkinter"],
    "customtkinter": ["customtkinter"],
    "qt": ["PySide6", "PyQt6", "PyQt5", "PySide2"],
    "wx": ["wx"],
    "pygame": ["pygame"],
}


def get_available_frameworks() -> list[str]:
    """Return the GUI frameworks that are installed, as get_image() names them. None is imported."""
    return [name for name, modules in _FRAMEWORKS.items() if any(map(find_spec, modules))]


def check_dependencies() -> list[str]:
    """Return the names of what is missing, of Pillow, tkinter and Deno."""
    from ._deno import find_deno

    modules = {"Pillow": "PIL", "tkinter (usually built-in)": "_tkinter"}
    missing = [name for name, module in modules.items() if not find_spec(module)]
    try:
        find_deno()
    except FileNotFoundError:
        missing.append("deno")
    return missing
