"""CustomTkinter."""

from __future__ import annotations

from typing import Any, Callable

from .arguments import _pixel_size, _scaled, _theme_text, _Transforms
from .catalog import _best
from .colors import _DARK_INK, _LIGHT_INK, _OF_WIDGET, _WidgetColors
from .ctk_image import _MODES, _ctk_image_class
from .hints import _Levels, _Size
from .icon import _Icon, _StyledIcon
from .imports import _imported
from .index import _File
from .pillow import _Pillow
from .state import _STATE
from .tk import _Tk
from .toolkit import _Toolkit


class _CustomTkinter(_Toolkit):
    package_names = ("customtkinter",)

    def __init__(self, master: Any) -> None:
        self.master, self.pillow = master, _Pillow(None)
        self.image_class: Any = _STATE.once("CTkImage", _ctk_image_class)

    def for_windows(self) -> _Toolkit:
        return _Tk(self.master)

    def reader(self, file: _File) -> _Toolkit:
        return self.pillow

    def themed_frames(
        self,
        find: Callable[[str, bool], list[_File]],
        theme: str,
        size: _Size,
        transforms: _Transforms,
        limit: int | None,
    ) -> list[tuple[Any, int]]:
        """CTkImage switches between twins and scales to the screen, so it gets the most we have."""
        if _theme_text(theme) == "default":
            twins = [find(mode, False) for mode in _MODES]
        else:
            twins = [find(theme, True)] * 2
        own, pillow = twins[0][0], self.pillow
        shown = _pixel_size(size, own.size)
        sources = [_ctk_source(files, shown) for files in twins]
        light = dark = pillow.frames([sources[0]], None, transforms, limit)
        if sources[1] is not sources[0]:
            dark = pillow.frames([sources[1]], None, transforms, limit)
        shown = shown or _scaled(light[0][0].size, own.size[0] / own.density() / sources[0].size[0])

        def draw(side: int, pixels: tuple[int, int]) -> Any:
            return pillow.frames(twins[side], pixels, transforms, 1)[0][0]

        # CTkImage refuses twins of different sizes.
        pixels = max(light[0][0].size, dark[0][0].size)
        is_dark = _imported("customtkinter").get_appearance_mode() == "Dark"
        own_drawing = draw if _has_own_sizes(twins[0]) else None
        frames = []
        for *images, delay in _paired_frames(light, dark, is_dark):
            images = [pillow.resizer(transforms)(image, pixels) for image in images]
            image = self.image_class(images, shown, own_drawing)
            image.resample = pillow.pil.NEAREST if transforms.is_nearest else None
            frames.append((image, delay))
        return frames

    def named_color(self, name: str) -> _Levels | None:
        try:
            return _Tk(self.master).named_color(name)
        except (RuntimeError, _imported("tkinter").TclError):  # a CTkImage needs no root
            return self.pillow.named_color(name)

    def colors_of(self, *options: str) -> list[_Levels | None]:
        """Return for both modes the first of the master's colours that it has."""
        for option in options:
            try:
                return [*map(self.color, _for_both_modes(self.master.cget(option)))]
            except (AttributeError, ValueError, _imported("tkinter").TclError):
                pass  # there is no master, or the colour is "transparent"
        return [None, None]

    def sides(self, icon: _Icon) -> list[_StyledIcon]:
        """Return the icon for each mode."""
        pairs = zip(self.colors_of("text_color"), self.colors_of("fg_color", "bg_color"))
        # The appearance mode chooses between light and dark; any other theme holds for both.
        other = None if _STATE.theme in (*_MODES, "default") else _STATE.theme
        sides = []
        for mode, color, (text, background) in zip(_MODES, _for_both_modes(icon.color), pairs):
            usual = _LIGHT_INK if mode == "dark" else _DARK_INK
            has_widget = background is not None or mode == _STATE.theme
            rank = _OF_WIDGET * bool(text)
            colors = _WidgetColors(text or usual, background, False, has_widget, rank)
            one = icon.changed(color=self.color(color))
            sides.append(_StyledIcon(one, self.pillow, colors, other))
        return sides

    def icon(self, icon: _Icon, disabled: bool = False) -> Any:
        sides = self.sides(icon)

        def draw(side: int, size: tuple[int, int]) -> Any:
            return sides[side].image(self.pillow, size, disabled)

        def images() -> list[Any]:
            pixels = sides[0].size(1 if _has_own_sizes(sides[0].files) else 2)
            return [draw(side, pixels) for side in range(2)]

        def changed() -> list[Any] | None:
            keys, sides[:] = [side.key for side in sides], self.sides(icon)
            return None if keys == [side.key for side in sides] else images()

        image = self.image_class(images(), sides[0].size(1), draw, changed)
        _STATE.listeners().add(image)
        return image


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
    import itertools

    pairs = zip(itertools.cycle(light), itertools.cycle(dark), dark if is_dark else light)
    return [(one[0], other[0], shown[1]) for one, other, shown in pairs]


_STATE.toolkits["customtkinter"] = _CustomTkinter
