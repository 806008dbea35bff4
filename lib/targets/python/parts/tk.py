"""tkinter."""

from __future__ import annotations

import sys
from typing import Any

from .arguments import _color_levels, _Transforms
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
# Those of a dialog's default button, in a window that is in front.
_TTK_DEFAULT_STATES = tuple(f"alternate !background {each}" for each in ("pressed", "active", ""))


class _Tk(_Toolkit):
    package_names = ("tkinter",)
    formats = ("png", "gif")

    def __init__(self, master: Any) -> None:
        self.tk = _imported("tkinter")
        self.root = self.tk._default_root if master is None else master._root()
        if self.root is None:
            raise RuntimeError("Create the root window, tkinter.Tk(), before asking for an image.")
        self.widget = None if master is None else str(master)
        self.is_cached = True  # a binding holds its pictures itself
        self.item_colors: dict[str, str] = {}  # by option, those that a row or an entry has itself

    def for_item(self, colors: dict[str, str]) -> _Tk:
        toolkit = _Tk.__new__(_Tk)
        vars(toolkit).update(vars(self), item_colors={x: y for x, y in colors.items() if y})
        return toolkit

    def key(self) -> tuple[object, ...]:
        return self.widget, self.scale(), *self.item_colors.items()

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

    def replace(self, photo: Any, image: Any) -> None:
        """Give a PhotoImage the size and the pixels of another."""
        self.root.tk.call(photo, "configure", "-width", image.width(), "-height", image.height())
        self.draw(photo, image, (0, 0), False)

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
            if not name or len(name) == 7 and name[0] == "#":  # Tk would ask the X server
                return _color_levels(name)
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
        # An active widget is under the pointer, and so is a pressed one.
        states = state + " active hover" * ("pressed" in state or "active" in state)
        name = self.root.tk.call("ttk::style", "lookup", style, option, states)
        return self.named_color(str(name))

    def colors(self, widget: str, state: str) -> tuple[_Levels | None, _Levels | None, bool]:
        """Return a widget's text and background, and whether somebody has set the text's colour."""
        tcl = self.root.tk
        kind = str(tcl.call("winfo", "class", widget))
        is_active = state == "active" and self.option(widget, "-activebackground")
        prefix = "-active" if is_active else "-"
        options = (prefix + "foreground", prefix + "background")
        # The selection's colours win over those of a row's tags.
        own = {} if "selected" in state else self.item_colors
        text, background = (self.named_color(own.get(x) or self.option(widget, x)) for x in options)
        try:
            tcl.call(widget, "instate", "disabled")
        except self.tk.TclError:  # it is not of ttk
            usual = text and str(tcl.splitlist(tcl.call(widget, "configure", options[0]))[3])
            is_set = bool(usual) and text != self.named_color(str(usual))
            # macOS draws these itself. A menu's default colours only stand for the system's.
            if kind in ("Button", "Menubutton", "Menu") and self.is_aqua():
                is_system = kind == "Menu" and not is_set
                return self.named_color("systemTextColor") if is_system else text, None, is_set
            return text, background, is_set
        style = self.option(widget, "-style") or kind
        style += ".Tab" if kind == "TNotebook" else ""
        text = text or self.style_color(style, "-foreground", state)
        background = background or self.style_color(style, "-background", state)
        if style.endswith(("TButton", "TMenubutton", ".Tab")) and self.has_native_theme():
            background = None
        return text, background, text != self.style_color(".", "-foreground")

    def has_native_theme(self) -> bool:
        """Return whether the system draws ttk's buttons and tabs, whatever their background."""
        return str(self.root.tk.call("ttk::style", "theme", "use")) in ("vista", "xpnative", "aqua")

    def widget_colors(self, state: str = "") -> _WidgetColors:
        widget = self.widget or "."
        if widget == "." or not self.root.tk.call("winfo", "exists", widget):
            # Many a dark theme of ttk leaves the root light.
            backgrounds = (self.colors(".", "")[1], self.style_color(".", "-background"))
            darker = min(filter(None, backgrounds), key=_luma, default=None)
            return _WidgetColors(None, darker, has_widget=self.widget == ".")
        text, background, is_text_set = self.colors(widget, "" if state == "disabled" else state)
        if state == "disabled":  # the picture is faded, so it needs a whole ink
            grey_text, greyed, _ = self.colors(widget, state)
            # Text that is as dark as the background was meant for a picture that a theme draws.
            is_lost = text and greyed and text != grey_text and _is_light(text) == _is_light(greyed)
            text, background = text if greyed == background and not is_lost else None, greyed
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
        key = (icon.resolved(self).key(), self.key(), state)
        # One that the cache has let go of lives on while the program holds it.
        photo = cache.listeners.by_key.get(key)
        if photo is None:
            photo = cache.listeners.by_key.setdefault(key, _TkIcon(icon, self, state).photo())
        else:
            photo.update()
        if not self.is_cached:
            return photo
        return cache.get((icon.name, not self.widget), key, lambda: [(photo, 0)])[0][0]

    def ttk_icon(self, icon: _Icon, states: tuple[str, ...] = ()) -> tuple[Any, ...]:
        spec = [self.icon(icon), "disabled", self.icon_in(icon, "disabled")]
        if icon.on:
            spec[1:1] = ["disabled selected", self.icon_in(icon.on, "disabled")]
        for state in states or self.ttk_states(icon):
            shown = icon.on if icon.on and "selected" in state else icon
            spec += [state, self.icon_in(shown, state)]
        return tuple(spec)

    def ttk_states(self, icon: _Icon) -> tuple[str, ...]:
        """Return the states that need pictures of their own."""

        def differ(*states: str) -> bool:
            return len({icon.styled(self, self.widget_colors(x)).key for x in ("", *states)}) > 1

        if differ("alternate"):
            return _TTK_STATES[:3] + _TTK_DEFAULT_STATES + _TTK_STATES[3:]
        return _TTK_STATES if differ(*_TTK_STATES) else ("selected",) * bool(icon.on)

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
        window.wm_iconbitmap(path)  # this also keeps CustomTkinter's root from setting its own
        window._has_own_icon = True
        if "customtkinter" in sys.modules:
            _STATE.once("CTkToplevel", _keep_icons_of, sys.modules["customtkinter"].CTkToplevel)


def _keep_icons_of(toplevel: Any) -> None:
    """On Windows each CTkToplevel sets CustomTkinter's icon after 200 ms, and 5.2 always does."""
    set_icon = toplevel.iconbitmap

    def iconbitmap(window: Any, bitmap: object = None, default: object = None) -> Any:
        is_ours = any(hasattr(each, "_has_own_icon") for each in (window, window._root()))
        if is_ours and str(bitmap).endswith("CustomTkinter_icon_Windows.ico"):
            return None
        return set_icon(window, bitmap, default)

    toplevel.iconbitmap = iconbitmap


_STATE.toolkits["tkinter"] = _Tk
