"""set_icon() for Qt's tabs and rows."""

from __future__ import annotations

from typing import Any, Callable

from .binding import _has_no_items, _IconBinding, _no_such_item
from .icon import _Icon
from .qt_watcher import _qt_watcher

# By an item's class, its method that gives its view.
_QT_VIEWS = {
    "QListWidgetItem": "listWidget",
    "QTreeWidgetItem": "treeWidget",
    "QTableWidgetItem": "tableWidget",
    "QStandardItem": "",
}


class _QtItemBinding(_IconBinding):
    """Qt moves and deletes items without telling Python, so this never keeps one. It lives while
    its QIcon does, and an animation changes that icon in place.
    """

    def __init__(self, toolkit: Any, widget: Any, key: Any) -> None:
        super().__init__(toolkit, widget, key)
        widgets, self.target = toolkit.widgets, widget
        if isinstance(widget, (widgets.QTabWidget, widgets.QTabBar)):
            if not isinstance(key, int):  # it is the tab's page
                self.key = widget.indexOf(key) if isinstance(key, widgets.QWidget) else -1
            if not 0 <= self.key < widget.count():
                raise _no_such_item(widget, key)
            self.kind, view = "tab", widget.tabBar() if hasattr(widget, "tabBar") else widget
        else:
            self.kind, toolkit.is_row = _qt_item_class(widget), True
            if not self.kind or key is not None and self.kind != "QTreeWidgetItem":
                raise _has_no_items(widget)
            view = getattr(widget, _QT_VIEWS[self.kind], lambda: None)()
        toolkit.master = None if view is None else _qt_watcher(toolkit.core, view).parent

    def has_checked_state(self) -> bool:
        """Qt shows that icon for the selected tab, and for a row of a tree that is expanded."""
        return self.kind not in ("QListWidgetItem", "QTableWidgetItem")

    def show(self, icon: _Icon) -> None:
        toolkit, target = self.toolkit, self.target
        if target is None:
            self.shown.show(icon)
            views = toolkit.app.allWidgets() if toolkit.master is None else [toolkit.master()]
            for view in views:
                if view.inherits("QAbstractItemView") or self.kind == "tab":
                    (view if self.kind == "tab" else view.viewport()).update()
            return
        self.target, self.shown = None, toolkit.engine(icon)
        picture = toolkit.gui.QIcon(self.shown)
        toolkit.icon_key = picture.cacheKey()
        if icon.size and toolkit.master:
            toolkit.master().setIconSize(toolkit.core.QSize(round(icon.size), round(icon.size)))
        if self.kind == "tab":
            target.setTabIcon(self.key, picture)
        elif self.kind == "QTreeWidgetItem":
            target.setIcon(self.key or 0, picture)
        else:
            target.setIcon(picture)

    def is_showing(self) -> bool:
        try:
            return bool(self.shown.exists() and (not self.toolkit.master or self.toolkit.master()))
        except RuntimeError:  # Qt has deleted the view
            return False

    def later(self, milliseconds: int, call: Callable[[], None]) -> None:
        self.toolkit.core.QTimer.singleShot(milliseconds, call)


def _qt_item_class(item: object) -> str:
    return next((kind.__name__ for kind in type(item).__mro__ if kind.__name__ in _QT_VIEWS), "")
