"""The functions for images."""

from __future__ import annotations

from typing import Any

from .arguments import _theme_text, _Transforms
from .hints import _Color, _Framework, _Name, _Size
from .index import _File, _index
from .painted import _find_painted
from .toolkit import _Toolkit, _toolkit

_FRAMEWORK: _Framework = "{framework}"


def get_image(
    name: _Name,
    framework: _Framework = _FRAMEWORK,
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

    name            As names() lists it, or a path that ends so. The extension may be left out.
    framework       "tkinter" (PhotoImage), "customtkinter" (CTkImage), "qt" (QPixmap),
                    "wx" (Bitmap), "pygame" (Surface) or "pil" (Image, in RGBA).
    size            (width, height), or one number for a square. A side that is None follows from
                    the other.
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
    transforms = _Transforms(
        grayscale, rotate, transparency, format_override,
        tint_color, tint_intensity, contrast, saturation, resample,
    )
    frames = _frames(_toolkit(framework, master), name, theme, size, transforms, animated)
    if not animated:
        return frames[0][0]
    return {
        "animated_frames": [image for image, _ in frames],
        "frame_delay": frames[0][1] if frame_delay is None else frame_delay,
    }


def get_frames(
    name: _Name,
    framework: _Framework = _FRAMEWORK,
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
    frames = _frames(_toolkit(framework, master), name, theme, size, transforms, animated)
    return [(image, delay if frame_delay is None else frame_delay) for image, delay in frames]


def _frames(
    toolkit: _Toolkit, name: _Name, theme: str, size: _Size, transforms: _Transforms, animated: bool
) -> list[tuple[Any, int]]:
    def find(theme: str, any_prefix: bool) -> list[_File]:
        return _find_painted(name, theme, any_prefix)

    return toolkit.themed_frames(find, theme, size, transforms, None if animated else 1)


def names(theme: str | None = None) -> list[str]:
    """Return the sorted names of all images, or of those that one theme has of its own."""
    return _index().names(None if theme is None else _theme_text(theme))


def themes() -> list[str]:
    """Return the sorted names of the themes that have images."""
    return sorted(_index().stored)
