"""tkinter."""

from __future__ import annotations

import sys
from typing import Any

from .arguments import _Transforms
from .files import _ico_file, _temporary_file
from .hints import _IconColor, _Levels, _Name, _Side
from .icon import _Icon
from .imports import _imported
from .index import _File, _index
from .pixels import _Pixels
from .place import _OF_PROGRAM, _OF_WIDGET, _is_light, _luma, _Place
from .png_pixels import _png_pixels
from .state import _STATE
from .tk_cache import _tk_cache
from .tk_icon import _TkIcon
from .toolkit import _optional_pillow, _Toolkit

# The states that a style may give other colours, in the order in which ttk tries them.
_TTK_STATES = ("selected pressed", "selected active", "selected", "pressed", "active", "hover")


def get_ttk_icon(
    name: _Name,
    size: _Side = None,
    color: _IconColor = None,
    *,
    theme: str | None = None,
    master: Any = None,
    on: _Name | None = None,
) -> tuple[Any, ...]:
    """get_icon() for a ttk widget's image option, with a faded picture for the disabled state.

    With master, it has a picture for each state in which that has other colours.
    on is the icon of the selected state.
    """
    return _Tk(master).ttk_icon(_Icon(name, size, color, theme, on))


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
        unscattered = _STATE.extras.get("unscattered")
        return self.load(unscattered(data, self.root.tk) if unscattered else data)

    def blank(self, size: tuple[int, int]) -> Any:
        return self.tk.PhotoImage(master=self.root, width=size[0], height=size[1])

    def draw(self, canvas: Any, image: Any, place: tuple[int, int], blend: bool) -> None:
        rule = "overlay" if blend else "set"
        self.root.tk.call(canvas, "copy", image, "-to", *place, "-compositingrule", rule)

    def pixels(self, image: Any) -> _Pixels:
        return _png_pixels(self.root.tk.call(image, "data", "-format", "png"))

    def helper(self, file: _File, resizes: bool, transforms: _Transforms) -> _Toolkit | None:
        helper, is_slow = super().helper(file, resizes, transforms), _STATE.extras.get("slow in Tk")
        return helper or (_optional_pillow() if is_slow and is_slow(file) else None)

    def frames(
        self,
        files: list[_File],
        size: tuple[int, int] | None,
        transforms: _Transforms,
        limit: int | None,
    ) -> list[tuple[Any, int]]:
        make = super().frames
        look = (*files, size, *transforms.in_effect().items(), limit)
        cache = _tk_cache(self.root)
        return cache.get(files[0].name, look, lambda: make(files, size, transforms, limit))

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
        """Return a widget's text and ground, and whether somebody has set the text's colour."""
        tcl = self.root.tk
        is_active = state == "active" and self.option(widget, "-activebackground")
        prefix = "-active" if is_active else "-"
        options = (prefix + "foreground", prefix + "background")
        text, ground = (self.named_color(self.option(widget, option)) for option in options)
        try:
            tcl.call(widget, "instate", "disabled")
        except self.tk.TclError:  # it is not of ttk
            usual = text and str(tcl.splitlist(tcl.call(widget, "configure", options[0]))[3])
            return text, ground, bool(usual) and text != self.named_color(str(usual))
        style = self.option(widget, "-style") or str(tcl.call("winfo", "class", widget))
        text = text or self.style_color(style, "-foreground", state)
        ground = ground or self.style_color(style, "-background", state)
        return text, ground, text != self.style_color(".", "-foreground")

    def place(self, state: str = "") -> _Place:
        widget = self.widget or "."
        if widget == "." or not self.root.tk.call("winfo", "exists", widget):
            # Many a dark theme of ttk leaves the root light.
            grounds = (self.colors(".", "")[1], self.style_color(".", "-background"))
            darker = min(filter(None, grounds), key=_luma, default=None)
            return _Place(None, darker, has_widget=self.widget == ".")
        text, ground, is_text_set = self.colors(widget, "" if state == "disabled" else state)
        if state == "disabled":  # the picture is faded, so it needs a whole ink
            greyed = self.colors(widget, state)[1]
            text, ground = text if greyed == ground else None, greyed
        is_own = text or ground and not _is_light(ground)
        return _Place(text, ground, is_text_set, True, _OF_WIDGET if is_own else _OF_PROGRAM)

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
        _STATE.followers().add(cache)
        look = (_index(), icon.resolved(self).key(), self.widget, self.scale(), state)
        # One that the cache has let go of lives on while the program holds it.
        photo = cache.followers.by_key.get(look)
        if photo is None:
            photo = cache.followers.by_key.setdefault(look, _TkIcon(icon, self, state).photo())
        else:
            photo.update()
        return cache.get((icon.name, not self.widget), look, lambda: [(photo, 0)])[0][0]

    def ttk_icon(self, icon: _Icon) -> tuple[Any, ...]:
        spec = [self.icon(icon), "disabled", self.icon_in(icon, "disabled")]
        if icon.on:
            spec[1:1] = ["disabled selected", self.icon_in(icon.on, "disabled")]
        looks = {icon.styled(self, self.place(state)).key for state in ("", *_TTK_STATES)}
        for state in _TTK_STATES if len(looks) > 1 else ("selected",) if icon.on else ():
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
