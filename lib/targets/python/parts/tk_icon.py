"""Tk's icons, which change in place."""

from __future__ import annotations

from typing import Any

from .icon import _Icon


class _TkIcon:
    """Redraws one PhotoImage, which holds this object, when its theme or its colours change."""

    def __init__(self, icon: _Icon, toolkit: Any, state: str) -> None:
        self.icon, self.toolkit, self.state, self.scale = icon, toolkit, state, toolkit.scale()
        self.shown: object = None
        self.photo_name = ""

    def drawn(self) -> Any:
        """Return a new image, or None if it looks as it did."""
        styled = self.icon.styled(self.toolkit, self.toolkit.widget_colors(self.state))
        if styled.key == self.shown:
            return None
        image = styled.image(self.toolkit, styled.size(self.scale), self.state == "disabled")
        self.shown = styled.key
        return image

    def photo(self) -> Any:
        photo = self.drawn()
        photo.update, self.photo_name = self.update, str(photo)
        return photo

    def update(self) -> None:
        image = self.drawn()
        if image is not None:
            self.toolkit.replace(self.photo_name, image)
