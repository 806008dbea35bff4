"""The colour that a style sheet gives a button under the pointer, pressed or checked."""

from __future__ import annotations

from typing import Any

from .extensions import _EXTENSIONS
from .hints import _Levels


def _qt_state_text(toolkit: Any, button: Any) -> _Levels | None:
    """No palette has that colour, so the style draws some letters, and we look at them."""
    widgets = toolkit.widgets
    if not isinstance(button, widgets.QAbstractButton) or not button.isEnabled():
        return None
    if not (button.underMouse() or button.isDown() or button.isChecked()):
        return None
    style, option = button.style(), widgets.QStyleOptionButton()
    if not style.inherits("QStyleSheetStyle"):
        return None
    option.initFrom(button)
    flags = widgets.QStyle.StateFlag
    if button.isDown():
        option.state |= flags.State_Sunken
    option.state |= flags.State_On if button.isChecked() else flags.State_Off
    image = toolkit.blank((120, 80))
    option.rect, option.text = image.rect(), "HMW"
    painter = toolkit.gui.QPainter(image)
    style.drawControl(widgets.QStyle.ControlElement.CE_PushButtonLabel, option, painter, button)
    painter.end()
    pixels = toolkit.pixels(image)
    at = pixels.alpha.index(max(pixels.alpha))
    return (*(plane[at] for plane in pixels.colors), 255) if pixels.alpha[at] > 127 else None


_EXTENSIONS.qt_state_text = _qt_state_text
