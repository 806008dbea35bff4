"""set_icon() in Tk and ttk."""

from __future__ import annotations

from typing import Any, Callable

from .binding import (
    _bindings_of,
    _has_no_items,
    _IconBinding,
    _no_such_item,
    _takes_no_icon,
    _update_bindings,
)
from .icon import _Icon
from .tk import _Tk
from .tk_cache import _tk_cache


class _TkBinding(_IconBinding):
    # The bindings for items, by the Tcl command that makes their widget.
    for_items: dict[str, type[_TkBinding]] = {}

    def __init__(self, toolkit: Any, widget: Any, key: Any) -> None:
        super().__init__(toolkit, widget, key)
        self.widget, toolkit.is_cached = widget, False
        self.images: object = None  # those that show
        self.held: dict[object, object] = {}  # those of the icon's other frames and states
        _tk_cache(toolkit.root).listeners.add(self)
        self.listen("Icon", ("<Destroy>",), _drop_bindings)

    def listen(self, name: str, sequences: tuple[str, ...], call: Callable[[Any], None]) -> None:
        """A tag of our own is not lost when the program binds the event too."""
        root, tag = self.toolkit.root, f"{name}{id(_TkBinding)}"
        for sequence in sequences:
            if not root.bind_class(tag, sequence):
                root.bind_class(tag, sequence, lambda event: call(event.widget))
        if tag not in self.widget.bindtags():
            self.widget.bindtags((*self.widget.bindtags(), tag))

    def bind(self, icon: _Icon) -> None:
        self.held.clear()
        super().bind(icon)

    def update(self) -> None:
        if self.key is None or self.is_showing():
            super().update()
        elif self in _bindings_of(self.widget, self.key):  # the item is gone, or has another image
            del self.widget._icon_bindings[self.key][type(self)]

    @classmethod
    def of(cls, toolkit: Any, widget: Any, item: Any) -> _IconBinding:
        if item is None:
            return _TkWidgetBinding.stored(toolkit, widget, widget)
        kind = cls.for_items.get(getattr(widget, "widgetName", ""))
        if kind is None:
            raise _has_no_items(widget)
        try:
            return kind.of_item(toolkit, widget, item)
        except toolkit.tk.TclError:
            raise _no_such_item(widget, item) from None

    @classmethod
    def of_item(cls, toolkit: Any, widget: Any, item: Any) -> _IconBinding:
        """Return an item's binding, by a key that stays when the item moves."""
        raise NotImplementedError

    def call(self, *words: object) -> Any:
        return self.widget.tk.call(self.widget, *words)

    def get(self, option: str) -> Any:
        return self.call("cget", option)

    def image_name(self) -> str:
        try:
            return str(self.widget.tk.splitlist(self.get("-image"))[0])
        except (IndexError, self.toolkit.tk.TclError):
            return ""

    def is_showing(self) -> bool:
        return bool(self.image_name() == self.shown)

    def beside_text(self, *options: str) -> tuple[str, ...]:
        """Return the option that keeps a first image from hiding the text, if it would."""
        has_text = any(str(self.get(option)) for option in options)
        if has_text and not self.is_showing() and str(self.get("-compound")) in ("", "none"):
            return "-compound", "left"
        return ()

    def later(self, milliseconds: int, call: Callable[[], None]) -> None:
        _tk_later(self.toolkit.root, milliseconds, call)


class _TkWidgetBinding(_TkBinding):
    def __init__(self, toolkit: Any, widget: Any, key: Any) -> None:
        self.options = widget.keys()
        if "image" not in self.options:
            raise _takes_no_icon(widget)
        super().__init__(toolkit, widget, key)
        if "activebackground" in self.options:
            # A classic widget has one image for all states. Its class sets the state before this.
            sequences = ("<Enter>", "<Leave>", "<ButtonPress>", "<ButtonRelease>")
            self.listen("IconState", sequences, _update_bindings)

    def has_checked_state(self) -> bool:
        return "selectimage" in self.options or "style" in self.options

    def get(self, option: str) -> Any:
        return self.call("cget", option) if option[1:] in self.options else ""

    def show(self, icon: _Icon) -> None:
        toolkit, options = self.toolkit, {}
        state = "active" if str(self.get("-state")) == "active" else ""
        if "style" in self.options:
            options["image"] = toolkit.ttk_icon(icon)
        else:
            options["image"] = toolkit.icon_in(icon, state)
            if "selectimage" in self.options:
                options["selectimage"] = toolkit.icon_in(icon.on, state) if icon.on else ""
        if self.beside_text("-text", "-textvariable"):
            options["compound"] = "left"
        self.widget.configure(**options)
        self.images = self.held[icon.frame, state] = options
        self.shown = self.image_name()


def _drop_bindings(widget: object) -> None:
    """The garbage collector would free their images later, and perhaps in another thread."""
    getattr(widget, "_icon_bindings", {}).clear()


def _tk_later(root: Any, milliseconds: int, call: Callable[[], None]) -> None:
    """Like after(), which would report an error if the root is destroyed before its time."""

    def once() -> None:
        root.deletecommand(name)
        call()

    name = root.register(once)
    root.tk.call("after", milliseconds, f"catch {name}")


_Tk.binding = _TkBinding
