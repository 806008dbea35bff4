"""The functions for icons."""

from __future__ import annotations

from typing import Any

from .api import _FRAMEWORK
from .arguments import _is_nearest, _theme_text
from .hints import _Framework, _IconColor, _Name, _Side
from .icon import _Icon, _StyledIcon
from .state import _STATE
from .toolkit import _framework_of, _toolkit, _toolkit_of
from .wearer import _wearer_of
from .windows import _leave_pythons_taskbar_group


# {overloads}
def get_icon(
    name: _Name,
    size: _Side = None,
    color: _IconColor = None,
    *,
    theme: str | None = None,
    framework: _Framework = _FRAMEWORK,
    master: Any = None,
    on: _Name | None = None,
    resample: str | None = None,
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
    on          For Qt, the icon of the checked state.
    resample    "nearest" keeps the edges of pixel art hard.
    """
    if framework == _FRAMEWORK == "tkinter" and _framework_of(master) in ("qt", "wx", "pygame"):
        framework = _framework_of(master)
    toolkit = _toolkit(framework, master)
    if on is not None and framework.lower() != "qt":
        raise TypeError("on= is for Qt's icons. Use set_icon(), or for ttk get_ttk_icon().")
    return toolkit.icon(_Icon(name, size, color, theme, on, _is_nearest(resample)))


def set_icon(
    widget: Any,
    name: _Name,
    size: _Side = None,
    color: _IconColor = None,
    *,
    on: _Name | None = None,
) -> None:
    """Give an icon to a button, a label or an action of Tk, ttk, CustomTkinter, Qt or wx.

    It has the widget's text colour in each state, and follows the theme. An animation plays until
    the next call. on is the icon of the checked state; the rest is as for get_icon().
    """
    _wearer_of(widget).wear(_Icon(name, size, color, None, on))


def set_theme(theme: str | None) -> None:
    """Set the default theme of get_icon(). The icons of Tk, Qt and set_icon() change with it.

    With None, each icon takes the theme that suits its surroundings, as at the start.
    """
    _STATE.theme = None if theme is None else _theme_text(theme)
    _STATE.followers().update()


def set_window_icon(
    window: Any, name: _Name, color: _IconColor = None, *, theme: str | None = None
) -> None:
    """Give a window an icon in every size. For pygame, the window is the display's surface."""
    toolkit, icon = _toolkit_of(window).for_windows(), _Icon(name, None, color, theme)
    styled = _StyledIcon(icon, toolkit, toolkit.place(), _STATE.theme, is_on_ground=False)
    _leave_pythons_taskbar_group()
    toolkit.set_window_icon(window, styled.window_pictures(toolkit))
