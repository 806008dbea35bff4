"""set_icon() in Qt."""

from __future__ import annotations

from typing import Any, Callable

from .binding import _IconBinding, _takes_no_icon, _update_bindings
from .icon import _Icon
from .qt import _Qt
from .state import _STATE

# Show, PaletteChange, Polish, StyleChange, ScreenChangeInternal and DevicePixelRatioChange
_QT_RESTYLING_EVENTS = (17, 39, 75, 100, 216, 222)


class _QtBinding(_IconBinding):
    """A QIcon follows its widget by itself. A label has only a pixmap, which is set anew."""

    def __init__(self, toolkit: Any, widget: Any) -> None:
        super().__init__(toolkit, widget)
        self.is_label = not hasattr(widget, "icon")
        if self.is_label:
            _STATE.listeners().add(self)
            widget.installEventFilter(self.slot(toolkit, widget)[0])

    @staticmethod
    def slot(toolkit: Any, widget: Any) -> tuple[Any, object]:
        """Python's object for a widget that Qt has made may go away, so a child stands for it."""
        if not hasattr(widget, "setIcon" if hasattr(widget, "icon") else "setPixmap"):
            raise _takes_no_icon(widget)
        kind = _STATE.once((toolkit.core, "watcher"), _qt_watcher_class, toolkit.core)
        own = [child for child in widget.children() if hasattr(child, "_icon_bindings")]
        watcher = own[0] if own else kind(widget)
        toolkit.master = watcher.parent
        return watcher, None

    def has_checked_state(self) -> bool:
        return hasattr(self.toolkit.master(), "isChecked")

    def show(self, icon: _Icon) -> None:
        toolkit, widget = self.toolkit, self.toolkit.master()
        # To polish it now would keep it from the rules for a name that it gets later.
        styled = icon.styled(toolkit, toolkit.widget_colors(polishes=False))
        if self.is_label:
            ratio = widget.devicePixelRatioF()
            picture = toolkit.finish(styled.image(toolkit, styled.size(ratio)))
            picture.setDevicePixelRatio(ratio)
            widget.setPixmap(picture)
        else:
            picture = toolkit.icon(icon)
            widget.setIcon(picture)
            if icon.size and hasattr(widget, "setIconSize"):
                widget.setIconSize(toolkit.core.QSize(*styled.size(1)))
        self.shown = picture.cacheKey()

    def is_showing(self) -> bool:
        try:
            widget = self.toolkit.master()
            picture = widget.pixmap() if self.is_label else widget.icon()
            return bool(picture.cacheKey() == self.shown)
        except (AttributeError, RuntimeError):  # the widget or its picture is gone
            return False

    def later(self, milliseconds: int, call: Callable[[], None]) -> None:
        self.toolkit.core.QTimer.singleShot(milliseconds, call)


def _qt_watcher_class(core: Any) -> Any:
    base: Any = core.QObject
    alive: dict[int, object] = {}

    class Watcher(base):  # type: ignore[misc]
        def __init__(self, widget: Any) -> None:
            super().__init__(widget)
            key = id(self)
            alive[key] = self
            self._icon_bindings: dict[object, object] = {}
            self.destroyed.connect(lambda *_: alive.pop(key, None))

        def eventFilter(self, widget: Any, event: Any) -> bool:
            kind = event.type()
            if getattr(kind, "value", kind) in _QT_RESTYLING_EVENTS:
                _update_bindings(self)
            return False

    return Watcher


_Qt.binding = _QtBinding
