"""The colour in which a style draws the text of a button, a row, a tab or a menu's entry.

No palette has the colours of a style sheet's `:hover` or `::item:selected`, or those of Windows
11's checked buttons and selected rows. So the style draws some letters, and we look at them.
"""

from __future__ import annotations

from typing import Any

from .colors import _OF_SELECTION, _OF_WIDGET, _WidgetColors
from .extensions import _EXTENSIONS
from .hints import _Levels
from .qt_watcher import _qt_watcher
from .state import _STATE


def _qt_drawn_colors(toolkit: Any, state: str, is_on: bool, rect: Any) -> _WidgetColors | None:
    """Return the colours around an icon that is being drawn, unless they are the palette's."""
    widgets = toolkit.widgets
    if widgets is None:
        return None
    try:
        widget = toolkit.master and toolkit.master()
        if toolkit.is_row or state == "selected":
            widget = _painting_view(toolkit, widget, rect) or widget
        if isinstance(widget, widgets.QAbstractItemView):
            found = _row_colors(toolkit, widget, state, rect)
        elif isinstance(widget, (widgets.QTabWidget, widgets.QTabBar)):
            found = _tab_colors(toolkit, widget, is_on)
        elif isinstance(widget, widgets.QAbstractButton):
            is_resting = not (widget.underMouse() or widget.isDown() or widget.isChecked())
            found = None if is_resting else _button_colors(toolkit, widget)
        else:
            found = _action_colors(toolkit, widget, state)
    except RuntimeError:  # Qt has deleted the widget
        return None
    usual = toolkit.widget_colors(state).text
    if not found or usual and max(abs(a - b) for a, b in zip(found[0], usual)) <= 8:
        return None
    rank = _OF_SELECTION if state == "selected" else _OF_WIDGET
    return _WidgetColors(found[0], found[1], True, True, rank)


def _is_painting(toolkit: Any, widget: Any) -> bool:
    return bool(widget.testAttribute(toolkit.qt.WidgetAttribute.WA_WState_InPaintEvent))


def _painting_view(toolkit: Any, known: Any, rect: Any) -> Any:
    """An item may be in no view yet, or in several. So the view is the one that draws it now."""
    kind = toolkit.widgets.QAbstractItemView

    def is_it(view: Any) -> bool:
        try:
            return isinstance(view, kind) and _is_painting(toolkit, view.viewport())
        except RuntimeError:  # Qt has deleted it
            return False

    if rect is None or not toolkit.has_widgets():
        return None
    view = next(filter(is_it, (known, _STATE.cached.get("qt view"))), None)
    if view is None:
        view = next(filter(is_it, toolkit.app.allWidgets()), None)
        _STATE.cached["qt view"] = view
    return view


def _row_colors(toolkit: Any, view: Any, state: str, rect: Any) -> Any:
    widgets, roles, port = toolkit.widgets, toolkit.qt.ItemDataRole, view.viewport()
    known: dict[object, Any] = {}
    is_hovered, brushes = False, [None, None]
    if rect is not None and _is_painting(toolkit, port):
        watcher, index = _qt_watcher(toolkit.core, port), view.indexAt(rect.center())
        if not watcher.row_colors:
            port.installEventFilter(watcher)
        known = watcher.row_colors
        if port.underMouse():
            pointed = view.indexAt(port.mapFromGlobal(toolkit.gui.QCursor.pos()))
            if view.selectionBehavior() == view.SelectionBehavior.SelectRows:
                pointed = pointed.siblingAtColumn(index.column())
            is_hovered = pointed == index
        data = (index.data(role) for role in (roles.ForegroundRole, roles.BackgroundRole))
        brushes = [None if each is None else toolkit.gui.QBrush(each) for each in data]
    key = state, is_hovered, *(brush and brush.color().rgba() for brush in brushes)
    if key not in known:
        option = _qt_option(toolkit, "ViewItem", view, state == "selected", is_hovered)
        option.features = widgets.QStyleOptionViewItem.ViewItemFeature.HasDisplay
        option.displayAlignment = toolkit.qt.AlignmentFlag.AlignVCenter
        option.textElideMode = toolkit.qt.TextElideMode.ElideNone
        option.showDecorationSelected = True
        _set_text_color(option, toolkit.gui.QPalette.ColorRole.Text, brushes[0])
        if brushes[1] is not None:
            option.backgroundBrush = brushes[1]
        found = _probed(toolkit, view, "ItemViewItem", option)
        known[key] = found and (found[0], found[1] or view.palette().base().color().getRgb())
    return known[key]


def _tab_colors(toolkit: Any, widget: Any, is_selected: bool) -> Any:
    bar = widget.tabBar() if hasattr(widget, "tabBar") else widget
    keys = [bar.tabIcon(index).cacheKey() for index in range(bar.count())]
    index = keys.index(toolkit.icon_key) if toolkit.icon_key in keys else None
    is_hovered = bar.underMouse() and index == bar.tabAt(bar.mapFromGlobal(bar.cursor().pos()))
    option = _qt_option(toolkit, "Tab", bar, is_selected, is_hovered)
    if index is not None and bar.tabTextColor(index).isValid():
        _set_text_color(option, bar.foregroundRole(), bar.tabTextColor(index))
    return _probed(toolkit, bar, "TabBarTabLabel", option)


def _button_colors(toolkit: Any, button: Any) -> Any:
    flags = toolkit.widgets.QStyle.StateFlag
    option = _qt_option(toolkit, "Button", button, False, button.underMouse())
    option.state |= flags.State_On if button.isChecked() else flags.State_Off
    if button.isDown():
        option.state |= flags.State_Sunken
    has_box = button.inherits("QCheckBox") or button.inherits("QRadioButton")
    return _probed(toolkit, button, "CheckBoxLabel" if has_box else "PushButtonLabel", option)


def _action_colors(toolkit: Any, action: Any, state: str) -> Any:
    """An action may be in a menu and on a tool button. A menu as the master is its own entries'."""
    widgets = toolkit.widgets
    menus = [action] if isinstance(action, widgets.QMenu) else []
    action = action.menuAction() if menus else action
    list_users = getattr(action, "associatedObjects", getattr(action, "associatedWidgets", list))
    for user in (*list_users(), *menus):
        if isinstance(user, widgets.QAbstractButton) and _is_painting(toolkit, user):
            return _button_colors(toolkit, user)
        if isinstance(user, widgets.QMenu) and _is_painting(toolkit, user):
            option = _qt_option(toolkit, "MenuItem", user, state == "active", False)
            option.menuItemType = widgets.QStyleOptionMenuItem.MenuItemType.Normal
            option.menuRect, option.font = option.rect, user.font()
            return _probed(toolkit, user, "MenuItem", option)
    return None


def _qt_option(toolkit: Any, kind: str, widget: Any, is_selected: bool, is_hovered: bool) -> Any:
    """It is always enabled, because a disabled icon is the usual one, faded."""
    flags = toolkit.widgets.QStyle.StateFlag
    option = getattr(toolkit.widgets, f"QStyleOption{kind}")()
    option.initFrom(widget)
    option.state = option.state & ~flags.State_MouseOver | flags.State_Enabled
    if not widget.isEnabled():
        palette = option.palette
        palette.setCurrentColorGroup(palette.ColorGroup.Active)
        option.palette = palette
    if is_selected:
        option.state |= flags.State_Selected
    if is_hovered:
        option.state |= flags.State_MouseOver
    option.rect = toolkit.core.QRect(-192, -24, 400, 80)
    return option


def _set_text_color(option: Any, role: Any, brush: Any) -> None:
    if brush is not None:
        palette = option.palette
        palette.setBrush(role, brush)
        option.palette = palette


def _probed(toolkit: Any, widget: Any, element: str, option: Any) -> Any:
    """Return the colour of the letters, and that behind them if the style paints one."""
    control = getattr(toolkit.widgets.QStyle.ControlElement, f"CE_{element}")
    pictures: list[list[_Levels]] = []
    for option.text in ("H" * 60, " "):
        image = toolkit.blank((64, 16))
        painter = toolkit.gui.QPainter(image)
        painter.scale(4, 0.5)  # so the letters' stems cover whole pixels
        widget.style().drawControl(control, option, painter, widget)
        painter.end()
        pixels = toolkit.pixels(image)
        pictures.append([*zip(*pixels.colors, pixels.alpha)])

    def contrast(pair: tuple[_Levels, ...]) -> tuple[int, int]:
        return pair[0][3], sum(abs(a - b) for a, b in zip(*pair))

    changed = {(text, behind) for text, behind in zip(*pictures) if text != behind}
    text, behind = max(changed, key=contrast, default=((0, 0, 0, 0),) * 2)
    return ((*text[:3], 255), behind if behind[3] > 127 else None) if text[3] > 127 else None


_EXTENSIONS.qt_drawn_colors = _qt_drawn_colors
