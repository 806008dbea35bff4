"""wxPython."""

from __future__ import annotations

import io
from typing import Any

from .colors import _colors_of_widget, _WidgetColors
from .hints import _Levels
from .icon import _Icon, _StyledIcon
from .imports import _imported
from .pixels import _Pixels
from .state import _STATE
from .toolkit import _Toolkit


class _Wx(_Toolkit):
    package_names = ("wx",)
    enlarges_nearest = True

    def __init__(self, master: Any) -> None:
        self.wx = _imported("wx")
        if self.wx.GetApp() is None:
            raise RuntimeError("Create the wx.App before asking for an image.")
        self.master = master

    def load(self, data: bytes) -> Any:
        stream = _STATE.once(("wx stream", _imported("_thread").get_ident()), _wx_stream)
        stream.file.__init__(data)
        with self.wx.LogNull():  # else a harmless fault in a colour profile opens a dialog
            image = self.wx.Image(stream)
        stream.file.__init__()
        if not image.IsOk():
            raise ValueError("wx cannot read this image. Save its file again in another program.")
        if not image.HasAlpha():
            image.InitAlpha()
        return image

    def blank(self, size: tuple[int, int]) -> Any:
        image = self.wx.Image(*size)
        image.SetAlpha(bytes(size[0] * size[1]))
        return image

    def draw(self, canvas: Any, image: Any, position: tuple[int, int], blend: bool) -> None:
        mode = self.wx.IMAGE_ALPHA_BLEND_COMPOSE if blend else self.wx.IMAGE_ALPHA_BLEND_OVER
        canvas.Paste(image, *position, mode)

    def pixels(self, image: Any) -> _Pixels:
        data = bytes(image.GetData())
        colors = [data[channel::3] for channel in range(3)]
        return _Pixels((image.Width, image.Height), colors, bytes(image.GetAlpha()))

    def named_color(self, name: str) -> _Levels | None:
        color = self.wx.Colour()
        with self.wx.LogNull():
            return tuple(color.Get()) if color.Set(name) else None

    def owner(self) -> Any:
        """Return the menu of an item, the bar of a tool, or else the master itself."""
        if isinstance(self.master, self.wx.MenuItem):
            return self.master.GetMenu() or self.master
        is_tool = isinstance(self.master, self.wx.ToolBarToolBase)
        return self.master.GetToolBar() if is_tool else self.master

    def widget_colors(self, state: str = "") -> _WidgetColors:
        wx, owner = self.wx, self.owner()
        is_menu = isinstance(owner, (wx.Menu, wx.MenuItem))
        names = ("MENUTEXT", "MENU") if is_menu else ("BTNTEXT", "BTNFACE")
        system = (wx.SystemSettings.GetColour(getattr(wx, f"SYS_COLOUR_{name}")) for name in names)
        usual = [tuple(color.Get()) for color in system]
        if owner is None or is_menu:
            return _WidgetColors(usual[0], None, has_widget=is_menu)
        text, background = owner.GetForegroundColour(), owner.GetBackgroundColour()
        colors = [tuple(text.Get()), tuple(background.Get())]
        has_face = isinstance(owner, wx.AnyButton) and not owner.HasFlag(wx.BORDER_NONE)
        if (has_face or isinstance(owner, wx.ToolBar)) and not owner.UseBgCol():
            # GTK reports the parent's colours for these, but draws them in the system's.
            is_inherited = text == owner.GetParent().GetForegroundColour()
            colors = usual if is_inherited else [colors[0], usual[1]]
        return _colors_of_widget(colors, usual)

    def icon(self, icon: _Icon) -> Any:
        return self.bundle(icon.resolved(self).styled(self))

    def bundle(
        self, styled: _StyledIcon, disabled: bool = False, other: _StyledIcon | None = None
    ) -> Any:
        """A bundle's smallest bitmap is its logical size. It has the usual scales, and ours.

        Each bitmap is padded so that it is as large as the other icon's would be.
        """
        display, bitmaps = self.wx.Display, {}
        scales = {1, 1.5, 2, *(display(i).GetScaleFactor() for i in range(display.GetCount()))}
        for scale in sorted(max(scale, 1) for scale in scales):
            size, least = styled.size(scale), (other or styled).size(scale)
            box = max(size[0], least[0]), max(size[1], least[1])
            if box == size:
                image = styled.image(self, size, disabled)
            else:
                image = self.load(styled.pixels(self, size, disabled).centred(box).png())
            bitmaps[box] = self.finish(image)
        return self.wx.BitmapBundle.FromBitmaps([*bitmaps.values()])

    def set_window_icon(self, window: Any, pictures: list[_Pixels]) -> None:
        bundle = self.wx.IconBundle()
        for picture in pictures:
            bundle.AddIcon(self.wx.Icon(self.finish(self.load(picture.png()))))
        window.GetTopLevelParent().SetIcons(bundle)

    def resize(self, image: Any, size: tuple[int, int]) -> Any:
        return image.Scale(*size, self.wx.IMAGE_QUALITY_HIGH)

    def finish(self, image: Any) -> Any:
        return self.wx.Bitmap(image)


def _wx_stream() -> Any:
    """wx never lets go of a stream's methods. So each thread has one stream, whose methods stay."""
    file = io.BytesIO()
    methods = {name: getattr(file, name) for name in ("read", "seek", "tell")}
    return _imported("types").SimpleNamespace(file=file, **methods)


_STATE.toolkits["wx"] = _Wx
