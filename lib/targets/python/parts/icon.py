"""Drawing an image as an icon: at any size, and in the colours of its surroundings."""

from __future__ import annotations

from typing import Any

from .arguments import _as_sides, _is_length, _name_text, _scaled, _theme_text
from .catalog import Catalog, _best
from .colors import (
    _DARK_INK,
    _LIGHT_INK,
    _OF_SELECTION,
    _OF_WIDGET,
    _background_of,
    _is_light,
    _WidgetColors,
)
from .extensions import _EXTENSIONS
from .hints import _Name, _Side
from .index import _File
from .painted import _painted
from .pixels import _Pixels
from .resample import _has_translucent_area, _sharpened
from .state import _STATE
from .toolkit import _Toolkit

_DISABLED_OPACITY = 0.38
_LARGEST_SIDE = 10_000

# From a picture of an SVG this large, any smaller size comes out as if it were drawn.
_AMPLE_SIDE = 96


class _Icon:
    """What get_icon() was asked for."""

    def __init__(
        self,
        catalog: Catalog,
        name: _Name,
        size: _Side,
        color: Any,
        theme: str | None,
        is_nearest: bool = False,
    ) -> None:
        side: Any = max(_as_sides(size)) if hasattr(size, "transposed") else size
        if side is not None and not _is_length(side):
            raise ValueError(f"size must be one number, the longer side, at least 1, not {size!r}.")
        if side is not None and side > _LARGEST_SIDE:
            raise ValueError(f"size {size!r} is over the limit of {_LARGEST_SIDE} pixels.")
        self.catalog, self.name, self.color, self.frame = catalog, _name_text(name), color, 0
        self.size: float | None = side
        self.theme = None if theme is None else _theme_text(theme)
        self.is_nearest = is_nearest
        self.on: _Icon | None = None  # the icon of the checked state

    def changed(self, **changes: object) -> _Icon:
        icon = _Icon.__new__(_Icon)
        vars(icon).update(vars(self), **changes)
        return icon

    def key(self) -> tuple[object, ...]:
        asked = self.name, self.size, self.color, self.theme, self.frame, self.is_nearest
        return self.catalog, asked

    def files(self, theme: str) -> list[_File]:
        return self.catalog.find(self.name, theme, any_prefix=False)

    def resolved(self, toolkit: _Toolkit) -> _Icon:
        """Check it, and make its colour a tuple of levels."""
        for icon in (self, self.on) if self.on else (self,):
            icon.color = toolkit.color(icon.color)
            icon.files(icon.theme or "default")
        return self

    def styled(self, toolkit: _Toolkit, colors: _WidgetColors | None = None) -> _StyledIcon:
        """Return the icon as it is to look now, by default in the colours of the master."""
        return _StyledIcon(self, toolkit, colors or toolkit.widget_colors(), _STATE.theme)


class _StyledIcon:
    """An icon whose twin and colour are chosen."""

    def __init__(
        self,
        icon: _Icon,
        toolkit: _Toolkit,
        colors: _WidgetColors,
        current: str | None,
        follows_background: bool = True,
    ) -> None:
        theme = icon.theme or current
        theme_overrides_widget = colors.rank < (_OF_SELECTION if icon.theme else _OF_WIDGET)
        asked = _background_of(theme) if theme_overrides_widget else ""
        is_dark = asked == "dark" if asked else colors.is_dark
        around = "dark" if is_dark else "light" if colors.has_text else "default"
        self.files = icon.files(theme or around)
        own = self.files[0]
        self.side, self.is_nearest = icon.size or max(own.size) / own.density(), icon.is_nearest
        if icon.frame:
            frames = _EXTENSIONS.frame_files(toolkit, self.files)
            self.files = frames[icon.frame % len(frames)][0]

        # A white icon in a light program is mostly meant for a coloured button or a dark side bar.
        background = "dark" if is_dark else "light" if asked or colors.has_widget else "any"
        is_known = follows_background and is_dark is not None
        rule = icon.catalog.ink_rules.get(own.name, "") if is_known else ""
        self.color = toolkit.color(icon.color)
        if not self.color and (own.is_symbolic() or rule == "any" or background in rule):
            clashes = asked and colors.text and _is_light(colors.text) != is_dark
            self.color = not clashes and colors.text or (_LIGHT_INK if is_dark else _DARK_INK)
        self.key = (self.files[0], self.color)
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
                pixels = _painted(pixels, file.ink, self.color) if self.color else pixels
            self.sources[file, reduced] = pixels
        return self.sources[file, reduced]

    def pixels(self, toolkit: _Toolkit, size: tuple[int, int], disabled: bool = False) -> _Pixels:
        file, color = self.source(size), self.color
        enlargement = max(size) / max(file.size)
        # Shares of ink exist only at the stored sizes.
        has_shares = color and file.ink not in ("", "all")
        may_draw = enlargement > 1 and not self.is_nearest and not has_shares
        pixels = toolkit.drawn_svg(self.files, size) if may_draw else None
        if pixels:
            pixels = pixels.painted(color) if color else pixels
        else:
            pixels = self.resized(toolkit, file, size, enlargement)
        if disabled:
            pixels = pixels.grey().faded(_DISABLED_OPACITY)
        return pixels.faded(color[3] / 255) if color else pixels

    def resized(
        self, toolkit: _Toolkit, file: _File, size: tuple[int, int], enlargement: float
    ) -> _Pixels:
        is_small = max(file.size) <= 48 and not file.is_vector()
        if self.is_nearest or toolkit.enlarges_nearest and is_small and enlargement % 1 == 0:
            return self.painted(toolkit, file, False).resized(size, True)
        source = self.painted(toolkit, file, max(size) <= 128 and max(file.size) > 512)
        pixels = source.resized(size)
        if enlargement > 1 and file.ink == "all":
            if not _has_translucent_area(source.alpha, file.size[0]):
                pixels.alpha = _sharpened(pixels.alpha, enlargement)
        return pixels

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
