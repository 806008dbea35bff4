"""tkinter."""

from __future__ import annotations

import sys
from typing import Any

from .arguments import _Transforms
from .colors import _OF_PROGRAM, _OF_WIDGET, _is_light, _luma, _WidgetColors
from .extensions import _EXTENSIONS
from .files import _ico_file
from .hints import _Levels
from .icon import _Icon
from .imports import _imported
from .index import _File
from .pixels import _Pixels
from .png_pixels import _png_pixels
from .state import _STATE
from .temporary import _temporary_file
from .tk_cache import _tk_cache
from .tk_icon import _TkIcon
from .toolkit import _optional_pillow, _Toolkit

# The states that a style may give other colours, in the order in which ttk tries them.
_TTK_STATES = ("selected pressed", "selected active", "selected", "pressed", "active", "hover")


class _Tk(_Toolkit):
    package_names = ("tkinter",)
    formats = ("png", "gif")

    def __init__(self, master: Any) -> None:
        self.tk = _imported("tkinter")
        self.root = self.tk._default_root if master is None else master._root()
        if self.root is None:
            raise RuntimeError("Create the root window, tkinter.Tk(), before asking for an image.")
        self.widget = None if master is None else str(master)

    def load(self, data: bytes) -> Any:
        return self.tk.PhotoImage(master=self.root, data=data)

    def load_whole(self, data: bytes) -> Any:
        fix = _EXTENSIONS.fix_tk_alpha
        return self.load(fix(data, self.root.tk) if fix else data)

    def blank(self, size: tuple[int, int]) -> Any:
        return self.tk.PhotoImage(master=self.root, width=size[0], height=size[1])

    def draw(self, canvas: Any, image: Any, position: tuple[int, int], blend: bool) -> None:
        rule = "overlay" if blend else "set"
        self.root.tk.call(canvas, "copy", image, "-to", *position, "-compositingrule", rule)

    def pixels(self, image: Any) -> _Pixels:
        return _png_pixels(self.root.tk.call(image, "data", "-format", "png"))

    def helper(self, file: _File, resizes: bool, transforms: _Transforms) -> _Toolkit | None:
        helper, is_slow = super().helper(file, resizes, transforms), _EXTENSIONS.is_slow_in_tk
        return helper or (_optional_pillow() if is_slow and is_slow(file) else None)

    def frames(
        self,
        files: list[_File],
        size: tuple[int, int] | None,
        transforms: _Transforms,
        limit: int | None,
    ) -> list[tuple[Any, int]]:
        make = super().frames
        key = (*files, size, *transforms.in_effect().items(), limit)
        cache = _tk_cache(self.root)
        return cache.get(files[0].name, key, lambda: make(files, size, transforms, limit))

    def named_color(self, name: str) -> _Levels | None:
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

    def style_color(self, style: str, option: str, state: str = "") -> _Levels | None:
        # The pointer sets two states, and a pressed widget is under it.
        is_pointed = any(each in state for each in ("pressed", "active", "hover"))
        states = state + " active hover" * is_pointed
        name = self.root.tk.call("ttk::style", "lookup", style, option, states)
        return self.named_color(str(name))

    def colors(self, widget: str, state: str) -> tuple[_Levels | None, _Levels | None, bool]:
        """Return a widget's text and background, and whether somebody has set the text's colour."""
        tcl = self.root.tk
        is_active = state == "active" and self.option(widget, "-activebackground")
        prefix = "-active" if is_active else "-"
        options = (prefix + "foreground", prefix + "background")
        text, background = (self.named_color(self.option(widget, each)) for each in options)
        try:
            tcl.call(widget, "instate", "disabled")
        except self.tk.TclError:  # it is not of ttk
            usual = text and str(tcl.splitlist(tcl.call(widget, "configure", options[0]))[3])
            return text, background, bool(usual) and text != self.named_color(str(usual))
        style = self.option(widget, "-style") or str(tcl.call("winfo", "class", widget))
        text = text or self.style_color(style, "-foreground", state)
        background = background or self.style_color(style, "-background", state)
        return text, background, text != self.style_color(".", "-foreground")

    def widget_colors(self, state: str = "") -> _WidgetColors:
        widget = self.widget or "."
        if widget == "." or not self.root.tk.call("winfo", "exists", widget):
            # Many a dark theme of ttk leaves the root light.
            backgrounds = (self.colors(".", "")[1], self.style_color(".", "-background"))
            darker = min(filter(None, backgrounds), key=_luma, default=None)
            return _WidgetColors(None, darker, has_widget=self.widget == ".")
        text, background, is_text_set = self.colors(widget, "" if state == "disabled" else state)
        if state == "disabled":  # the picture is faded, so it needs a whole ink
            greyed = self.colors(widget, state)[1]
            text, background = text if greyed == background else None, greyed
        is_own = text or background and not _is_light(background)
        rank = _OF_WIDGET if is_own else _OF_PROGRAM
        return _WidgetColors(text, background, is_text_set, True, rank)

    def is_aqua(self) -> bool:
        return bool(self.root.tk.call("tk", "windowingsystem") == "aqua")

    def scale(self) -> float:
        """Return the screen's density in quarters. macOS gives a PhotoImage no extra pixels."""
        if self.is_aqua():
            return 1
        return max(1, round(float(self.root.tk.call("tk", "scaling")) * 72 / 96 * 4) / 4)

    def icon(self, icon: _Icon) -> Any:
        return self.icon_in(icon, "")

    def icon_in(self, icon: _Icon, state: str) -> Any:
        cache = _tk_cache(self.root)
        _STATE.listeners().add(cache)
        key = (icon.resolved(self).key(), self.widget, self.scale(), state)
        # One that the cache has let go of lives on while the program holds it.
        photo = cache.listeners.by_key.get(key)
        if photo is None:
            photo = cache.listeners.by_key.setdefault(key, _TkIcon(icon, self, state).photo())
        else:
            photo.update()
        return cache.get((icon.name, not self.widget), key, lambda: [(photo, 0)])[0][0]

    def ttk_icon(self, icon: _Icon) -> tuple[Any, ...]:
        spec = [self.icon(icon), "disabled", self.icon_in(icon, "disabled")]
        if icon.on:
            spec[1:1] = ["disabled selected", self.icon_in(icon.on, "disabled")]
        keys = {icon.styled(self, self.widget_colors(state)).key for state in ("", *_TTK_STATES)}
        for state in _TTK_STATES if len(keys) > 1 else ("selected",) if icon.on else ():
            shown = icon.on if icon.on and "selected" in state else icon
            spec += [state, self.icon_in(shown, state)]
        return tuple(spec)

    def set_window_icon(self, window: Any, pictures: list[_Pixels]) -> None:
        window = window.winfo_toplevel()
        is_root = window is self.root
        if not is_root and self.is_aqua():  # there it would replace the application's in the Dock
            return
        # Tk copies the pictures. The root's become those of every window that has none.
        window.wm_iconphoto(is_root, *(self.load(picture.png()) for picture in pictures))
        if not sys.platform.startswith("win"):
            return
        path = _temporary_file("window.ico", _ico_file(pictures))
        if is_root:
            window.wm_iconbitmap(default=path)
        # This call also keeps CustomTkinter from setting its own icon after 200 ms. In 5.2 a
        # CTkToplevel does so regardless, so ours follows it.
        window.wm_iconbitmap(path)
        if not is_root and hasattr(window, "_iconbitmap_method_called"):
            self.root.after(210, lambda: window.winfo_exists() and window.wm_iconbitmap(path))


_STATE.toolkits["tkinter"] = _Tk
