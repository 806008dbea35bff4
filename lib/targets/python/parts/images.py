"""The functions of a module."""

from __future__ import annotations

import binascii
import io
from typing import TYPE_CHECKING, Any, Literal, overload

from .arguments import _is_nearest, _theme_text, _Transforms
from .binding import _binding_of
from .catalog import Catalog
from .extensions import _EXTENSIONS
from .files import _file_for, _path_for
from .generic import _CtkT, _Generic, _IconT, _NameT, _PilT, _PygameT, _QtT, _TkT, _WxT
from .hints import _Color, _Framework, _IconColor, _Name, _Path, _Side, _Size
from .icon import _Icon, _StyledIcon
from .index import _File
from .painted import _find_painted
from .state import _STATE
from .toolkit import _framework_for, _toolkit, _toolkit_of, framework_of
from .windows import _leave_pythons_taskbar_group


# A module exports the methods whose names have no underscore in front.
class Images(_Generic[_NameT, _IconT, _TkT, _CtkT, _QtT, _WxT, _PygameT, _PilT]):
    def __init__(self, catalog: Catalog, framework: str = "tkinter") -> None:
        self.catalog, self.framework, self.state = catalog, framework, _STATE
        self.__module__ = catalog.module.get("__name__", __name__)

    def __reduce__(self) -> str:
        # So a method is pickled by its module's name, as a function is, and not with the images.
        return "_IMAGES"

    def get_image(
        self,
        name: _NameT,
        framework: _Framework = None,
        size: _Size = None,
        theme: str = "default",
        grayscale: bool = False,
        rotate: float = 0,
        transparency: float = 1.0,
        format_override: str | None = None,
        animated: bool = False,
        frame_delay: int | None = None,
        tint_color: _Color = None,
        tint_intensity: float | None = None,
        contrast: float = 1.0,
        saturation: float = 1.0,
        *,
        master: Any = None,
        resample: str | None = None,
    ) -> Any:
        """Return an image, ready for a widget. Of an animation, that is the first frame.

        name            As names() lists it, or a path that ends so. The extension is optional.
        framework       "tkinter" (PhotoImage), "customtkinter" (CTkImage), "qt" (QPixmap),
                        "wx" (Bitmap), "pygame" (Surface) or "pil" (Image, in RGBA).
        size            (width, height), or one number for a square. A side may be None.
        theme           An image that the theme lacks comes from "default", or else from another.
                        In a dark one, a symbolic icon is light.
        rotate          Degrees, counter-clockwise.
        transparency    Opacity, from 0.0 to 1.0.
        format_override Pass the picture through a Pillow format, such as "JPEG".
        animated        Return {"animated_frames": [...], "frame_delay": milliseconds} instead.
        frame_delay     The delay to put in that; by default the first frame's.
        tint_color      (red, green, blue) or "#rrggbb".
        tint_intensity  How much of it to mix in, from 0.0 to 1.0; by default 1.0.
        master          For tkinter, any widget of the root that the image is for.
        resample        "nearest" keeps the edges of pixel art hard.
        """
        frames = self.get_frames(
            name, framework, size, theme, grayscale, rotate, transparency, format_override,
            animated, frame_delay, tint_color, tint_intensity, contrast, saturation,
            master=master, resample=resample,
        )
        if not animated:
            return frames[0][0]
        return {"animated_frames": [image for image, _ in frames], "frame_delay": frames[0][1]}

    def get_frames(
        self,
        name: _NameT,
        framework: _Framework = None,
        size: _Size = None,
        theme: str = "default",
        grayscale: bool = False,
        rotate: float = 0,
        transparency: float = 1.0,
        format_override: str | None = None,
        animated: bool = True,
        frame_delay: int | None = None,
        tint_color: _Color = None,
        tint_intensity: float | None = None,
        contrast: float = 1.0,
        saturation: float = 1.0,
        *,
        master: Any = None,
        resample: str | None = None,
    ) -> list[tuple[Any, int]]:
        """Return every frame, whole, with the milliseconds to show it for. A still has one.

        The arguments are those of get_image(). frame_delay replaces each frame's own delay, and
        animated=False stops after the first frame.
        """
        transforms = _Transforms(
            grayscale, rotate, transparency, format_override,
            tint_color, tint_intensity, contrast, saturation, resample,
        )

        def find(theme: str, any_prefix: bool) -> list[_File]:
            return _find_painted(self.catalog, name, theme, any_prefix)

        usual = _framework_for(self.framework, master)
        toolkit = _toolkit(usual if framework is None else framework, master)
        frames = toolkit.themed_frames(find, theme, size, transforms, None if animated else 1)
        return [(image, delay if frame_delay is None else frame_delay) for image, delay in frames]

    def load_image(self, name: _NameT, theme: str = "default", size: _Size = None) -> Any:
        """get_image() in its older form, which gives a PhotoImage under CustomTkinter too."""
        return self.get_image(name, self.framework.replace("custom", ""), size, theme)

    def names(self, theme: str | None = None) -> list[str]:
        """Return the sorted names of all images, or of those that one theme has of its own."""
        return self.catalog.index().names(None if theme is None else _theme_text(theme))

    def file_names(self) -> list[str]:
        """Return the sorted names of the files that are not images."""
        return sorted(self.catalog.other_names())

    def exists(self, name: _NameT) -> bool:
        """Return whether the module has an image or a file of this name or path.

        It is False for a file that is on disk outside any folder with the embedded folder's name.
        """
        return self.catalog.has(name, or_foreign=False)

    def themes(self) -> list[str]:
        """Return the sorted names of the themes that have images."""
        return sorted(self.catalog.index().stored)

    if TYPE_CHECKING:

        @overload
        def get_icon(
            self, name: _NameT, size: _Side = ..., color: _IconColor = ..., *,
            theme: str | None = ..., framework: None = ..., master: Any = ...,
            on: _NameT | None = ..., resample: str | None = ...,
        ) -> _IconT: ...
        @overload
        def get_icon(
            self, name: _NameT, size: _Side = ..., color: _IconColor = ..., *,
            theme: str | None = ..., framework: Literal["tkinter"], master: Any = ...,
            on: _NameT | None = ..., resample: str | None = ...,
        ) -> _TkT: ...
        @overload
        def get_icon(
            self, name: _NameT, size: _Side = ..., color: _IconColor = ..., *,
            theme: str | None = ..., framework: Literal["customtkinter"], master: Any = ...,
            on: _NameT | None = ..., resample: str | None = ...,
        ) -> _CtkT: ...
        @overload
        def get_icon(
            self, name: _NameT, size: _Side = ..., color: _IconColor = ..., *,
            theme: str | None = ..., framework: Literal["qt"], master: Any = ...,
            on: _NameT | None = ..., resample: str | None = ...,
        ) -> _QtT: ...
        @overload
        def get_icon(
            self, name: _NameT, size: _Side = ..., color: _IconColor = ..., *,
            theme: str | None = ..., framework: Literal["wx"], master: Any = ...,
            on: _NameT | None = ..., resample: str | None = ...,
        ) -> _WxT: ...
        @overload
        def get_icon(
            self, name: _NameT, size: _Side = ..., color: _IconColor = ..., *,
            theme: str | None = ..., framework: Literal["pygame"], master: Any = ...,
            on: _NameT | None = ..., resample: str | None = ...,
        ) -> _PygameT: ...
        @overload
        def get_icon(
            self, name: _NameT, size: _Side = ..., color: _IconColor = ..., *,
            theme: str | None = ..., framework: Literal["pil"], master: Any = ...,
            on: _NameT | None = ..., resample: str | None = ...,
        ) -> _PilT: ...
        @overload
        def get_icon(
            self, name: _NameT, size: _Side = ..., color: _IconColor = ..., *,
            theme: str | None = ..., framework: str | None, master: Any = ...,
            on: _NameT | None = ..., resample: str | None = ...,
        ) -> Any: ...

    def get_icon(
        self,
        name: _NameT,
        size: _Side = None,
        color: _IconColor = None,
        *,
        theme: str | None = None,
        framework: _Framework = None,
        master: Any = None,
        on: _NameT | None = None,
        resample: str | None = None,
    ) -> Any:
        """Return an icon that is sharp on this screen and visible on its background.

        A symbolic icon, an SVG that uses currentColor or sets no colour, has the text's colour.
        An icon in one grey takes that colour only where it would vanish.

        size      The longer side in logical pixels; by default the image's own.
        color     "#rrggbb", (red, green, blue) or a name that the toolkit knows. It paints a
                  symbolic icon's ink, and any other image's silhouette. CustomTkinter also takes
                  (light, dark).
        theme     By default that of set_theme(), or else the one that suits the text's colour.
        framework "tkinter" (PhotoImage), "customtkinter" (CTkImage), "qt" (QIcon),
                  "wx" (BitmapBundle), "pygame" (Surface) or "pil" (Image).
        master    The widget that the icon is for, whose colours count.
        on        For Qt, the icon of the checked state.
        resample  "nearest" keeps the edges of pixel art hard.
        """
        framework = self._icon_framework(framework, master)
        toolkit = _toolkit(framework, master)
        if on is not None and framework.lower() != "qt":
            raise TypeError("on= is for Qt's icons. Use set_icon(), or for ttk get_ttk_icon().")
        return toolkit.icon(self._icon(name, size, color, theme, on, resample))

    def get_ttk_icon(
        self,
        name: _NameT,
        size: _Side = None,
        color: _IconColor = None,
        *,
        theme: str | None = None,
        master: Any = None,
        on: _NameT | None = None,
    ) -> tuple[Any, ...]:
        """get_icon() for a ttk widget's image option, with a faded picture for the disabled state.

        With master, it has a picture for each state in which that has other colours.
        on is the icon of the selected state.
        """
        return _toolkit("tkinter", master).ttk_icon(self._icon(name, size, color, theme, on))

    def set_icon(
        self,
        widget: Any,
        name: _NameT,
        size: _Side = None,
        color: _IconColor = None,
        *,
        on: _NameT | None = None,
        item: Any = None,
    ) -> None:
        """Put an icon on a widget or an item of Tk, ttk, CustomTkinter, Qt or wx.

        The icon has the colour of the text beside it, and follows the theme. An animation plays.

        on    The icon to show while the widget is checked.
        item  A Tk menu's entry, a notebook's tab, a Treeview's row, or a Qt tab's index.
        """
        icon = self._icon(name, size, color, None, on)
        _binding_of(widget, item).bind(icon)

    def set_theme(self, theme: str | None) -> None:
        """Set the default theme of get_icon(). The icons of Tk, Qt and set_icon() change with it.

        With None, each icon takes the theme that suits its surroundings, as at the start.
        """
        _STATE.theme = None if theme is None else _theme_text(theme)
        _STATE.listeners().update()

    def set_window_icon(
        self, window: Any, name: _NameT, color: _IconColor = None, *, theme: str | None = None
    ) -> None:
        """Give a window an icon in every size. For pygame, it may be the display's surface."""
        toolkit, icon = _toolkit_of(window).for_windows(), self._icon(name, None, color, theme)
        styled = _StyledIcon(icon, toolkit, toolkit.widget_colors(), _STATE.theme, False)
        _leave_pythons_taskbar_group()
        toolkit.set_window_icon(window, styled.window_pictures(toolkit))

    def get_bytes(
        self, name: _NameT, theme: str = "default", *, size: _Side = None, color: _Color = None
    ) -> bytes:
        """Return a file of --files, or an image's stored file: a PNG, GIF, JPEG or WebP.

        With a size in pixels or a color, return a PNG of what get_icon() would draw.
        In a dark theme a symbolic icon is light.
        """
        return _file_for(self._catalog_for(name, size), name, theme, size, color)[2]

    def open_file(self, name: _NameT, theme: str = "default") -> io.BytesIO:
        """Return what get_bytes() gives as a binary file, for whatever would open a path."""
        return io.BytesIO(self.get_bytes(name, theme))

    def get_data_url(
        self, name: _NameT, theme: str = "default", *, size: _Side = None, color: _Color = None
    ) -> str:
        """Return what get_bytes() gives as a "data:" URL."""
        _, media_type, data = _file_for(self._catalog_for(name, size), name, theme, size, color)
        return f"data:{media_type};base64,{binascii.b2a_base64(data, newline=False).decode()}"

    def get_path(
        self, name: _NameT, theme: str = "default", *, size: _Side = None, color: _Color = None
    ) -> str:
        """Return the path of a file that holds what get_bytes() gives, and goes away at exit.

        For a name that ends in .ico it is an ICO with all sizes, unless size or color is given.
        """
        return _path_for(self._catalog_for(name, size), name, theme, size, color)

    def get_folder(self, path: _Name = "", theme: str | None = None) -> _Path:
        """Return a temporary folder with the module's files below a path, as they were on disk.

        It goes away at exit. With a theme, a file that has a twin for it holds the twin's picture.
        """
        from pathlib import Path

        if not _EXTENSIONS.write_folder:
            raise ValueError(f"No folder {path!r}. If the call is new, generate the module again.")
        return Path(_EXTENSIONS.write_folder(self.catalog, path, theme))

    def load_font(self, name: _NameT) -> str:
        """Make an embedded font available to this program, and return the name of its family."""
        file = self.catalog.other_file(name)
        if not file:
            raise ValueError(f'No font {name!r}. Embed it with --files "*.ttf,*.otf".')
        if file.name not in self.catalog.fonts:
            raise ValueError(f"{file.name!r} is not a TrueType or OpenType font.")
        framework = framework_of(None) or self.framework
        return _EXTENSIONS.load_font(framework, file, *self.catalog.fonts[file.name])

    def register_qt_resources(
        self, prefix: str = "/", theme: str = "default", *, color: _Color = None
    ) -> None:
        """Let Qt find each image as ":/prefix/save.png", and a sharper one as "save@2x.png".

        It works before or after the binding is imported. Another call for the same prefix replaces
        the theme, for whatever is loaded from then on. color paints the icons of one colour.
        """
        _EXTENSIONS.register_in_qt(self.catalog, prefix, theme, color)

    # A subclass that has several catalogs, or no framework of its own, replaces the next two.

    def _catalog_for(self, name: _Name, size: _Side) -> Catalog:
        return self.catalog

    def _icon_framework(self, asked: _Framework, master: Any) -> str:
        framework = _framework_for(self.framework, master) if asked is None else asked
        other = framework_of(master) if framework == self.framework == "tkinter" else ""
        return other if other in ("qt", "wx", "pygame") else framework

    def _icon(
        self,
        name: _Name,
        size: _Side,
        color: _IconColor,
        theme: str | None,
        on: _Name | None = None,
        resample: str | None = None,
    ) -> _Icon:
        icon = _Icon(self._catalog_for(name, size), name, size, color, theme, _is_nearest(resample))
        if on is not None:
            icon.on = self._icon(on, size, color, theme, None, resample)
        return icon

    # These are the module's __getattr__, __dir__ and main program.

    def _attribute(self, name: str) -> object:
        # It raises an ImportError, as "from images import x" would hide an AttributeError's text.
        if "_" in name:  # a function or a table, and no framework
            _STATE.require(name)
        if name not in ("embedded_images", "EMBEDDED_IMAGES"):
            raise AttributeError(f"module {self.__module__!r} has no attribute {name!r}")
        return self.catalog.once(name, _EXTENSIONS.original_table, self.catalog, name.islower())

    def _dir(self) -> list[str]:
        return sorted({*self.catalog.module, *self.catalog.module["__all__"]})

    def _main(self) -> None:
        if not _EXTENSIONS.gallery:
            raise SystemExit("The gallery is left out of a module that is generated with --slim.")
        _EXTENSIONS.gallery(self).root.mainloop()
