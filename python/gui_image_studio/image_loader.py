"""The original's get_image(), with its names and defaults, on top of the generated module's."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Any, Sequence

from ._sources import ImageSource, built_in, has_image, programs_own


@dataclass
class ImageConfig:
    """The arguments of get_image(), to keep and use again."""

    image_name: str
    framework: str = "tkinter"
    size: tuple[int, int] | int | None = (32, 32)
    theme: str = "default"
    grayscale: bool = False
    rotate: float = 0
    transparency: float = 1.0
    format_override: str | None = None
    animated: bool = False
    frame_delay: int = 100
    tint_color: str | Sequence[int] | None = None
    tint_intensity: float = 0.0
    contrast: float = 1.0
    saturation: float = 1.0

    def to_transforms_dict(self) -> dict[str, object]:
        """Return the arguments that change the picture."""
        others = ("image_name", "framework", "theme", "animated", "frame_delay")
        names = [field.name for field in fields(ImageConfig)]
        return {name: getattr(self, name) for name in names if name not in others}


# The result is Any, because its type depends on the framework and on the image.
def get_image(
    image_name: str,
    framework: str = "tkinter",
    size: tuple[int, int] | int | None = (32, 32),
    theme: str = "default",
    grayscale: bool = False,
    rotate: float = 0,
    transparency: float = 1.0,
    format_override: str | None = None,
    animated: bool = False,
    frame_delay: int = 100,
    tint_color: str | Sequence[int] | None = None,
    tint_intensity: float = 0.0,
    contrast: float = 1.0,
    saturation: float = 1.0,
) -> Any:
    """Return an image of the program's `embedded_images` module, or else a built-in one.

    framework       "tkinter", "customtkinter", "qt", "wx", "pygame" or "pil".
    size            (width, height); None is the image's own size.
    theme           If this theme does not have the image, "default" is used.
    rotate          Degrees, counter-clockwise.
    transparency    Opacity, from 0.0 to 1.0.
    format_override Convert the image to this Pillow format first, such as "JPEG".
    animated        For an animation, return {"animated_frames": [...], "frame_delay": frame_delay}.
    tint_color      (red, green, blue), mixed in by tint_intensity, 0.0 to 1.0.

    Raises ValueError if there is no such image.
    """
    return get_image_from_config(ImageConfig(**locals()))


def get_image_from_config(config: ImageConfig) -> Any:
    """get_image(), with its arguments in an ImageConfig."""
    name, own = config.image_name, programs_own()
    if own is not None:
        try:
            return _image_of(own, config)
        except ValueError:
            if has_image(own, name) or not has_image(built_in(), name):
                raise
    try:
        return _image_of(built_in(), config)
    except ValueError:
        if has_image(built_in(), name):
            raise
    raise ValueError(
        f"No image {name!r}: no generated module 'embedded_images' can be imported, "
        f"and the built-in images are {', '.join(built_in().names())}."
    )


def _image_of(source: ImageSource, config: ImageConfig) -> Any:
    framework = config.framework
    # The original took every other word for tkinter, and programs say "tk" or "ttk".
    if str(framework).lower() in ("tk", "ttk", "ttkbootstrap"):
        framework = "tkinter"
    image = source.get_image(
        config.image_name,
        framework=framework,
        theme=config.theme or "default",
        animated=config.animated,
        frame_delay=config.frame_delay,
        **config.to_transforms_dict(),
    )
    is_still = config.animated and len(image["animated_frames"]) == 1
    return image["animated_frames"][0] if is_still else image
