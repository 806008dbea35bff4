"""CustomTkinter."""

from __future__ import annotations

import itertools
from typing import Any, Callable

from .arguments import _is_light, _pixel_size, _scaled, _theme_text, _Transforms
from .hints import _Name, _Size
from .icon import _Icon, _StyledIcon, _Theme, _theme_for
from .imports import _imported
from .index import _File
from .lookup import _best, _find
from .pillow import _Pillow
from .tk import _Tk
from .tk_cache import _tk_cache
from .toolkit import _TOOLKITS

_MODES = ("light", "dark")


class _CustomTkinter(_Pillow):
    image_class: Any = None

    def __init__(self, master: Any) -> None:
        super().__init__(master)
        self.master = master
        if _CustomTkinter.image_class is None:
            _CustomTkinter.image_class = _ctk_image_class()

    def named_frames(
        self, name: _Name, theme: str, size: _Size, transforms: _Transforms, limit: int | None
    ) -> list[tuple[Any, int]]:
        """CTkImage switches between twins and scales to the screen, so it gets the most we have."""
        if _theme_text(theme) == "default":
            twins = [_find(name, mode, any_prefix=False) for mode in _MODES]
        else:
            twins = [_find(name, theme)] * 2
        own = twins[0][0]
        shown = _pixel_size(size, own.size)
        has_own_sizes = _has_own_sizes(twins[0])
        sources = [_ctk_source(files, shown) for files in twins]
        light = dark = self.frames([sources[0]], None, transforms, limit)
        if sources[1] is not sources[0]:
            dark = self.frames([sources[1]], None, transforms, limit)
        shown = shown or _scaled(light[0][0].size, own.size[0] / own.density() / sources[0].size[0])

        def draw(side: int, pixels: tuple[int, int]) -> Any:
            return self.frames(twins[side], pixels, transforms, 1)[0][0]

        # CTkImage refuses twins of different sizes.
        pixels = max(light[0][0].size, dark[0][0].size)
        is_dark = _imported("customtkinter").get_appearance_mode() == "Dark"
        frames = []
        for *images, delay in _paired_frames(light, dark, is_dark):
            images = [self.resize(image, pixels) for image in images]
            frames.append((self.image_class(images, shown, draw if has_own_sizes else None), delay))
        return frames

    def named_color(self, name: str) -> tuple[int, ...] | None:
        try:
            return _Tk(self.master).named_color(name)
        except RuntimeError:  # a CTkImage can be made before the root
            return super().named_color(name)

    def colors_of(self, *options: str) -> list[tuple[int, ...] | None]:
        """Return for both modes the first of the master's colours that it has."""
        for option in options:
            try:
                return [*map(self.color, _for_both_modes(self.master.cget(option)))]
            except (AttributeError, ValueError, _imported("tkinter").TclError):
                pass  # there is no master, or the colour is "transparent"
        return [None, None]

    def icon(self, icon: _Icon) -> Any:
        texts, grounds = self.colors_of("text_color"), self.colors_of("fg_color", "bg_color")
        # The appearance mode chooses between light and dark; any other theme holds for both.
        other = None if _Theme.current in (*_MODES, "default") else _Theme.current
        sides = []
        for mode, color, text, under in zip(_MODES, _for_both_modes(icon.color), texts, grounds):
            theme = icon.theme or other or _theme_for(text) or mode
            current = mode if mode == _Theme.current else other
            is_dark = mode == "dark" if under is None else not _is_light(under)
            ground = icon.ground(current, is_dark, under is not None)
            sides.append(_StyledIcon(icon, theme, self.color(color), text, ground))
        pixels = sides[0].size(1 if _has_own_sizes(sides[0].files) else 2)
        images = [side.image(self, pixels) for side in sides]
        shown = sides[0].size(1)
        return self.image_class(images, shown, lambda side, size: sides[side].image(self, size))


def _for_both_modes(color: Any) -> tuple[Any, Any]:
    is_pair = isinstance(color, (tuple, list)) and len(color) == 2
    return (color[0], color[1]) if is_pair else (color, color)


def _has_own_sizes(files: list[_File]) -> bool:
    """Return whether each size is artwork of its own, as in an ICO."""
    return not files[0].is_vector() and any(file.variant[:1].isdigit() for file in files)


def _ctk_source(files: list[_File], shown: tuple[int, int] | None) -> _File:
    """Return the largest picture, unless a smaller one is as good: an ICO's, or an SVG's of 256."""
    if shown and _has_own_sizes(files):
        return _best(files, shown)
    large = [file for file in files if file.is_vector() and max(file.size) >= 256]
    return _best(large, _scaled(shown, 4)) if shown and large else max(files, key=_File.area)


def _paired_frames(
    light: list[tuple[Any, int]], dark: list[tuple[Any, int]], is_dark: bool
) -> list[tuple[Any, Any, int]]:
    """The twin that shows now sets the number of frames and their delays; the other repeats."""
    pairs = zip(itertools.cycle(light), itertools.cycle(dark), dark if is_dark else light)
    return [(one[0], other[0], shown[1]) for one, other, shown in pairs]


def _ctk_image_class() -> Any:
    try:
        # Pillow's ImageTk loads this from C, where PyInstaller does not see it.
        import PIL._tkinter_finder  # type: ignore[import, unused-ignore]  # noqa: F401
    except ImportError:
        pass
    base: Any = _imported("customtkinter").CTkImage

    class CTkImage(base):  # type: ignore[misc]
        """Draws each size afresh where it can, and keeps what a widget shows alive."""

        def __init__(
            self,
            images: list[Any],
            size: tuple[int, int],
            draw: Callable[[int, tuple[int, int]], Any] | None,
        ) -> None:
            super().__init__(light_image=images[0], dark_image=images[1], size=size)
            self.originals, self.draw = images, draw
            self.photos: dict[object, Any] = {}

        def create_scaled_photo_image(self, widget_scaling: float, appearance_mode: str) -> Any:
            side, root = _MODES.index(appearance_mode), _Tk(None).root
            if self.draw and self.cget(f"{appearance_mode}_image") is self.originals[side]:
                width, height = (max(1, round(each * widget_scaling)) for each in self.cget("size"))
                key = (side, width, height)
                if key not in self.photos:
                    make = _imported("PIL.ImageTk").PhotoImage
                    self.photos[key] = make(self.draw(side, (width, height)))
                photo = self.photos[key]
            else:
                photo = super().create_scaled_photo_image(widget_scaling, appearance_mode)
            # After configure(image=None), a CTkLabel still shows it but has let go of it.
            return _tk_cache(root).get(photo, lambda: [(photo, 0)])[0][0]

    return CTkImage


_TOOLKITS["customtkinter"] = _CustomTkinter
