"""set_icon() in Qt."""

from __future__ import annotations

from typing import Any, Callable

from .binding import _IconBinding, _takes_no_icon
from .icon import _Icon
from .qt import _Qt
from .qt_items import _qt_item_class, _QtItemBinding
from .qt_tray import _qt_tray_icon
from .qt_watcher import _qt_watcher
from .state import _STATE


class _QtBinding(_IconBinding):
    """A QIcon follows its widget by itself. A label has only a pixmap, which is set anew."""

    def __init__(self, toolkit: Any, widget: Any, key: Any) -> None:
        super().__init__(toolkit, widget, key)
        self.is_label = not hasattr(widget, "icon")
        if self.is_label:
            _STATE.listeners().add(self)
            widget.installEventFilter(_qt_watcher(toolkit.core, widget))

    @classmethod
    def of(cls, toolkit: Any, widget: Any, item: Any) -> _IconBinding:
        if item is not None or _qt_item_class(widget):
            return _QtItemBinding(toolkit, widget, item)
        if not hasattr(widget, "setIcon" if hasattr(widget, "icon") else "setPixmap"):
            raise _takes_no_icon(widget)
        watcher = _qt_watcher(toolkit.core, widget)
        toolkit.master = watcher.parent
        return cls.stored(toolkit, widget, watcher)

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
            is_tray = widget.inherits("QSystemTrayIcon")
            picture = _qt_tray_icon(toolkit, icon) if is_tray else toolkit.icon(icon)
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


_Qt.binding = _QtBinding
