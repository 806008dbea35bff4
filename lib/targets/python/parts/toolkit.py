"""What all toolkits have in common."""

from __future__ import annotations

import itertools
from typing import Any, Callable, Iterator

from .arguments import _listed, _pixel_size, _Transforms
from .hints import _Name, _Size
from .index import _File
from .lookup import _best, _find
from .png import _without_grey_key

# What browsers make of a frame that has no delay. It also keeps a loop over a still from spinning.
_DEFAULT_DELAY = 100

# By framework. Each toolkit adds itself.
_TOOLKITS: dict[str, Callable[[Any], _Toolkit]] = {}

# By format, what gives a file's whole frames. A module without animations has none.
_FRAME_READERS: dict[str, Callable[[_Toolkit, _File], Iterator[tuple[Any, int]]]] = {}


class _Toolkit:
    """Makes one toolkit's images, whose types we cannot name without importing it."""

    formats: tuple[str, ...] = ("png", "gif", "jpg")
    can_resize = True

    def load(self, data: bytes) -> Any:
        raise NotImplementedError

    def blank(self, size: tuple[int, int]) -> Any:
        raise NotImplementedError

    def draw(self, canvas: Any, image: Any, place: tuple[int, int], blend: bool) -> None:
        raise NotImplementedError

    def resize(self, image: Any, size: tuple[int, int]) -> Any:
        raise NotImplementedError

    def png(self, image: Any) -> bytes:
        raise NotImplementedError

    def finish(self, image: Any) -> Any:
        """Return what widgets take, where that is not the kind of image we draw on."""
        return image

    def named_frames(
        self, name: _Name, theme: str, size: _Size, transforms: _Transforms, limit: int | None
    ) -> list[tuple[Any, int]]:
        files = _find(name, theme)
        return self.frames(files, _pixel_size(size, files[0].size), transforms, limit)

    def frames(
        self,
        files: list[_File],
        size: tuple[int, int] | None,
        transforms: _Transforms,
        limit: int | None,
    ) -> list[tuple[Any, int]]:
        """Return an image's first frames up to the limit, each with its delay."""
        file = _best(files, size) if size else files[0]
        new_size = size if size != file.size else None
        pillow = self.helper(file, new_size, transforms)
        if pillow:
            made = pillow.frames([file], size, transforms, limit)
            return [(self.finish(self.load(pillow.png(image))), delay) for image, delay in made]
        return [
            (self.finish(self.resize(image, new_size) if new_size else image), delay)
            for image, delay in itertools.islice(self.decode(file), limit)
        ]

    def helper(
        self, file: _File, size: tuple[int, int] | None, transforms: _Transforms
    ) -> _Toolkit | None:
        """Return Pillow for what this toolkit cannot do, or cannot do as well."""
        if file.format not in self.formats:
            return _pillow_for(file)
        if transforms.in_effect():
            return _pillow(f"Transforming {file.name!r} ({', '.join(transforms.in_effect())})")
        if not size:
            return None
        try:
            return _pillow(f"Resizing {file.name!r}")
        except ImportError:
            if self.can_resize:
                return None
            raise

    def decode(self, file: _File) -> Iterator[tuple[Any, int]]:
        if file.format in _FRAME_READERS:
            return _FRAME_READERS[file.format](self, file)
        return iter([(self.load(_readable(file)), _DEFAULT_DELAY)])


def _readable(file: _File) -> bytes:
    return _without_grey_key(file.read()) if file.format == "png" else file.read()


def _toolkit(framework: object, master: Any = None) -> _Toolkit:
    if not isinstance(framework, str):
        raise TypeError(
            f"framework must be text, such as 'tkinter', not {framework!r}. "
            "A size is passed by name, as in size=(48, 48)."
        )
    if framework.lower() not in _TOOLKITS:
        raise ValueError(f"No framework {framework!r}; it must be {_listed(_TOOLKITS)}.")
    return _TOOLKITS[framework.lower()](master)


def _pillow(purpose: str, way_out: str = "") -> _Toolkit:
    try:
        return _TOOLKITS["pil"](None)
    except ImportError as error:
        advice = f"Install it with 'pip install pillow'{way_out and ', or ' + way_out}."
        raise ImportError(f"{purpose} needs Pillow. {advice}", name="PIL") from error.__cause__


def _pillow_for(file: _File) -> _Toolkit:
    """Return Pillow, for a file whose format a toolkit does not read."""
    kind = {"jpg": "a JPEG", "webp": "a WebP"}.get(file.format, f"in the format {file.format}")
    way_out = "generate this module with --convert png"
    if file.format == "webp" and _is_animated_webp(file.read()):
        kind = "an animated WebP"
        way_out = "make it an animated PNG with 'gui-image-studio process' and generate again"
    return _pillow(f"{file.name!r} is {kind}, which", way_out)


def _is_animated_webp(data: bytes) -> bool:
    return data[12:16] == b"VP8X" and data[20] & 2 != 0
