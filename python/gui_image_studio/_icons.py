"""A generated module's icon functions, for any stock icon and with no build step.

Each takes what the function of that name in a module takes. To ship a program, run
`gui-image-studio generate --used-in .` and import embedded_images in place of this package.
"""

from __future__ import annotations

from ._icon_sources import framework_of, set_every_theme, source_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    import os
    from typing import Any, Union

    Name = Union[str, os.PathLike[str]]
    # A colour may be a toolkit's own object, a size a QSize, and an icon is of its toolkit's type.
    Color = Any
    Size = Any
    Widget = Any
    Icon = Any

__all__ = [
    "get_bytes",
    "get_data_url",
    "get_icon",
    "get_path",
    "get_ttk_icon",
    "set_icon",
    "set_theme",
    "set_window_icon",
]


def get_icon(
    name: Name,
    size: Size = None,
    color: Color = None,
    *,
    theme: str | None = None,
    framework: str | None = None,
    master: Widget = None,
    on: Name | None = None,
    resample: str | None = None,
) -> Icon:
    """Return an icon that is sharp on this screen and visible on its ground.

    The framework is by default that of master, or else the one that is running.
    """
    options = _given(theme=theme, master=master, on=on, resample=resample)
    images = source_of("get_icon", name, size, on)
    framework = framework or framework_of(master)
    return images.get_icon(name, size, color, framework=framework, **options)


def get_ttk_icon(
    name: Name,
    size: Size = None,
    color: Color = None,
    *,
    theme: str | None = None,
    master: Widget = None,
    on: Name | None = None,
) -> tuple[Icon, ...]:
    """get_icon() for a ttk widget's image option, with a picture for each state."""
    options = _given(theme=theme, master=master, on=on)
    images = source_of("get_ttk_icon", name, size, on)
    return tuple(images.get_ttk_icon(name, size, color, **options))


def set_icon(
    widget: Widget, name: Name, size: Size = None, color: Color = None, *, on: Name | None = None
) -> None:
    """Give an icon to a button, a label or an action. It follows the widget's states and theme."""
    source_of("set_icon", name, size, on).set_icon(widget, name, size, color, on=on)


def set_theme(theme: str | None) -> None:
    """Set the theme of all icons. With None, each takes the one that suits its surroundings."""
    set_every_theme(theme)


def set_window_icon(
    window: Widget, name: Name, color: Color = None, *, theme: str | None = None
) -> None:
    """Give a window an icon in every size."""
    source_of("set_window_icon", name).set_window_icon(window, name, color, **_given(theme=theme))


def get_bytes(
    name: Name, theme: str = "default", *, size: Size = None, color: Color = None
) -> bytes:
    """Return an icon as a PNG, or a file of the program's module."""
    options = _given(size=size, color=color)
    return bytes(source_of("get_bytes", name, size).get_bytes(name, theme, **options))


def get_path(name: Name, theme: str = "default", *, size: Size = None, color: Color = None) -> str:
    """Return the path of a file that holds what get_bytes() gives, and goes away at exit."""
    options = _given(size=size, color=color)
    return str(source_of("get_path", name, size).get_path(name, theme, **options))


def get_data_url(
    name: Name, theme: str = "default", *, size: Size = None, color: Color = None
) -> str:
    """Return what get_bytes() gives as a "data:" URL."""
    images = source_of("get_data_url", name, size)
    return str(images.get_data_url(name, theme, size=size, color=color))


def _given(**options: object) -> dict[str, object]:
    """Leave out what is not set, as the module of an older version may not take it."""
    return {key: value for key, value in options.items() if value is not None}
