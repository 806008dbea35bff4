"""Tk's icons, which change in place."""

from __future__ import annotations

from typing import Any

from .icon import _Icon, _Theme
from .toolkit import _TOOLKITS


class _TkIcon:
    """Redraws one PhotoImage when its theme or its widget's text colour has changed."""

    roots: Any = None  # by root, held weakly: its cache, and the script that updates it later

    def __init__(self, icon: _Icon, widget: str | None, scale: float, disabled: bool) -> None:
        self.icon, self.widget, self.scale, self.disabled = icon, widget, scale, disabled
        self.shown: object = None
        self.photo: Any = None

    def update(self, root: Any) -> None:
        toolkit: Any = _TOOLKITS["tkinter"](root)
        toolkit.widget, toolkit.has_widget = self.widget, self.widget is not None
        styled = self.icon.styled(toolkit)
        if styled.key == self.shown:
            return
        image = styled.image(toolkit, styled.size(self.scale), self.disabled)
        if self.photo is None:
            self.photo = image
        else:
            self.photo.configure(width=image.width(), height=image.height())
            toolkit.draw(self.photo, image, (0, 0), False)
        self.shown = styled.key

    @classmethod
    def follow(cls, root: Any, cache: Any) -> None:
        """From now on, update a root's icons after set_theme() and when ttk's theme changes."""
        if cls.roots is None:
            import weakref

            cls.roots = weakref.WeakKeyDictionary()
            _Theme.listeners.append(cls.update_all)
        if root not in cls.roots:
            # Once more when Tk is idle, by when the program has given its widgets their colours.
            later = f"after idle {{catch {root.register(lambda: cache.update_icons(root))}}}"
            cls.roots[root] = (cache, later)
            # A tag of our own is not lost when the program binds the event too.
            tag = f"Icons{id(cls)}"
            root.bindtags((*root.bindtags(), tag))
            root.tk.call("bind", tag, "<<ThemeChanged>>", later)

    @classmethod
    def update_all(cls) -> None:
        for root, (cache, later) in list(cls.roots.items()):
            if root.tk.call("info", "commands", "."):  # else it is destroyed
                cache.update_icons(root)
                root.tk.eval(later)
