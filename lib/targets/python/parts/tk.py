"""tkinter."""

from __future__ import annotations

import importlib
from typing import Any

from .arguments import _Transforms
from .index import _File
from .tk_cache import _tk_cache
from .toolkit import _TOOLKITS, _Toolkit


class _Tk(_Toolkit):
    formats = ("png", "gif")
    can_resize = False

    def __init__(self, master: Any) -> None:
        self.tk: Any = importlib.import_module("tkinter")
        self.root = self.tk._default_root if master is None else master._root()
        if self.root is None:
            raise RuntimeError("Create the root window, tkinter.Tk(), before asking for an image.")

    def load(self, data: bytes) -> Any:
        return self.tk.PhotoImage(master=self.root, data=data)

    def blank(self, size: tuple[int, int]) -> Any:
        return self.tk.PhotoImage(master=self.root, width=size[0], height=size[1])

    def draw(self, canvas: Any, image: Any, place: tuple[int, int], blend: bool) -> None:
        rule = "overlay" if blend else "set"
        self.root.tk.call(canvas, "copy", image, "-to", *place, "-compositingrule", rule)

    def frames(
        self,
        files: list[_File],
        size: tuple[int, int] | None,
        transforms: _Transforms,
        limit: int | None,
    ) -> list[tuple[Any, int]]:
        make = super().frames
        key = (*(file.text for file in files), size, *transforms.in_effect().items(), limit)
        return _tk_cache(self.root).get(key, lambda: make(files, size, transforms, limit))


_TOOLKITS["tkinter"] = _Tk
