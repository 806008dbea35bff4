"""set_icon() in CustomTkinter."""

from __future__ import annotations

from typing import Any, Callable

from .binding import _IconBinding, _takes_no_icon
from .ctk import _CustomTkinter
from .ctk_image import _exists
from .icon import _Icon
from .tk_widgets import _tk_later


class _CtkBinding(_IconBinding):
    def __init__(self, toolkit: Any, widget: Any, key: Any) -> None:
        super().__init__(toolkit, widget, key)
        configure = widget.configure
        if not hasattr(widget, "_update_image"):
            raise _takes_no_icon(widget)

        # It has one image for all states, and tells of a change by no event.
        def configure_and_follow(*arguments: Any, **options: Any) -> None:
            configure(*arguments, **options)
            if {"state", "text_color", "fg_color", "bg_color"}.intersection(options):
                self.update()

        widget.configure = configure_and_follow

    def show(self, icon: _Icon) -> None:
        widget = self.toolkit.master
        is_first = self.shown is None
        self.shown = self.toolkit.icon(icon, widget.cget("state") == "disabled")
        # A label's default would lay its text over the icon.
        is_covered = is_first and widget.cget("text") and widget.cget("compound") == "center"
        options = {"compound": "left"} if is_covered else {}
        # Version 5 makes room for a button's first image only when it is drawn again.
        widget.configure(is_first, image=self.shown, **options)

    def is_showing(self) -> bool:
        widget = self.toolkit.master
        return widget.cget("image") is self.shown and _exists(widget)

    def later(self, milliseconds: int, call: Callable[[], None]) -> None:
        _tk_later(self.toolkit.master._root(), milliseconds, call)


_CustomTkinter.binding = _CtkBinding
