"""A widget or an item that set_icon() has given an icon."""

from __future__ import annotations

from typing import Any, Callable

from .extensions import _EXTENSIONS
from .icon import _Icon
from .toolkit import _toolkit_of


class _IconBinding:
    """Keeps a widget's icon right. It is stored on the widget, so it is freed with the widget."""

    def __init__(self, toolkit: Any, widget: Any, key: Any = None) -> None:
        self.toolkit, self.key = toolkit, key
        self.shown: Any = None  # what tells our picture from one that the program has set since
        self.icon: _Icon | None = None  # None while it is not active

    @classmethod
    def of(cls, toolkit: Any, widget: Any, item: Any) -> _IconBinding:
        """Return the binding for a widget, or for one of its items."""
        if item is not None:
            raise _has_no_items(widget)
        return cls.stored(toolkit, widget, widget)

    @classmethod
    def stored(cls, toolkit: Any, widget: Any, owner: Any, key: Any = None) -> _IconBinding:
        """The owner lives as long as the widget does, and the key tells its items apart."""
        table = vars(owner).setdefault("_icon_bindings", {})
        # No toolkit tells of a deleted item, so they are looked for whenever the table has doubled.
        if len(table) > getattr(owner, "_icon_bindings_limit", 16):
            for old in [*table]:
                if not any(each.is_showing() for each in table[old].values()):
                    del table[old]
            owner._icon_bindings_limit = 2 * len(table) + 16
        # Each runtime that has given the widget an icon has one binding. Only the last is active.
        bindings: dict[type, _IconBinding] = table.setdefault(key, {})
        binding = bindings[cls] = bindings.get(cls) or cls(toolkit, widget, key)
        for other in bindings.values():
            if other is not binding:
                other.icon = None
        return binding

    def bind(self, icon: _Icon) -> None:
        if icon.on and not self.has_checked_state():
            advice = "This widget cannot show one. Call set_icon() again when its state changes."
            raise TypeError(f"on= is the icon of the checked state. {advice}")
        self.show(icon)
        self.icon = icon
        if _EXTENSIONS.play:
            _EXTENSIONS.play(self, icon)

    def update(self) -> None:
        if self.icon and self.is_showing():
            self.show(self.icon)

    def has_checked_state(self) -> bool:
        return False

    def show(self, icon: _Icon) -> None:
        raise NotImplementedError

    def is_showing(self) -> bool:
        """Return whether the widget exists, and has our picture."""
        raise NotImplementedError

    def later(self, milliseconds: int, call: Callable[[], None]) -> None:
        raise NotImplementedError


def _binding_of(widget: Any, item: Any) -> _IconBinding:
    if widget is None:
        raise TypeError("The widget is None. Is it the result of pack(), grid() or place()?")
    toolkit = _toolkit_of(widget)
    if toolkit.binding is None:
        advice = "If the code's toolkit is new, run 'gui-image-studio generate --used-in' again."
        raise TypeError(f"This module has no set_icon() for {widget!r}. {advice}")
    return toolkit.binding.of(toolkit, widget, item)


def _bindings_of(owner: object, key: object = None) -> list[Any]:
    return [*getattr(owner, "_icon_bindings", {}).get(key, {}).values()]


def _update_bindings(owner: object) -> None:
    for binding in _bindings_of(owner):
        binding.update()


def _takes_no_icon(widget: object) -> TypeError:
    advice = "For an item of Tk or a tab of Qt, pass item= too. Else use get_icon() or get_image()."
    return TypeError(f"set_icon() cannot put an icon on {widget!r}. {advice}")


def _has_no_items(widget: object) -> TypeError:
    advice = "Pass a row of Qt, or a tool or menu item of wx, itself. Else use get_icon()."
    return TypeError(f"set_icon() takes no item= with {widget!r}. {advice}")


def _no_such_item(widget: object, item: object) -> ValueError:
    return ValueError(f"{widget!r} has no item {item!r} that can show an icon.")
