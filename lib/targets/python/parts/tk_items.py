"""set_icon() for a notebook's tab and a Treeview's row."""

from __future__ import annotations

from typing import Any

from .icon import _Icon
from .tk_cache import _tk_cache
from .tk_widgets import _TkBinding


class _ImageSpec:
    """The pictures of an item's states. They change in place, and equal items share them."""

    def __init__(self, toolkit: Any, icon: _Icon) -> None:
        # On macOS, the selected tab has another colour while its window is not in front.
        states = ("selected background",) * toolkit.is_aqua()
        self.images = toolkit.ttk_icon(icon, (*states, "selected active", "selected", "active"))


class _TabBinding(_TkBinding):
    """The key is the path of the tab's page."""

    command = "tab"

    @classmethod
    def of_item(cls, toolkit: Any, widget: Any, item: Any) -> Any:
        widget.tab(item, "text")  # raises if there is no such tab
        return cls.stored(toolkit, widget, widget, str(widget.tabs()[widget.index(item)]))

    def has_checked_state(self) -> bool:
        return True

    def get(self, option: str) -> Any:
        return self.call(self.command, self.key, option)

    def show(self, icon: _Icon) -> None:
        self.show_with(self.toolkit, icon, *self.beside_text("-text"))

    def show_with(self, toolkit: Any, icon: _Icon, *options: str) -> None:
        key = icon.resolved(toolkit).key(), icon.on and icon.on.key(), toolkit.key()
        shared = _tk_cache(toolkit.root).shared
        spec = shared[key] = shared.get(key) or _ImageSpec(toolkit, icon)
        # Tk takes the longer to let go of a picture, the more rows show it.
        if spec is not self.images or not self.is_showing():
            self.call(self.command, self.key, "-image", spec.images, *options)
        self.images = self.held[icon.frame] = spec
        self.shown = str(spec.images[0])


class _RowBinding(_TabBinding):
    """The key is the row's iid."""

    command = "item"

    @classmethod
    def of_item(cls, toolkit: Any, widget: Any, item: Any) -> Any:
        widget.item(item, "text")  # raises if there is no such row
        # It may be a tuple of one, from selection().
        return cls.stored(toolkit, widget, widget, str(widget.tk.call("format", "%s", item)))

    def show(self, icon: _Icon) -> None:
        colors: dict[str, str] = {}
        for tag in self.widget.tk.splitlist(self.get("-tags")):
            for each in ("-foreground", "-background"):
                colors[each] = colors.get(each) or str(self.call("tag", "configure", tag, each))
        self.show_with(self.toolkit.for_item(colors), icon)


_TkBinding.for_items.update({"ttk::notebook": _TabBinding, "ttk::treeview": _RowBinding})
