"""set_icon() in wxPython."""

from __future__ import annotations

from typing import Any, Callable

from .binding import _IconBinding, _takes_no_icon
from .icon import _Icon
from .state import _STATE
from .wx import _Wx


class _WxBinding(_IconBinding):
    """The owner is the menu of an item, the bar of a tool, or else the window itself."""

    def __init__(self, toolkit: Any, widget: Any) -> None:
        super().__init__(toolkit, widget)
        wx, owner = toolkit.wx, toolkit.owner()
        if not hasattr(widget, "SetBitmap") and not isinstance(widget, wx.ToolBarToolBase):
            raise _takes_no_icon(widget)
        self.owner, self.id = owner, widget.GetId()
        _STATE.listeners().add(self)
        window = owner if isinstance(owner, wx.Window) else wx.GetApp().GetTopWindow()
        if window:
            window.Bind(wx.EVT_SYS_COLOUR_CHANGED, self.on_colors)

    @staticmethod
    def slot(toolkit: Any, widget: Any) -> tuple[Any, object]:
        return toolkit.owner(), widget.GetId()

    def on_colors(self, event: Any) -> None:
        event.Skip()
        self.toolkit.wx.CallAfter(self.update)

    def has_checked_state(self) -> bool:
        return isinstance(self.toolkit.master, self.toolkit.wx.ToggleButton)

    def show(self, icon: _Icon) -> None:
        toolkit, widget, owner = self.toolkit, self.toolkit.master, self.owner
        key = (widget, icon.resolved(toolkit).key(), icon.on, icon.styled(toolkit).key)
        if key == self.shown:
            return
        bundle, is_first = toolkit.icon_in(icon, ""), self.shown is None
        self.shown = key
        if isinstance(widget, toolkit.wx.ToolBarToolBase):
            owner.SetToolNormalBitmap(self.id, bundle)
            owner.SetToolDisabledBitmap(self.id, toolkit.icon_in(icon, "disabled"))
        elif isinstance(owner, toolkit.wx.Menu) and owner.FindItemById(self.id):
            # GTK takes an item's picture only as the item goes into its menu.
            position = [item.GetId() for item in owner.GetMenuItems()].index(self.id)
            is_enabled = widget.IsEnabled()
            owner.Remove(widget).SetBitmap(bundle)
            owner.Insert(position, widget).Enable(is_enabled)
        else:
            widget.SetBitmap(bundle)
        if hasattr(widget, "SetBitmapDisabled"):
            widget.SetBitmapDisabled(toolkit.icon_in(icon, "disabled"))
            widget.SetBitmapPressed(toolkit.icon_in(icon.on, "") if icon.on else bundle)
            # Windows copies the first picture for these, and keeps the copies.
            widget.SetBitmapCurrent(bundle)
            widget.SetBitmapFocus(bundle)
        if is_first and isinstance(widget, toolkit.wx.Window):
            widget.GetParent().Layout()

    def is_showing(self) -> bool:
        try:
            if self.owner is self.toolkit.master:
                return bool(self.owner.GetId())
            find = getattr(self.owner, "FindItemById", None) or self.owner.FindById
            return find(self.id) is not None
        except RuntimeError:  # wx has deleted it
            return False

    def later(self, milliseconds: int, call: Callable[[], None]) -> None:
        self.toolkit.wx.CallLater(milliseconds, call)


_Wx.binding = _WxBinding
