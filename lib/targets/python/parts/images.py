"""The functions of a module."""

from __future__ import annotations

import binascii
import io
from typing import TYPE_CHECKING, Any, Literal, overload

from .arguments import _is_nearest, _listed, _theme_text, _Transforms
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
        """Return an image that a widget can show. For an animation, return the first frame.

        name            A name from names(), or a file path that ends with it. You can leave out
                        the extension.
        framework       "tkinter" (PhotoImage), "customtkinter" (CTkImage), "qt" (QPixmap),
                        "wx" (Bitmap), "pygame" (Surface) or "pil" (Image, in RGBA).
        size            (width, height), or one number for a square. One side may be None.
        theme           If this theme does not have the image, "default" or another theme is used.
                        In a dark theme, a symbolic icon is light.
        rotate          Degrees, counter-clockwise.
        transparency    The opacity, from 0.0 (invisible) to 1.0.
        format_override Convert the image to this Pillow format first, such as "JPEG".
        animated        Return {"animated_frames": [...], "frame_delay": milliseconds} instead.
        frame_delay     The delay in that dictionary. The default is the first frame's delay.
        tint_color      (red, green, blue) or "#rrggbb".
        tint_intensity  How much of tint_color to mix in, from 0.0 to 1.0. The default is 1.0.
        master          In tkinter, a widget of the root window that will show the image.
        resample        "nearest" keeps the edges of pixel art sharp.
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
        """Return each frame of an animation with its delay in milliseconds.

        The arguments are the same as for get_image(). frame_delay replaces every delay.
        You get one frame for a still image, or with animated=False.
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
        """The older form of get_image(). It returns a PhotoImage in CustomTkinter too."""
        return self.get_image(name, self.framework.replace("custom", ""), size, theme)

    def names(self, theme: str | None = None) -> list[str]:
        """Return the sorted names of all images, or of the images in one theme."""
        return self.catalog.index().names(None if theme is None else _theme_text(theme))

    def file_names(self) -> list[str]:
        """Return the sorted names of the files that are not images."""
        return sorted(self.catalog.other_names())

    def exists(self, name: _NameT) -> bool:
        """Return True if the module has an image or a file with this name or path.

        A file on disk counts only if it is in a folder that has the embedded folder's name.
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

        A symbolic icon is an SVG that uses currentColor or sets no colour. It gets the colour of
        the text. A black, white or grey icon gets that colour only if it would be hard to see.

        size      The longer side in logical pixels. The default is the image's own size.
        color     "#rrggbb", (red, green, blue) or a colour name that the toolkit knows. In a
                  symbolic icon it replaces the text colour. Any other image is filled with it.
                  CustomTkinter also takes a pair, (light, dark).
        theme     The default is the theme from set_theme(), or the one that suits the text colour.
        framework "tkinter" (PhotoImage), "customtkinter" (CTkImage), "qt" (QIcon),
                  "wx" (BitmapBundle), "pygame" (Surface) or "pil" (Image).
        master    The widget that will show the icon. The icon uses that widget's colours.
        on        In Qt, the icon to show while the widget is checked.
        resample  "nearest" keeps the edges of pixel art sharp.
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
        """Return an icon for the image option of a ttk widget. It fades when that is disabled.

        With master, the icon also follows that widget's colours in each state.
        on is the icon to show while the widget is selected.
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
        """Choose the theme for icons. Icons in Tk and Qt, and those from set_icon(), change now.

        With None, which is the default, each icon uses the theme that suits its widget.
        """
        _STATE.theme = None if theme is None else _theme_text(theme)
        _STATE.listeners().update()

    def set_window_icon(
        self, window: Any, name: _NameT, color: _IconColor = None, *, theme: str | None = None
    ) -> None:
        """Set a window's icon in all sizes. In pygame, you can pass the display surface."""
        toolkit, icon = _toolkit_of(window).for_windows(), self._icon(name, None, color, theme)
        styled = _StyledIcon(icon, toolkit, toolkit.widget_colors(), _STATE.theme, False)
        _leave_pythons_taskbar_group()
        toolkit.set_window_icon(window, styled.window_pictures(toolkit))

    def get_bytes(
        self, name: _NameT, theme: str = "default", *, size: _Side = None, color: _Color = None
    ) -> bytes:
        """Return the bytes of an embedded file. An image is a PNG, GIF, JPEG or WebP file.

        With a size in pixels or a color, return a PNG file of the icon that get_icon() draws.
        In a dark theme, a symbolic icon is light.
        """
        return _file_for(self._catalog_for(name, size), name, theme, size, color)[2]

    def open_file(self, name: _NameT, theme: str = "default") -> io.BytesIO:
        """Return the result of get_bytes() as an open binary file."""
        return io.BytesIO(self.get_bytes(name, theme))

    def get_data_url(
        self, name: _NameT, theme: str = "default", *, size: _Side = None, color: _Color = None
    ) -> str:
        """Return the result of get_bytes() as a "data:" URL."""
        _, media_type, data = _file_for(self._catalog_for(name, size), name, theme, size, color)
        return f"data:{media_type};base64,{binascii.b2a_base64(data, newline=False).decode()}"

    def get_path(
        self, name: _NameT, theme: str = "default", *, size: _Side = None, color: _Color = None
    ) -> str:
        """Write the result of get_bytes() to a temporary file, and return its path.

        The file is deleted when the program ends. If the name ends with .ico and you give no size
        or color, it is an ICO file with all sizes.
        """
        return _path_for(self._catalog_for(name, size), name, theme, size, color)

    def get_folder(self, path: _Name = "", theme: str | None = None) -> _Path:
        """Write the embedded files, or those under path, to a temporary folder and return it.

        The folder is deleted when the program ends. With a theme, each file that has a version for
        that theme is replaced by that version.
        """
        from pathlib import Path

        if not _EXTENSIONS.write_folder:
            raise ValueError(f"No folder {path!r}. If the call is new, generate the module again.")
        return Path(_EXTENSIONS.write_folder(self.catalog, path, theme))

    def load_font(self, name: _NameT) -> str:
        """Make an embedded font available to this program, and return the name of its family."""
        file = self.catalog.other_file(name)
        if not file:
            known = f"It must be {_listed(self.catalog.fonts)}. " * bool(self.catalog.fonts)
            raise ValueError(f'No font {name!r}. {known}Fonts go in with --files "*.ttf,*.otf".')
        if file.name not in self.catalog.fonts:
            raise ValueError(f"{file.name!r} is not a TrueType or OpenType font.")
        framework = framework_of(None) or self.framework
        return _EXTENSIONS.load_font(framework, file, *self.catalog.fonts[file.name])

    def register_qt_resources(
        self, prefix: str = "/", theme: str = "default", *, color: _Color = None
    ) -> None:
        """Let Qt load each image by a path such as ":/prefix/save.png", with its @2x version.

        You can call this before or after you import Qt. Call it again with the same prefix to
        change the theme of the images that Qt loads later. color recolours one-colour icons.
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
