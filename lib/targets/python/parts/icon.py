"""Drawing an image as an icon: at any size, and in the colours of its surroundings."""

from __future__ import annotations

import binascii
from typing import Any, Callable

from .arguments import _is_length, _is_light, _scaled, _theme_text
from .data import _FOLLOWING
from .hints import _Name
from .index import _File
from .lookup import _best, _find
from .pixels import _Pixels
from .png_pixels import _png_pixels
from .resample import _has_translucent_area, _sharpened
from .toolkit import _Toolkit

_LIGHT_INK, _DARK_INK = (240, 240, 240, 255), (28, 28, 28, 255)
_DISABLED_OPACITY = 0.38

# From a picture of an SVG this large, any smaller size comes out as if it were drawn.
_AMPLE_SIDE = 96


class _Theme:
    """What set_theme() has set, and who wants to hear of a change."""

    current: str | None = None
    listeners: list[Callable[[], None]] = []


class _Icon:
    """What get_icon() was asked for."""

    def __init__(self, name: _Name, size: float | None, color: Any, theme: str | None) -> None:
        if size is not None and not _is_length(size):
            raise ValueError(f"size must be one number, the longer side, at least 1, not {size!r}.")
        self.name, self.size, self.color = name, size, color
        self.theme = None if theme is None else _theme_text(theme)

    def styled(self, toolkit: _Toolkit, is_on_ground: bool = True) -> _StyledIcon:
        """Return the icon as it is to look now. A window's icon lies on no ground that we know."""
        text, is_dark = toolkit.text_color(), toolkit.is_dark()
        around = _theme_for(text) or ("dark" if is_dark else "default")
        theme = self.theme or _Theme.current or around
        ground = self.ground(_Theme.current, is_dark, toolkit.has_widget) if is_on_ground else ""
        return _StyledIcon(self, theme, toolkit.color(self.color), text, ground)

    def ground(self, current: str | None, is_dark: bool | None, has_widget: bool) -> str:
        """Return "dark", "light", "" for unknown, or "any" if only the program's is known: light.

        A white icon in a light program is mostly meant for a coloured button or a dark side bar.
        """
        asked, current = _ground_of(self.theme), _ground_of(current)
        if asked:
            return asked
        if current == "dark" or is_dark and (has_widget or not current):
            return "dark"
        return current or ("" if is_dark is None else "light" if has_widget else "any")


def _ground_of(theme: str | None) -> str:
    return next((ground for ground in ("dark", "light") if ground in (theme or "")), "")


def _theme_for(text: tuple[int, ...] | None) -> str | None:
    return None if text is None else "dark" if _is_light(text) else "light"


class _StyledIcon:
    """An icon whose twin and colour are chosen."""

    def __init__(
        self,
        icon: _Icon,
        theme: str,
        color: tuple[int, ...] | None,
        text: tuple[int, ...] | None,
        ground: str,
    ) -> None:
        self.files = _find(icon.name, theme, any_prefix=False)
        own = self.files[0]
        self.side = icon.size or max(own.size) / own.density()
        ink, follows = None, _FOLLOWING.get(own.name, "")
        if own.ink and own.ink[0] != "~":
            ink = text or (_LIGHT_INK if "dark" in theme else _DARK_INK)
        elif ground and (follows == "any" or ground in follows):
            usual = _LIGHT_INK if ground == "dark" else _DARK_INK
            ink = text if text and _is_light(text) == _is_light(usual) else usual
        self.color = color or ink
        self.key = (own, self.color)
        self.sources: dict[object, _Pixels] = {}

    def size(self, scale: float) -> tuple[int, int]:
        return self.size_of(max(1, int(self.side * scale + 0.5)))

    def size_of(self, side: int) -> tuple[int, int]:
        """Return the size in pixels that has this longer side."""
        fitting = [file for file in self.files if max(file.size) == side]
        size = max(fitting or self.files, key=_File.area).size
        return _scaled(size, side / max(size))

    def source(self, size: tuple[int, int]) -> _File:
        best = _best(self.files, size)
        if best.size == size or not best.is_vector() or max(best.size) >= _AMPLE_SIDE:
            return best
        ample = [file for file in self.files if max(file.size) >= _AMPLE_SIDE]
        return min(ample, key=_File.area) if ample else max(self.files, key=_File.area)

    def painted(self, toolkit: _Toolkit, file: _File, reduced: bool) -> _Pixels:
        """Return a file's pixels in our colour, from which several sizes may be made.

        A large file is reduced once for all small sizes, which is quicker and looks the same.
        """
        if (file, reduced) not in self.sources:
            if reduced:
                pixels = self.painted(toolkit, file, False).resized(self.size_of(256))
            else:
                pixels = toolkit.file_pixels(file)
                if self.color and file.ink in ("", "all"):
                    pixels = pixels.painted(self.color)
                elif self.color:
                    shares = _png_pixels(binascii.a2b_base64(file.ink.lstrip("~"))).colors[0]
                    pixels = pixels.without(shares) if file.ink[0] == "~" else pixels
                    pixels = pixels.inked(self.color, shares)
            self.sources[file, reduced] = pixels
        return self.sources[file, reduced]

    def pixels(self, toolkit: _Toolkit, size: tuple[int, int], disabled: bool = False) -> _Pixels:
        file, color = self.source(size), self.color
        pixels = self.painted(toolkit, file, max(size) <= 128 and max(file.size) > 512)
        enlargement = max(size) / max(file.size)
        sharpens = enlargement > 1 and file.ink == "all"
        sharpens = sharpens and not _has_translucent_area(pixels.alpha, file.size[0])
        pixels = pixels.resized(size)
        if sharpens:
            pixels.alpha = _sharpened(pixels.alpha, enlargement)
        if disabled:
            pixels = pixels.grey().faded(_DISABLED_OPACITY)
        return pixels.faded(color[3] / 255) if color else pixels

    def image(self, toolkit: _Toolkit, size: tuple[int, int], disabled: bool = False) -> Any:
        """Return a new image of the kind that the toolkit draws on."""
        file = self.source(size)
        if file.size == size and file.format in toolkit.formats and not (self.color or disabled):
            return next(toolkit.decode(file))[0]
        return toolkit.load_whole(self.pixels(toolkit, size, disabled).png())

    def window_pictures(self, toolkit: _Toolkit) -> list[_Pixels]:
        """Return squares of the sizes that window systems ask for, the largest first."""
        stored = {max(file.size) for file in self.files}
        limit = 256 if self.files[0].ink == "all" else min(max(stored), 256)
        sides = {*stored, 16, 20, 24, 32, 40, 48, 64, 128, 256}
        return [
            self.pixels(toolkit, self.size_of(side)).squared()
            for side in sorted(sides, reverse=True)
            if side <= limit
        ]
