"""tkinter."""

from __future__ import annotations

import sys
from typing import Any

from .arguments import _is_light, _name_text, _Transforms
from .hints import _IconColor, _Name
from .icon import _Icon
from .imports import _imported
from .index import _File, _index
from .paths import _ico_file, _Temporary
from .pixels import _Pixels
from .png_pixels import _png_pixels
from .tk_cache import _tk_cache
from .tk_icon import _TkIcon
from .tk_scatter import _MOST_RUNS, _unscattered
from .toolkit import _TOOLKITS, _optional_pillow, _Toolkit


def get_ttk_icon(
    name: _Name,
    size: float | None = None,
    color: _IconColor = None,
    *,
    theme: str | None = None,
    master: Any = None,
) -> tuple[Any, str, Any]:
    """get_icon() for a ttk widget's image option, with a faded picture for the disabled state."""
    toolkit, icon = _Tk(master), _Icon(name, size, color, theme)
    return toolkit.icon(icon), "disabled", toolkit.icon(icon, disabled=True)


class _Tk(_Toolkit):
    package_names = ("tkinter",)
    formats = ("png", "gif")

    def __init__(self, master: Any) -> None:
        self.tk = _imported("tkinter")
        self.root = self.tk._default_root if master is None else master._root()
        if self.root is None:
            raise RuntimeError("Create the root window, tkinter.Tk(), before asking for an image.")
        self.widget = None if master is None else str(master)
        self.has_widget = master is not None

    def load(self, data: bytes) -> Any:
        return self.tk.PhotoImage(master=self.root, data=data)

    def load_whole(self, data: bytes) -> Any:
        return self.load(_unscattered(data, self.root.tk))

    def blank(self, size: tuple[int, int]) -> Any:
        return self.tk.PhotoImage(master=self.root, width=size[0], height=size[1])

    def draw(self, canvas: Any, image: Any, place: tuple[int, int], blend: bool) -> None:
        rule = "overlay" if blend else "set"
        self.root.tk.call(canvas, "copy", image, "-to", *place, "-compositingrule", rule)

    def pixels(self, image: Any) -> _Pixels:
        return _png_pixels(self.root.tk.call(image, "data", "-format", "png"))

    def helper(self, file: _File, resizes: bool, transforms: _Transforms) -> _Toolkit | None:
        helper = super().helper(file, resizes, transforms)
        # Frames are often full of scattered transparency, which Tk is slow to draw.
        if not helper and file.area() > 2 * _MOST_RUNS:
            if file.format == "gif" or b"acTL" in file.read().partition(b"IDAT")[0]:
                return _optional_pillow()
        return helper

    def frames(
        self,
        files: list[_File],
        size: tuple[int, int] | None,
        transforms: _Transforms,
        limit: int | None,
    ) -> list[tuple[Any, int]]:
        make = super().frames
        key = (*files, size, *transforms.in_effect().items(), limit)
        return _tk_cache(self.root).get(key, lambda: make(files, size, transforms, limit))

    def named_color(self, name: str) -> tuple[int, ...] | None:
        try:
            return tuple(level >> 8 for level in self.root.winfo_rgb(name))
        except self.tk.TclError:
            return None

    def option(self, widget: str, option: str) -> str:
        """Return an option's value, or "" if the widget has no such option or is gone."""
        try:
            return str(self.root.tk.call(widget, "cget", option))
        except self.tk.TclError:
            return ""

    def widget_color(self, widget: str, option: str) -> tuple[int, ...] | None:
        """Return a colour of a widget, or of its ttk style."""
        tcl = self.root.tk
        if not tcl.call("winfo", "exists", widget):
            return None
        name = self.option(widget, option)
        if not name and tcl.eval(f"catch {{{widget} instate disabled}}") == "0":  # ttk
            style = self.option(widget, "-style") or tcl.call("winfo", "class", widget)
            name = str(tcl.call("ttk::style", "lookup", style, option))
        return self.named_color(name)

    def text_color(self) -> tuple[int, ...] | None:
        color = self.widget and self.widget_color(self.widget, "-foreground")
        return (*color, 255) if color else None

    def is_dark(self) -> bool | None:
        ground = self.widget_color(self.widget or ".", "-background")
        return super().is_dark() if ground is None else not _is_light(ground)

    def scale(self) -> float:
        """Return the screen's density in quarters. macOS gives a PhotoImage no extra pixels."""
        if self.root.tk.call("tk", "windowingsystem") == "aqua":
            return 1
        return max(1, round(float(self.root.tk.call("tk", "scaling")) * 72 / 96 * 4) / 4)

    def icon(self, icon: _Icon, disabled: bool = False) -> Any:
        cache, scale = _tk_cache(self.root), self.scale()
        _TkIcon.follow(self.root, cache)
        look = (icon.size, self.color(icon.color), icon.theme, self.widget, scale, disabled)
        key = (_index(), _name_text(icon.name), *look)
        return cache.icon(key, _TkIcon(icon, self.widget, scale, disabled), self.root)

    def set_window_icon(self, window: Any, pictures: list[_Pixels]) -> None:
        window = window.winfo_toplevel()
        is_root = window is self.root
        # Tk copies the pictures. The root's become those of every window that has none.
        window.wm_iconphoto(is_root, *(self.load(picture.png()) for picture in pictures))
        if not sys.platform.startswith("win"):
            return
        path = _Temporary.file("window.ico", _ico_file(pictures))
        if is_root:
            window.wm_iconbitmap(default=path)
        # This call also keeps CustomTkinter from setting its own icon after 200 ms. In 5.2 a
        # CTkToplevel does so regardless, so ours follows it.
        window.wm_iconbitmap(path)
        if not is_root and hasattr(window, "_iconbitmap_method_called"):
            self.root.after(210, lambda: window.winfo_exists() and window.wm_iconbitmap(path))


_TOOLKITS["tkinter"] = _Tk
