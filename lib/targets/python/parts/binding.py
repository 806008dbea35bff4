"""A widget that set_icon() has given an icon."""

from __future__ import annotations

from typing import Any, Callable

from .extensions import _EXTENSIONS
from .icon import _Icon
from .toolkit import _toolkit_of


class _IconBinding:
    """Keeps a widget's icon right. It is stored on the widget, so it is freed with the widget."""

    def __init__(self, toolkit: Any, widget: Any) -> None:
        self.toolkit = toolkit
        self.shown: Any = None  # what tells our picture from one that the program has set since
        self.icon: _Icon | None = None  # None while it is not active

    @staticmethod
    def slot(toolkit: Any, widget: Any) -> tuple[Any, object]:
        """Return an object that lives as long as a widget does, and the widget's key in it."""
        return widget, None

    def bind(self, icon: _Icon) -> None:
        if icon.on and not self.has_checked_state():
            raise TypeError("on= is the icon of the checked state, which this widget has not.")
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


def _binding_of(widget: Any) -> _IconBinding:
    toolkit = _toolkit_of(widget)
    kind = toolkit.binding
    if kind is None:
        advice = "If the code's toolkit is new, run 'gui-image-studio generate --used-in' again."
        raise TypeError(f"This module has no set_icon() for {widget!r}. {advice}")
    owner, key = kind.slot(toolkit, widget)
    # Each runtime that has given the widget an icon has one binding here. Only the last is active.
    bindings: dict[type, _IconBinding]
    bindings = vars(owner).setdefault("_icon_bindings", {}).setdefault(key, {})
    binding = bindings[kind] = bindings.get(kind) or kind(toolkit, widget)
    for other in bindings.values():
        if other is not binding:
            other.icon = None
    binding.toolkit = toolkit  # a menu's item may have the number of one that is gone
    return binding


def _update_bindings(owner: object) -> None:
    for binding in getattr(owner, "_icon_bindings", {}).get(None, {}).values():
        binding.update()


def _takes_no_icon(widget: object) -> TypeError:
    return TypeError(f"set_icon() takes a button, a label or an action, not {widget!r}.")
