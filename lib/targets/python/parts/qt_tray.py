"""The icon of a QSystemTrayIcon."""

from __future__ import annotations

import sys
from typing import Any

from .colors import _DARK_INK, _LIGHT_INK, _OF_SELECTION, _WidgetColors
from .icon import _Icon, _StyledIcon


def _qt_tray_icon(toolkit: Any, icon: _Icon) -> Any:
    """No program knows the colour of the panel. macOS paints a mask itself, and elsewhere an icon
    that would vanish on black or on white is light with a dark edge.
    """
    light, dark = (
        _StyledIcon(icon, toolkit, _WidgetColors(ink, None, True, True, _OF_SELECTION), None)
        for ink in (_LIGHT_INK, _DARK_INK)
    )
    result, follows = toolkit.gui.QIcon(), light.key != dark.key
    is_mask = follows and sys.platform == "darwin"
    for side in (16, 20, 22, 24, 32, 44, 48, 64):
        edge = round(side / 20) if follows and not is_mask else 0
        pixels = light.pixels(toolkit, light.size_of(side)).squared()
        image, shadow = toolkit.blank(pixels.size), toolkit.load(pixels.painted(_DARK_INK).png())
        for step in range(9 if edge else 0):
            toolkit.draw(image, shadow, ((step % 3 - 1) * edge, (step // 3 - 1) * edge), True)
        toolkit.draw(image, toolkit.load(pixels.png()), (0, 0), True)
        result.addPixmap(toolkit.finish(image))
    result.setIsMask(is_mask)
    return result
