"""set_icon() in wxPython.

wx deletes a tool or a menu's item without telling Python, and using it then crashes the program.
So a binding holds only its bar or its menu, and looks the item up each time.
"""

from __future__ import annotations

from typing import Any, Callable, Iterator

from .binding import _binding_of, _has_no_items, _IconBinding, _takes_no_icon
from .icon import _Icon
from .state import _STATE
from .wx import _Wx


class _WxBinding(_IconBinding):
    """The toolkit's master is the bar or the menu, if the key is an ID, and else the widget."""

    def __init__(self, toolkit: Any, widget: Any, key: Any) -> None:
        super().__init__(toolkit, widget, key)
        self.target: Any = None  # the widget or the item, only while it is known to exist
        self.bundles: dict[object, Any] = {}  # those of an animation's frames
        self.shown_key: object = None
        _STATE.listeners().add(self)

    @classmethod
    def of(cls, toolkit: Any, widget: Any, item: Any) -> _IconBinding:
        wx, owner = toolkit.wx, toolkit.owner()
        if item is not None:
            raise _has_no_items(widget)
        is_item = isinstance(widget, (wx.MenuItem, wx.ToolBarToolBase))
        setter = getattr(widget, "SetBitmap", None) if isinstance(widget, wx.Window) else None
        # The widgets of wx.lib take no BitmapBundle.
        if not is_item and (not setter or str(setter.__module__).startswith("wx.lib.")):
            raise _takes_no_icon(widget)
        has_no_menu = isinstance(owner, wx.MenuItem)
        toolkit.master = owner = wx.Menu() if has_no_menu else owner
        if not hasattr(owner, "_icon_bindings"):
            _watch_in_wx(wx, owner)
        binding: Any = cls.stored(toolkit, widget, owner, widget.Id if is_item else None)
        if has_no_menu:
            wx.CallAfter(binding.hand_over)
        binding.target = widget
        binding.bundles.clear()
        return binding  # type: ignore[no-any-return]

    def hand_over(self) -> None:
        """An item that was in no menu is in one by now, which then holds its binding."""
        item = self.find()
        if item is not None and self.icon:
            _binding_of(item, None).bind(self.icon)

    def has_checked_state(self) -> bool:
        return isinstance(self.target, self.toolkit.wx.ToggleButton)

    def candidates(self) -> Iterator[Any]:
        wx, owner = self.toolkit.wx, self.toolkit.master
        if not isinstance(owner, wx.Menu):
            yield owner if self.key is None else owner.FindById(self.key)
            return
        yield from (each for each in owner.GetMenuItems() if each.Id == self.key)
        # The item may have gone into a menu since.
        bars = (getattr(window, "MenuBar", None) for window in wx.GetTopLevelWindows())
        yield from (bar.FindItemById(self.key) for bar in bars if bar)

    def find(self) -> Any:
        """The program may have given the ID to a new item, which has another picture."""
        try:
            found = (each for each in self.candidates() if each is not None)
            return next((each for each in found if _wx_bitmap(each).IsSameAs(self.shown)), None)
        except (RuntimeError, TypeError):  # wx has deleted the owner, or nothing is shown yet
            return None

    def is_showing(self) -> bool:
        return self.find() is not None

    def bind(self, icon: _Icon) -> None:
        try:
            super().bind(icon)
        finally:
            self.target = None

    def show(self, icon: _Icon) -> None:
        toolkit, wx = self.toolkit, self.toolkit.wx
        target = self.find() if self.target is None else self.target
        styled, on = icon.resolved(toolkit).styled(toolkit), icon.on and icon.on.styled(toolkit)
        key = styled.key, on and on.key
        if key not in self.bundles:
            # Windows wants all bitmaps of a button in one size.
            normal, disabled = (toolkit.bundle(styled, each, on) for each in (False, True))
            pressed = toolkit.bundle(on, False, styled) if on else normal
            self.bundles[key] = normal, disabled, pressed
        elif self.target is None and key == self.shown_key:
            return
        bundle, disabled, pressed = self.bundles[key]
        if isinstance(target, wx.ToolBarToolBase):
            _set_tool_bitmaps(toolkit.master, target, bundle, disabled)
        elif isinstance(target, wx.MenuItem):
            _set_item_bitmap(wx, target, bundle)
        else:
            target.SetBitmap(bundle)
        if hasattr(target, "SetBitmapDisabled"):
            target.SetBitmapDisabled(disabled)
            target.SetBitmapPressed(pressed)
            # Windows copies the first picture for these, and keeps the copies.
            target.SetBitmapCurrent(bundle)
            target.SetBitmapFocus(bundle)
        if self.shown is None and isinstance(target, wx.Window):
            target.GetParent().Layout()
        self.shown, self.shown_key = _wx_bitmap(target), key

    def later(self, milliseconds: int, call: Callable[[], None]) -> None:
        self.toolkit.wx.CallLater(milliseconds, call)


def _wx_bitmap(target: Any) -> Any:
    return target.GetNormalBitmap() if hasattr(target, "GetNormalBitmap") else target.GetBitmap()


def _set_tool_bitmaps(bar: Any, tool: Any, normal: Any, disabled: Any) -> None:
    """Only the bar redraws a tool, and it knows neither a new one nor the second with one ID."""
    if bar.FindById(tool.Id) is tool:
        bar.SetToolNormalBitmap(tool.Id, normal)
        bar.SetToolDisabledBitmap(tool.Id, disabled)
    else:
        tool.SetNormalBitmap(normal)
        tool.SetDisabledBitmap(disabled)


def _set_item_bitmap(wx: Any, item: Any, bundle: Any) -> None:
    """GTK takes a picture only as the item goes into its menu, and shows none beside a check."""
    menu = item.GetMenu()
    items = list(menu.GetMenuItems()) if menu else []
    if "wxGTK" in wx.PlatformInfo and item in items and not item.IsCheckable():
        is_enabled = item.IsEnabled()
        menu.Remove(item).SetBitmap(bundle)
        menu.Insert(items.index(item), item).Enable(is_enabled)
    else:
        item.SetBitmap(bundle)


def _watch_in_wx(wx: Any, owner: Any) -> None:
    """Hear of new system colours, and of the end of an object that wx has made itself."""
    import weakref

    window = owner if isinstance(owner, wx.Window) else wx.GetApp().GetTopWindow()
    if window and not hasattr(window, "_follows_colors"):
        window._follows_colors = True
        window.Bind(wx.EVT_SYS_COLOUR_CHANGED, _on_wx_colors)
    if isinstance(owner, wx.EvtHandler) and not wx.siplib.ispycreated(owner):

        def handler(event: Any) -> None:
            event.Skip()

        # An object drops its handlers as it is deleted. From then on, its wrapper raises an error.
        owner.Bind(wx.EVT_SYS_COLOUR_CHANGED, handler)
        weakref.finalize(handler, wx.siplib.setdeleted, owner).atexit = False


def _on_wx_colors(event: Any) -> None:
    event.Skip()
    if not _STATE.cached.get("wx is updating"):  # every window gets the event
        _STATE.cached["wx is updating"] = True
        _Wx(None).wx.CallAfter(_update_wx_colors)


def _update_wx_colors() -> None:
    _STATE.cached["wx is updating"] = False
    _STATE.listeners().update()


_Wx.binding = _WxBinding
