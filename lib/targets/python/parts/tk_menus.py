"""set_icon() for the entry of a Tk menu."""

from __future__ import annotations

import sys
from typing import Any

from .binding import _bindings_of, _no_such_item
from .icon import _Icon
from .imports import _imported
from .tk_cache import _tk_cache
from .tk_widgets import _TkBinding


class _EntryBinding(_TkBinding):
    """An entry has one image for all states, and its index changes. So it gets a PhotoImage of its
    own, whose name is its key, and the picture of its state is copied into that.
    """

    def __init__(self, toolkit: Any, widget: Any, key: Any) -> None:
        super().__init__(toolkit, widget, key)
        self.photos = [toolkit.tk.PhotoImage(name, master=widget) for name in (key, f"{key}on")]
        self.index, self.state = 0, ""
        cache = _tk_cache(toolkit.root)
        cache.shared[key] = self
        if not toolkit.is_aqua():  # there a menu shows a copy of the image
            cache.once("menus", _follow_highlight, toolkit)

    @classmethod
    def of_item(cls, toolkit: Any, widget: Any, item: Any) -> Any:
        # Tk would read a label as a pattern, in which the backslashes of a path get lost.
        labels = _entry_values(toolkit, widget, "-label") if isinstance(item, str) else []
        index = labels.index(item) if item and item in labels else widget.index(item)
        if isinstance(item, int) and item != index:  # Tk takes the last entry for one past the end
            raise _no_such_item(widget, item)
        name = str(widget.tk.call(widget, "entrycget", f"{index}", "-image"))
        if not _bindings_of(widget, name):
            name = f"entry{widget.tk.call('info', 'cmdcount')}"
        binding: Any = cls.stored(toolkit, widget, widget, name)
        binding.index = index
        return binding

    def has_checked_state(self) -> bool:
        return self.widget.type(self.index) in ("checkbutton", "radiobutton")

    def get(self, option: str) -> Any:
        return self.call("entrycget", self.index, option)

    def is_showing(self) -> bool:
        if self.image_name() == self.key:  # it has not moved
            return True
        images = _entry_values(self.toolkit, self.widget, "-image")
        if self.key in images:
            self.index = images.index(self.key)
        return self.key in images

    def show(self, icon: _Icon) -> None:
        options = ("-foreground", "-background", "-activeforeground", "-activebackground")
        toolkit = self.toolkit.for_item({each: str(self.get(each)) for each in options})
        for photo, each in zip(self.photos, (icon, icon.on)):
            if each:
                picture = toolkit.icon_in(each, self.state)
                self.held[photo, icon.frame, self.state] = picture
                toolkit.replace(photo, picture)
        # Windows builds a menu again when an entry is configured, even while it is open.
        if self.shown != [bool(icon.on)] or toolkit.is_aqua():
            on = ("-selectimage", self.photos[1] if icon.on else "") * self.has_checked_state()
            more = (*on, *self.beside_text("-label"))
            self.call("entryconfigure", self.index, "-image", self.key, *more)
            self.shown = [bool(icon.on)]


def _entry_values(toolkit: Any, menu: object, option: str) -> list[str]:
    """Return an option of each entry. It is one call, as a menu may have hundreds."""
    script = """{m option} {
        set values {}
        catch {for {set i 0} {$i <= [$m index end] && $i == [$m index $i]} {incr i} {
            if {[catch {$m entrycget $i $option} value]} {set value ""}
            lappend values $value
        }}
        return $values
    }"""
    tcl = toolkit.root.tk
    return [*map(str, tcl.splitlist(tcl.call("apply", script, menu, option)))]


def _follow_highlight(toolkit: Any) -> None:
    """The binding is for the class, because a menu bar shows clones of the program's menus."""
    tcl, shared = toolkit.root.tk, _tk_cache(toolkit.root).shared
    is_windows = sys.platform == "win32"

    def follow(menu: str) -> None:
        if is_windows and toolkit.option(menu, "-type") == "menubar":
            return
        active = str(tcl.call(menu, "index", "active"))
        for index, name in enumerate(_entry_values(toolkit, menu, "-image")):
            binding = shared.get(name)
            state = "active" if active == str(index) else ""
            if binding and binding.state != state:
                binding.state = state
                binding.update()
                if is_windows:
                    _redraw_open_menus()

    for sequence in ("<<MenuSelect>>", "<Map>"):
        tcl.call("bind", "Menu", sequence, f"+{toolkit.root.register(follow)} %W")


def _redraw_open_menus() -> None:
    """Windows draws the entries before it tells of the highlight. "#32768" is a menu's class."""
    user, window = _imported("ctypes").windll.user32, 0
    while window := user.FindWindowExW(0, window, "#32768", None):
        user.InvalidateRect(window, None, False)


_TkBinding.for_items["menu"] = _EntryBinding
