"""Pillow, as a framework and as the helper of the others."""

from __future__ import annotations

import io
from typing import Any, Iterator

from .arguments import _Transforms
from .catalog import _best
from .hints import _Levels
from .index import _File
from .pixels import _Pixels
from .state import _STATE
from .toolkit import _DEFAULT_DELAY, _Toolkit


class _Pillow(_Toolkit):
    formats = ("png", "gif", "jpg", "webp")

    def __init__(self, master: Any) -> None:
        try:
            # Spelled out so that PyInstaller finds it. A program imports its own toolkit anyway.
            from PIL import (  # type: ignore[import, unused-ignore]
                Image,
                ImageColor,
                ImageEnhance,
            )
        except ImportError as error:
            message = "This framework needs Pillow. Install it with 'pip install pillow'."
            raise ImportError(message, name="PIL") from error
        self.pil: Any = Image
        self.enhance: Any = ImageEnhance
        self.colors: Any = ImageColor

    def load(self, data: bytes) -> Any:
        image = self.pil.open(io.BytesIO(data))
        if image.mode.startswith("I"):  # convert() would clip 16-bit grey instead of scaling it
            wide, key = image.convert("I"), image.info.get("transparency")
            image = wide.point(lambda value: value * (1 / 256)).convert("L")
            image.info.clear()
            image.putalpha(wide.point([255 * (value != key) for value in range(65536)], "L"))
        return image.convert("RGBA")

    def blank(self, size: tuple[int, int]) -> Any:
        return self.pil.new("RGBA", size)

    def draw(self, canvas: Any, image: Any, position: tuple[int, int], blend: bool) -> None:
        (canvas.alpha_composite if blend else canvas.paste)(image, position)

    def pixels(self, image: Any) -> _Pixels:
        return _Pixels.from_rgba(image.size, image.tobytes())

    def named_color(self, name: str) -> _Levels | None:
        try:
            return tuple(self.colors.getrgb(name))
        except ValueError:
            return None

    def resize(self, image: Any, size: tuple[int, int]) -> Any:
        return image.resize(size, self.pil.LANCZOS)

    def resize_nearest(self, image: Any, size: tuple[int, int]) -> Any:
        return image.resize(size, self.pil.NEAREST)

    def frames(
        self,
        files: list[_File],
        size: tuple[int, int] | None,
        transforms: _Transforms,
        limit: int | None,
    ) -> list[tuple[Any, int]]:
        frames = self.first_frames(_best(files, size) if size else files[0], limit)
        return [(self.transform(image, size, transforms), delay) for image, delay in frames]

    def decode(self, file: _File) -> Iterator[tuple[Any, int]]:
        if file.format != "webp":
            yield from super().decode(file)
            return
        image = self.pil.open(io.BytesIO(file.read()))
        for index in range(getattr(image, "n_frames", 1)):
            image.seek(index)
            frame = image.convert("RGBA")
            yield frame, image.info.get("duration") or _DEFAULT_DELAY

    def transform(self, image: Any, size: tuple[int, int] | None, transforms: _Transforms) -> Any:
        if transforms.grayscale:
            image = image.convert("LA").convert("RGBA")
        if transforms.rotate:
            method = self.pil.NEAREST if transforms.is_nearest else self.pil.BICUBIC
            image = image.rotate(transforms.rotate, method, expand=True)
        if size:
            image = self.resizer(transforms)(image, size)
        if transforms.contrast != 1:
            image = self.enhance.Contrast(image).enhance(transforms.contrast)
        if transforms.saturation != 1:
            image = self.enhance.Color(image).enhance(transforms.saturation)
        if transforms.tint_color is not None:
            tint = self.pil.new("RGBA", image.size, transforms.tint_color)
            tint.putalpha(image.getchannel("A"))
            image = self.pil.blend(image, tint, transforms.tint_intensity)
        if transforms.transparency < 1:
            levels = [round(level * max(transforms.transparency, 0)) for level in range(256)]
            image.putalpha(image.getchannel("A").point(levels))
        if transforms.format_override:
            image = self.pass_through(image, transforms.format_override)
        return image

    def pass_through(self, image: Any, format: str) -> Any:
        format = self.pil.registered_extensions().get("." + format.lower(), format.upper())
        if format not in self.pil.SAVE:
            raise ValueError(f"Pillow cannot write the format {format!r}.")
        if format == "JPEG":
            white = self.pil.new("RGBA", image.size, "white")
            image = self.pil.alpha_composite(white, image).convert("RGB")
        file = io.BytesIO()
        image.save(file, format)
        return self.load(file.getvalue())

    def png(self, image: Any) -> bytes:
        """Return a file that every toolkit reads. ImageTk and its like are often not installed."""
        file = io.BytesIO()
        image.save(file, "PNG", compress_level=0)
        return file.getvalue()


_STATE.toolkits["pil"] = _Pillow
