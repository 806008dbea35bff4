"""A widget that set_icon() has given an icon."""

from __future__ import annotations

from typing import Any, Callable

from .icon import _Icon
from .state import _STATE
from .toolkit import _toolkit_of


class _Wearer:
    """Keeps a widget's icon right. The owner of its slot holds this object."""

    def __init__(self, toolkit: Any) -> None:
        self.toolkit = toolkit
        self.shown: Any = None  # what tells our picture from one that the program has set since
        self.calls = 0

    @staticmethod
    def slot(toolkit: Any, widget: Any) -> tuple[Any, object]:
        """Return an object that lives as long as a widget does, and the widget's key in it."""
        return widget, None

    def wear(self, icon: _Icon) -> None:
        if icon.on and not self.has_checked_state():
            raise TypeError("on= is the icon of the checked state, which this widget has not.")
        self.show(icon)
        self.icon, self.calls = icon, self.calls + 1
        if "player" in _STATE.extras:
            _STATE.extras["player"](self)

    def update(self) -> None:
        if self.calls and self.is_wearing():
            self.show(self.icon)

    def has_checked_state(self) -> bool:
        return False

    def show(self, icon: _Icon) -> None:
        raise NotImplementedError

    def is_wearing(self) -> bool:
        """Return whether the widget exists, and has our picture."""
        raise NotImplementedError

    def later(self, milliseconds: int, call: Callable[[], None]) -> None:
        raise NotImplementedError


def _wearer_of(widget: Any) -> _Wearer:
    toolkit = _toolkit_of(widget)
    make: Any = _STATE.extras.get(f"{type(toolkit).__name__} wearer")
    if make is None:
        advice = "If the code's toolkit is new, run 'gui-image-studio generate --used-in' again."
        raise TypeError(f"This module has no set_icon() for {widget!r}. {advice}")
    owner, key = make.slot(toolkit, widget)
    # Other modules of ours use the same name, so that one's set_icon() ends another's animation.
    wearers: dict[object, Any] = vars(owner).setdefault("_icon_wearers", {})
    if type(wearers.get(key)) is not make:
        if key in wearers:
            wearers[key].calls = 0
        wearers[key] = make(toolkit, widget)
    wearer: _Wearer = wearers[key]
    wearer.toolkit = toolkit  # a menu's item may have the number of one that is gone
    return wearer


def _takes_no_icon(widget: object) -> TypeError:
    return TypeError(f"set_icon() takes a button, a label or an action, not {widget!r}.")
