"""What all toolkits have in common."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING, Any, Callable, Iterator

from .arguments import _color_levels, _listed, _pixel_size, _Transforms
from .catalog import _best
from .colors import _WidgetColors
from .extensions import _EXTENSIONS
from .hints import _Levels, _Size
from .index import _File
from .pixels import _Pixels
from .png import _without_grey_key
from .png_pixels import _png_pixels
from .state import _STATE

if TYPE_CHECKING:
    from .binding import _IconBinding
    from .icon import _Icon

# What browsers make of a frame that has no delay. It also keeps a loop over a still from spinning.
_DEFAULT_DELAY = 100


class _Toolkit:
    """Makes one toolkit's images, whose types we cannot name without importing it."""

    package_names: tuple[str, ...] = ()  # where its windows' classes come from
    formats: tuple[str, ...] = ("png", "gif", "jpg")
    enlarges_nearest = False  # whether it enlarges small pictures with hard pixel edges
    binding: type[_IconBinding] | None = None  # set by the part for set_icon(), if that is there

    def __init__(self, master: Any = None) -> None:
        """Import the toolkit, and check that it is started."""

    # What a toolkit provides

    def load(self, data: bytes) -> Any:
        raise NotImplementedError

    def blank(self, size: tuple[int, int]) -> Any:
        raise NotImplementedError

    def draw(self, canvas: Any, image: Any, position: tuple[int, int], blend: bool) -> None:
        raise NotImplementedError

    def pixels(self, image: Any) -> _Pixels:
        raise NotImplementedError

    def named_color(self, name: str) -> _Levels | None:
        raise NotImplementedError

    def set_window_icon(self, window: Any, pictures: list[_Pixels]) -> None:
        raise NotImplementedError

    def ttk_icon(self, icon: _Icon) -> tuple[Any, ...]:
        raise NotImplementedError

    # What it may do in its own way

    def is_running(self) -> bool:
        return True

    def drawn_svg(self, files: list[_File], size: tuple[int, int]) -> _Pixels | None:
        return None

    def load_whole(self, data: bytes) -> Any:
        """Load a picture that is shown as it is, rather than drawn onto another."""
        return self.load(data)

    def resize(self, image: Any, size: tuple[int, int]) -> Any:
        return self.load_whole(self.pixels(image).resized(size).png())

    def resize_nearest(self, image: Any, size: tuple[int, int]) -> Any:
        return self.load_whole(self.pixels(image).resized(size, True).png())

    def png(self, image: Any) -> bytes:
        return self.pixels(image).png()

    def finish(self, image: Any) -> Any:
        """Return what widgets take, where that is not the kind of image we draw on."""
        return image

    def for_windows(self) -> _Toolkit:
        return self

    def widget_colors(self, state: str = "") -> _WidgetColors:
        """Return what is known of the master in one of its states, or else of the program."""
        return _WidgetColors()

    def icon(self, icon: _Icon) -> Any:
        styled = icon.styled(self)
        return self.finish(styled.image(self, styled.size(1)))

    def themed_frames(
        self,
        find: Callable[[str, bool], list[_File]],
        theme: str,
        size: _Size,
        transforms: _Transforms,
        limit: int | None,
    ) -> list[tuple[Any, int]]:
        """find takes a theme, and whether any prefix of a name may pass for it."""
        files = find(theme, True)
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
        pillow = self.helper(file, new_size is not None, transforms)
        if pillow:
            made = pillow.frames([file], size, transforms, limit)
            return [(self.finish(self.load_whole(pillow.png(each))), delay) for each, delay in made]
        tint, frames = self.color(transforms.tint_color), []
        for image, delay in self.first_frames(file, limit):
            if new_size:
                image = self.resizer(transforms)(image, new_size)
            if tint:
                tinted = self.pixels(image).painted(tint, transforms.tint_intensity)
                image = self.load_whole(tinted.png())
            frames.append((self.finish(image), delay))
        return frames

    def first_frames(self, file: _File, limit: int | None) -> Iterator[tuple[Any, int]]:
        import itertools

        return itertools.islice(self.decode(file), limit)

    def resizer(self, transforms: _Transforms) -> Callable[[Any, tuple[int, int]], Any]:
        return self.resize_nearest if transforms.is_nearest else self.resize

    def helper(self, file: _File, resizes: bool, transforms: _Transforms) -> _Toolkit | None:
        """Return Pillow for what this toolkit cannot do, or cannot do as well."""
        if file.format not in self.formats:
            return _pillow_for(file)
        hard = [name for name in transforms.in_effect() if not name.startswith(("tint", "is_"))]
        if hard:
            return _pillow(f"Transforming {file.name!r} ({', '.join(hard)})")
        is_better = resizes and not transforms.is_nearest or transforms.tint_color
        return _optional_pillow() if is_better else None

    def decode(self, file: _File) -> Iterator[tuple[Any, int]]:
        read = _EXTENSIONS.frame_readers.get(file.format)
        if read:
            return read(self, file)
        return iter([(self.load_whole(_readable(file)), _DEFAULT_DELAY)])

    def file_pixels(self, file: _File) -> _Pixels:
        """Return the pixels of a file's first frame."""
        if file.ink and file.format == "png":  # stored without filters, so we are the quickest
            return _png_pixels(file.read())
        reader = self.reader(file)
        return reader.pixels(next(reader.decode(file))[0])

    def reader(self, file: _File) -> _Toolkit:
        return self if file.format in self.formats else _pillow_for(file)

    def color(self, color: object) -> _Levels | None:
        """Return a colour as red, green, blue and alpha."""
        if color is None:
            return None
        levels = _color_levels(color) or isinstance(color, str) and self.named_color(color)
        if not levels:
            raise ValueError(
                f"No colour {color!r}; it must be '#rrggbb', (red, green, blue) from 0 to 255, "
                "or a name that the toolkit knows."
            )
        return (*levels, 255)[:4]


def _readable(file: _File) -> bytes:
    return _without_grey_key(file.read()) if file.format == "png" else file.read()


def _toolkit(framework: object, master: Any = None) -> _Toolkit:
    if not isinstance(framework, str):
        raise TypeError(
            f"framework must be text, such as 'tkinter', not {framework!r}. "
            "A size is passed by name, as in size=(48, 48)."
        )
    _STATE.require(framework.lower())
    if framework.lower() not in _STATE.toolkits:
        raise ValueError(f"No framework {framework!r}; it must be {_listed(_STATE.toolkits)}.")
    return _STATE.toolkits[framework.lower()](master)


def _framework_for(usual: str, master: Any) -> str:
    """A Tk widget that shows images itself cannot take a CTkImage. A CTkCanvas is one too."""
    if usual == "customtkinter" and hasattr(master, "widgetName"):
        holders = ("menu", "canvas", "text", "ttk::treeview", "ttk::notebook")
        if master.widgetName in holders or "image" in master.keys():
            return "tkinter"
    return usual


def _toolkit_of(window: object) -> _Toolkit:
    framework = framework_of(window)
    if not framework:
        raise TypeError(f"{window!r} is not a window or widget of a supported toolkit.")
    return _toolkit(_framework_for(framework, window), window)


def framework_of(window: object) -> str:
    """Return the framework of a widget, or for None the one that is running, or else ""."""
    names = {name: kind.package_names for name, kind in _STATE.toolkits.items()}
    if window is not None:
        packages = (each.__module__.partition(".")[0] for each in type(window).__mro__)
        return next((name for each in packages for name in names if each in names[name]), "")
    for name in names:
        try:
            if any(map(sys.modules.get, names[name])) and _toolkit(name).is_running():
                return name
        except RuntimeError:  # it is not started
            pass
    return ""


def _optional_pillow() -> _Toolkit | None:
    try:
        return _toolkit("pil")
    except ImportError:
        return None


def _pillow(purpose: str, way_out: str = "") -> _Toolkit:
    try:
        return _toolkit("pil")
    except ImportError as error:
        how = "Install it with 'pip install pillow'"
        how = "Generate this module without --no-pillow" if "pil" in _STATE.left_out else how
        advice = f"{how}{way_out and ', or ' + way_out}."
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
