"""Checking arguments."""

from __future__ import annotations

import os
import sys
from typing import Any, Iterable

from .hints import _Color, _Levels, _Name, _Size
from .imports import _imported


def _listed(words: Iterable[str]) -> str:
    return " or ".join(map(repr, words))


def _name_text(name: _Name) -> str:
    """Return a name as the index has it."""
    if isinstance(name, os.PathLike):
        name = os.fspath(name).replace(os.sep, "/")
    if not isinstance(name, str):
        raise TypeError(f"An image's name must be text, such as 'save.png', not {name!r}.")
    if name.isascii():
        return name
    import unicodedata

    return unicodedata.normalize("NFC", name)


def _theme_text(theme: object) -> str:
    if not isinstance(theme, str):
        raise TypeError(f"theme must be text, such as 'dark', not {theme!r}.")
    return theme.lower()


def _is_length(value: Any) -> bool:
    """Return whether this is a number of pixels, of any of Python's or NumPy's types."""
    return hasattr(value, "__float__") and 1 <= float(value) < float("inf")


def _scaled(size: tuple[int, int], factor: float) -> tuple[int, int]:
    return max(1, int(size[0] * factor + 0.5)), max(1, int(size[1] * factor + 0.5))


def _as_sides(size: Any) -> Any:
    """Return a QSize as a width and a height, and anything else as it is."""
    return (size.width(), size.height()) if hasattr(size, "transposed") else size


def _pixel_size(size: _Size, own: tuple[int, int]) -> tuple[int, int] | None:
    """Return get_image()'s size as a width and a height. A side that is None keeps proportions."""
    if size is None:
        return None
    try:
        sides: list[Any] = list(_as_sides(size))
    except TypeError:
        sides = [size, size]
    given = [(side, length) for side, length in zip(sides, own) if side is not None]
    if len(sides) != 2 or not all(_is_length(side) for side, _ in given):
        raise ValueError(f"size must be (width, height) or one number, at least 1, not {size!r}.")
    if not given:
        return None
    is_whole, factor = len(given) == 2, given[0][0] / given[0][1]
    width, height = (round(sides[0]), round(sides[1])) if is_whole else _scaled(own, factor)
    if width * height > 128_000_000:
        raise ValueError(f"size {size!r} is over the limit of 128 megapixels.")
    return width, height


def _is_nearest(resample: object) -> bool:
    if resample not in (None, "nearest", "smooth"):
        raise ValueError(f"resample must be 'nearest' or 'smooth', not {resample!r}.")
    return resample == "nearest"


class _Transforms:
    """The arguments of get_image() that change the picture, but for its size."""

    def __init__(
        self,
        grayscale: bool = False,
        rotate: float = 0,
        transparency: float = 1.0,
        format_override: str | None = None,
        tint_color: _Color = None,
        tint_intensity: float | None = None,
        contrast: float = 1.0,
        saturation: float = 1.0,
        resample: str | None = None,
    ) -> None:
        self.is_nearest = _is_nearest(resample)
        self.grayscale, self.rotate, self.transparency = grayscale, rotate, transparency
        self.format_override, self.contrast, self.saturation = format_override, contrast, saturation
        self.tint_color: str | _Levels | None = None
        self.tint_intensity = 0.0
        if tint_color is not None and (tint_intensity is None or tint_intensity > 0):
            levels: Any = _qt_levels(tint_color) or tint_color
            self.tint_color = levels if isinstance(levels, str) else tuple(levels)[:3]
            self.tint_intensity = 1.0 if tint_intensity is None else min(tint_intensity, 1.0)

    def in_effect(self) -> dict[str, object]:
        """Return those that have an effect, by name."""
        defaults = vars(_Transforms())
        return {name: value for name, value in vars(self).items() if value != defaults[name]}


def _color_levels(color: Any) -> _Levels | None:
    """Return the levels of a colour in hex or in numbers, or None if it is neither."""
    if isinstance(color, str):
        digits = color[1:] if color.startswith("#") else ""
        if len(digits) in (3, 4):
            digits = "".join(digit * 2 for digit in digits)
        is_hex = len(digits) in (6, 8) and not digits.strip("0123456789abcdefABCDEF")
        if is_hex and digits[6:] == "00":
            import warnings

            advice = "We read #rrggbbaa, where Qt writes #aarrggbb."
            message = f"The colour {color!r} is invisible. {advice}"
            warnings.warn(message, stacklevel=_caller_level())
        return tuple(bytes.fromhex(digits)) if is_hex else None
    try:
        levels = bytes(list(_qt_levels(color) or color))
    except (TypeError, ValueError):
        return None
    return tuple(levels) if len(levels) in (3, 4) else None


def _qt_levels(color: Any) -> _Levels | None:
    """Return the levels of a QColor, or of a constant such as Qt.red."""
    if type(color).__name__ == "GlobalColor":
        color = _imported(type(color).__module__.partition(".")[0] + ".QtGui").QColor(color)
    return tuple(color.getRgb()) if hasattr(color, "getRgb") else None


def _caller_level() -> int:
    """Return the stack level of the program's own line, for a warning."""
    frame, level = sys._getframe(1), 1
    while frame.f_back and frame.f_globals is globals():
        frame, level = frame.f_back, level + 1
    return level
