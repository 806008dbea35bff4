"""set_icon() in Tk and ttk."""

from __future__ import annotations

from typing import Any, Callable

from .binding import _IconBinding, _takes_no_icon, _update_bindings
from .icon import _Icon
from .tk import _Tk
from .tk_cache import _tk_cache


class _TkBinding(_IconBinding):
    def __init__(self, toolkit: Any, widget: Any) -> None:
        super().__init__(toolkit, widget)
        self.widget, self.options = widget, widget.keys()
        if "image" not in self.options:
            raise _takes_no_icon(widget)
        _tk_cache(toolkit.root).listeners.add(self)
        if "activebackground" in self.options:
            # A classic widget has one image for all states. Its class sets the state before this.
            tag = f"Icon{id(_TkBinding)}"
            for sequence in ("<Enter>", "<Leave>", "<ButtonPress>", "<ButtonRelease>"):
                if not toolkit.root.bind_class(tag, sequence):
                    toolkit.root.bind_class(tag, sequence, lambda e: _update_bindings(e.widget))
            widget.bindtags((*widget.bindtags(), tag))

    def has_checked_state(self) -> bool:
        return "selectimage" in self.options or "style" in self.options

    def option(self, name: str) -> str:
        return str(self.toolkit.option(self.toolkit.widget, f"-{name}"))

    def show(self, icon: _Icon) -> None:
        toolkit, options = self.toolkit, {}
        if "style" in self.options:
            options["image"] = toolkit.ttk_icon(icon)
        else:
            state = "active" if self.option("state") == "active" else ""
            options["image"] = toolkit.icon_in(icon, state)
            if "selectimage" in self.options:
                options["selectimage"] = toolkit.icon_in(icon.on, state) if icon.on else ""
        has_text = self.option("text") or self.option("textvariable")
        if has_text and self.shown is None and self.option("compound") in ("", "none"):
            options["compound"] = "left"
        self.widget.configure(**options)
        self.shown = self.image_name()

    def image_name(self) -> str:
        tcl = self.widget.tk
        try:
            return str(tcl.splitlist(tcl.call(self.widget, "cget", "-image"))[0])
        except (IndexError, self.toolkit.tk.TclError):
            return ""

    def is_showing(self) -> bool:
        return bool(self.image_name() == self.shown)

    def later(self, milliseconds: int, call: Callable[[], None]) -> None:
        _tk_later(self.toolkit.root, milliseconds, call)


def _tk_later(root: Any, milliseconds: int, call: Callable[[], None]) -> None:
    """Like after(), which would report an error if the root is destroyed before its time."""

    def once() -> None:
        root.deletecommand(name)
        call()

    name = root.register(once)
    root.tk.call("after", milliseconds, f"catch {name}")


_Tk.binding = _TkBinding
