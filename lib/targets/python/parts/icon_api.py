"""The functions for icons."""

from __future__ import annotations

from typing import Any

from .api import _FRAMEWORK
from .arguments import _theme_text
from .hints import _Framework, _IconColor, _Name
from .icon import _Icon, _Theme
from .toolkit import _toolkit, _toolkit_of
from .windows import _leave_pythons_taskbar_group


def get_icon(
    name: _Name,
    size: float | None = None,
    color: _IconColor = None,
    *,
    theme: str | None = None,
    framework: _Framework = _FRAMEWORK,
    master: Any = None,
) -> Any:
    """Return an icon that is sharp on this screen and visible on its ground.

    A symbolic icon, an SVG that uses currentColor or sets no colour, has the colour of the text.
    An icon in one grey takes that colour only where it would vanish.

    size        The longer side in logical pixels; by default the image's own.
    color       "#rrggbb", (red, green, blue) or a name that the toolkit knows. It paints a symbolic
                icon's ink, and any other image's silhouette. CustomTkinter takes (light, dark) too.
    theme       By default that of set_theme(), or else the one that suits the text's colour.
    framework   "tkinter" (PhotoImage), "customtkinter" (CTkImage), "qt" (QIcon),
                "wx" (BitmapBundle), "pygame" (Surface) or "pil" (Image).
    master      The widget that the icon is for, whose colours count.
    """
    return _toolkit(framework, master).icon(_Icon(name, size, color, theme))


def set_theme(theme: str | None) -> None:
    """Set the default theme of get_icon(). Tk's and Qt's icons on screen change with it.

    With None, each icon takes the theme that suits its surroundings, as at the start.
    """
    _Theme.current = None if theme is None else _theme_text(theme)
    for listener in _Theme.listeners:
        listener()


def set_window_icon(
    window: Any, name: _Name, color: _IconColor = None, *, theme: str | None = None
) -> None:
    """Give a window an icon in every size. For pygame, the window is the display's surface."""
    toolkit = _toolkit_of(window)
    styled = _Icon(name, None, color, theme).styled(toolkit, is_on_ground=False)
    _leave_pythons_taskbar_group()
    toolkit.set_window_icon(window, styled.window_pictures(toolkit))
