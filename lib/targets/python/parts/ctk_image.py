"""The CTkImage that our functions give."""

from __future__ import annotations

import sys
from typing import Any, Callable

from .imports import _imported
from .tk import _Tk
from .tk_cache import _tk_cache

_MODES = ("light", "dark")


def _exists(widget: Any) -> bool:
    """Unlike winfo_exists(), this works when the root is destroyed too."""
    return bool(widget.tk.call("info", "commands", ".") and widget.winfo_exists())


def _ctk_image_class() -> Any:
    try:
        # Pillow's ImageTk loads this from C, where PyInstaller does not see it.
        import PIL._tkinter_finder  # type: ignore[import, unused-ignore]  # noqa: F401
    except ImportError:
        pass
    base: Any = _imported("customtkinter").CTkImage

    class CTkImage(base):  # type: ignore[misc]
        """Draws each size afresh where it can, serves any root, and keeps what it shows alive."""

        def __init__(
            self,
            images: list[Any],
            size: tuple[int, int],
            draw: Callable[[int, tuple[int, int]], Any] | None,
            changed: Callable[[], list[Any] | None] | None = None,
        ) -> None:
            super().__init__(light_image=images[0], dark_image=images[1], size=size)
            self.originals, self.draw, self.changed = images, draw, changed
            self.resample: int | None = None
            self.photos: dict[object, tuple[Any, Any]] = {}

        def update(self) -> None:
            """Take the pictures of a new theme, unless the program has set its own."""
            light, dark = self.originals
            is_ours = self.cget("light_image") is light and self.cget("dark_image") is dark
            images = is_ours and self.changed and self.changed()
            if images:
                # A widget that is destroyed may not have taken its callback back.
                for callback in list(self._configure_callback_list):
                    if hasattr(callback, "__self__") and not _exists(callback.__self__):
                        self.remove_configure_callback(callback)
                self.originals = images
                self._light_image, self._dark_image = images  # together, as their size may change
                self.configure()

        def create_scaled_photo_image(self, widget_scaling: float, appearance_mode: str) -> Any:
            # A widget asks for this without saying who it is, and the picture must be of its root.
            asker = sys._getframe(1).f_locals.get("self")
            root = _Tk(asker if hasattr(asker, "_root") else None).root
            side = _MODES.index(appearance_mode)
            source = self.cget(f"{appearance_mode}_image") or self.cget(f"{_MODES[1 - side]}_image")
            width, height = (max(1, round(each * widget_scaling)) for each in self.cget("size"))
            key = (root.tk, side, width, height)
            if self.photos.get(key, [None])[0] is not source:
                if self.draw and source is self.originals[side]:
                    picture = self.draw(side, (width, height))
                else:
                    picture = source.resize((width, height), self.resample)
                self.photos[key] = source, _imported("PIL.ImageTk").PhotoImage(picture, master=root)
            photo = self.photos[key][1]
            # After configure(image=None), a CTkLabel still shows it but has let go of it.
            return _tk_cache(root).get("CTkImage", photo, lambda: [(photo, 0)])[0][0]

    return CTkImage
