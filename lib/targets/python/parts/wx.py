"""wxPython."""

from __future__ import annotations

import io
from typing import Any

from .icon import _Icon
from .imports import _imported
from .pixels import _Pixels
from .toolkit import _TOOLKITS, _Toolkit


class _Wx(_Toolkit):
    package_names = ("wx",)

    def __init__(self, master: Any) -> None:
        self.wx = _imported("wx")
        if self.wx.GetApp() is None:
            raise RuntimeError("Create the wx.App before asking for an image.")
        self.master, self.has_widget = master, master is not None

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

    def pixels(self, image: Any) -> _Pixels:
        data = bytes(image.GetData())
        colors = [data[channel::3] for channel in range(3)]
        return _Pixels((image.Width, image.Height), colors, bytes(image.GetAlpha()))

    def named_color(self, name: str) -> tuple[int, ...] | None:
        color = self.wx.Colour()
        with self.wx.LogNull():
            return tuple(color.Get()) if color.Set(name) else None

    def text_color(self) -> tuple[int, ...] | None:
        if self.master is not None:
            return tuple(self.master.GetForegroundColour().Get())
        return tuple(self.wx.SystemSettings.GetColour(self.wx.SYS_COLOUR_BTNTEXT).Get())

    def icon(self, icon: _Icon) -> Any:
        """A bundle's smallest bitmap is its logical size. It has the usual scales, and ours."""
        styled, display = icon.styled(self), self.wx.Display
        scales = {1, 1.5, 2, *(display(i).GetScaleFactor() for i in range(display.GetCount()))}
        sizes = sorted({styled.size(max(scale, 1)) for scale in scales})
        bitmaps = [self.finish(styled.image(self, size)) for size in sizes]
        return self.wx.BitmapBundle.FromBitmaps(bitmaps)

    def set_window_icon(self, window: Any, pictures: list[_Pixels]) -> None:
        bundle = self.wx.IconBundle()
        for picture in pictures:
            bundle.AddIcon(self.wx.Icon(self.finish(self.load(picture.png()))))
        window.GetTopLevelParent().SetIcons(bundle)

    def resize(self, image: Any, size: tuple[int, int]) -> Any:
        return image.Scale(*size, self.wx.IMAGE_QUALITY_HIGH)

    def finish(self, image: Any) -> Any:
        return self.wx.Bitmap(image)


_TOOLKITS["wx"] = _Wx
