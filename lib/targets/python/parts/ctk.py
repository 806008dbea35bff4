"""CustomTkinter."""

from __future__ import annotations

import importlib
import itertools
from typing import Any

from .arguments import _pixel_size, _scaled, _theme_text, _Transforms
from .hints import _Name, _Size
from .index import _File
from .lookup import _find
from .pillow import _Pillow
from .toolkit import _TOOLKITS


class _CustomTkinter(_Pillow):
    def __init__(self, master: Any) -> None:
        super().__init__(master)
        self.ctk: Any = importlib.import_module("customtkinter")

    def named_frames(
        self, name: _Name, theme: str, size: _Size, transforms: _Transforms, limit: int | None
    ) -> list[tuple[Any, int]]:
        """CTkImage switches between twins and scales to the screen, so it gets the most we have."""
        if _theme_text(theme) == "default":
            twins = [_find(name, side, any_prefix=False) for side in ("light", "dark")]
        else:
            twins = [_find(name, theme)]
        sources = [max(files, key=_File.area) for files in twins]
        sides = [self.frames([file], None, transforms, limit) for file in sources]
        light, dark = sides[0], sides[-1]

        own = twins[0][0]
        scale = own.size[0] / own.density() / sources[0].size[0]
        shown = _pixel_size(size, own.size) or _scaled(light[0][0].size, scale)
        # CTkImage refuses twins of different sizes.
        pixels = max(light[0][0].size, dark[0][0].size)
        return [
            (self.ctk.CTkImage(self.resize(image, pixels), self.resize(twin, pixels), shown), delay)
            for (image, delay), (twin, _) in zip(light, itertools.cycle(dark))
        ]


_TOOLKITS["customtkinter"] = _CustomTkinter
