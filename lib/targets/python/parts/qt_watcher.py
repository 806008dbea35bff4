"""Holding on to a Qt object, and hearing of its events."""

from __future__ import annotations

import atexit
from typing import Any

from .binding import _update_bindings
from .state import _STATE

_QT_PAINT_EVENT = 12
# Show, PaletteChange, Polish, StyleChange, ScreenChangeInternal and DevicePixelRatioChange
_QT_RESTYLING_EVENTS = (17, 39, 75, 100, 216, 222)


def _qt_watcher(core: Any, widget: Any) -> Any:
    """Python's object for a widget that Qt has made may go away, so a child stands for it."""
    own = [child for child in widget.children() if hasattr(child, "_icon_bindings")]
    return own[0] if own else _STATE.once((core, "watcher"), _qt_watcher_class, core)(widget)


def _qt_watcher_class(core: Any) -> Any:
    base: Any = core.QObject
    alive: dict[int, Any] = {}

    @atexit.register
    def disconnect() -> None:
        """PyQt may crash if it has to call Python while it deletes the widgets at exit."""
        for watcher in [*alive.values()]:
            try:
                watcher.destroyed.disconnect()
                watcher.parent().removeEventFilter(watcher)
            except (AttributeError, RuntimeError, TypeError):  # it is deleted or detached already
                pass

    class Watcher(base):  # type: ignore[misc]
        def __init__(self, widget: Any) -> None:
            super().__init__(widget)
            key = id(self)
            alive[key] = self
            self._icon_bindings: dict[object, object] = {}
            self.row_colors: dict[object, object] = {}  # those found while a list is painted
            self.destroyed.connect(lambda *_: alive.pop(key, None))

        def eventFilter(self, widget: Any, event: Any) -> bool:
            kind = getattr(event.type(), "value", event.type())
            if kind == _QT_PAINT_EVENT:
                self.row_colors.clear()
            elif kind in _QT_RESTYLING_EVENTS:
                _update_bindings(self)
            return False

    return Watcher
