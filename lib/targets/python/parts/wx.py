"""wxPython."""

from __future__ import annotations

import importlib
import io
from typing import Any

from .toolkit import _TOOLKITS, _Toolkit


class _Wx(_Toolkit):
    def __init__(self, master: Any) -> None:
        self.wx: Any = importlib.import_module("wx")
        if self.wx.GetApp() is None:
            raise RuntimeError("Create the wx.App before asking for an image.")

    def load(self, data: bytes) -> Any:
        with self.wx.LogNull():  # else a harmless fault in a colour profile opens a dialog
            image = self.wx.Image(io.BytesIO(data))
        if not image.IsOk():
            raise ValueError("wx cannot read this image. Save its file again in another program.")
        if not image.HasAlpha():
            image.InitAlpha()
        return image

    def blank(self, size: tuple[int, int]) -> Any:
        image = self.wx.Image(*size)
        image.SetAlpha(bytes(size[0] * size[1]))
        return image

    def draw(self, canvas: Any, image: Any, place: tuple[int, int], blend: bool) -> None:
        mode = self.wx.IMAGE_ALPHA_BLEND_COMPOSE if blend else self.wx.IMAGE_ALPHA_BLEND_OVER
        canvas.Paste(image, *place, mode)

    def resize(self, image: Any, size: tuple[int, int]) -> Any:
        return image.Scale(*size, self.wx.IMAGE_QUALITY_HIGH)

    def finish(self, image: Any) -> Any:
        return self.wx.Bitmap(image)


_TOOLKITS["wx"] = _Wx
