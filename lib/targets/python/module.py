"""The code of every generated Python module, with no images in it.

python.ts replaces this docstring and fills in the three places marked with braces.
"""

from __future__ import annotations

# mypy: no-warn-unused-ignores
import base64
import functools
import importlib
import io
import itertools
import posixpath
import struct
import sys
import unicodedata
import weakref
import zlib
from typing import TYPE_CHECKING, Any, Callable, Dict, Iterator, Literal, NamedTuple, Sequence

__all__ = [
    "EMBEDDED_IMAGES",
    "embedded_images",
    "get_bytes",
    "get_frames",
    "get_image",
    "load_image",
    "names",
    "themes",
]

_FRAMEWORK: _Framework = "tkinter"  # {framework}


def get_image(
    name: _Name | str,
    framework: _Framework | str = _FRAMEWORK,
    size: int | Sequence[int] | None = None,
    theme: str = "default",
    grayscale: bool = False,
    rotate: float = 0,
    transparency: float = 1.0,
    format_override: str | None = None,
    animated: bool = False,
    frame_delay: int | None = None,
    tint_color: str | Sequence[int] | None = None,
    tint_intensity: float = 0.0,
    contrast: float = 1.0,
    saturation: float = 1.0,
    *,
    master: Any = None,
) -> Any:
    """Return an image, ready for a widget. Of an animation, that is the first frame.

    name            As names() lists it. The extension may be left out.
    framework       "tkinter" (PhotoImage), "customtkinter" (CTkImage), "qt" (QPixmap),
                    "wx" (Bitmap), "pygame" (Surface) or "pil" (Image, in RGBA).
    size            (width, height), or one number for a square.
    theme           An image that the theme lacks comes from "default".
    rotate          Degrees, counter-clockwise.
    transparency    Opacity, from 0.0 to 1.0.
    format_override Pass the picture through a Pillow format, such as "JPEG".
    animated        Return {"animated_frames": [...], "frame_delay": milliseconds} instead.
    frame_delay     The delay to put in that; by default the first frame's.
    tint_color      (red, green, blue) or "#rrggbb", mixed in by tint_intensity, 0.0 to 1.0.
    master          For tkinter, any widget of the root that the image is for.
    """
    look = _Look(
        grayscale, rotate, transparency, format_override,
        _colour(tint_color), tint_intensity, contrast, saturation,
    )
    frames = _frames(name, theme, framework, _size(size), look, master, None if animated else 1)
    if not animated:
        return frames[0][0]
    return {
        "animated_frames": [image for image, _ in frames],
        "frame_delay": frames[0][1] if frame_delay is None else frame_delay,
    }


def get_frames(
    name: _Name | str,
    framework: _Framework | str = _FRAMEWORK,
    size: int | Sequence[int] | None = None,
    theme: str = "default",
    grayscale: bool = False,
    rotate: float = 0,
    transparency: float = 1.0,
    format_override: str | None = None,
    animated: bool = True,
    frame_delay: int | None = None,
    tint_color: str | Sequence[int] | None = None,
    tint_intensity: float = 0.0,
    contrast: float = 1.0,
    saturation: float = 1.0,
    *,
    master: Any = None,
) -> list[tuple[Any, int]]:
    """Return every frame, whole, with the milliseconds to show it for. A still has one.

    The arguments are those of get_image(). frame_delay replaces each frame's own delay, and
    animated=False stops after the first frame.
    """
    look = _Look(
        grayscale, rotate, transparency, format_override,
        _colour(tint_color), tint_intensity, contrast, saturation,
    )
    frames = _frames(name, theme, framework, _size(size), look, master, None if animated else 1)
    return [(image, delay if frame_delay is None else frame_delay) for image, delay in frames]


def get_bytes(name: _Name | str, theme: str = "default") -> bytes:
    """Return an image's stored file: a PNG, GIF, JPEG or WebP."""
    return base64.b64decode(_find(name, theme)[0].text)


def names(theme: str | None = None) -> list[str]:
    """Return the sorted names of all images, or of those that one theme has of its own."""
    tables = _INDEX.values() if theme is None else [_INDEX.get(theme.lower(), {})]
    return sorted({files[0].name for table in tables for files in table.values()})


def themes() -> list[str]:
    """Return the sorted names of the themes that have images."""
    return sorted(_INDEX)


def load_image(
    name: _Name | str, theme: str = "default", size: int | Sequence[int] | None = None
) -> Any:
    """get_image() in its older form, which gives a PhotoImage under CustomTkinter too."""
    return get_image(name, "tkinter" if _FRAMEWORK == "customtkinter" else _FRAMEWORK, size, theme)


# Finding an image


class _File(NamedTuple):
    name: str
    variant: str  # "" for the image itself; "@2x" or "16x16" for another rendering of it
    format: str
    size: tuple[int, int]
    text: str  # base64


def _find(name: str, theme: str) -> list[_File]:
    """Return an image and its variants, the image itself first."""
    name, theme = unicodedata.normalize("NFC", name), theme.lower()
    folder, base = posixpath.split(name)
    prefix, _, rest = base.partition("_")
    files = (
        _match(name, theme)
        or _match(name, "default")
        or _match(posixpath.join(folder, rest), prefix.lower())  # "dark_save.png"
    )
    if files:
        return files

    others = [other for other in themes() if _match(name, other)]
    if others:
        raise ValueError(f"No image {name!r} in theme {theme!r}; it is in {_listed(others)}.")
    import difflib

    known = {each.lower(): each for each in names()}
    known.update({_stem(lower): each for lower, each in known.items()})
    near = dict.fromkeys(known[each] for each in difflib.get_close_matches(name.lower(), known, 5))
    hint = f"Did you mean {_listed(list(near)[:3])}?" if near else "names() lists them all."
    raise ValueError(f"No image {name!r}. {hint}")


def _match(name: str, theme: str) -> list[_File] | None:
    table = _table(theme)
    full_names = [name] if name in table else _by_stem(theme).get(name, [])
    if len(full_names) > 1:
        raise ValueError(f"{name!r} is ambiguous: it could be {_listed(full_names)}.")
    return table[full_names[0]] if full_names else None


@functools.lru_cache(maxsize=32)
def _table(theme: str) -> dict[str, list[_File]]:
    """Return a theme's images. Older programs know arrow_left.png as left.png in theme "arrow"."""
    if theme in _INDEX:
        return _INDEX[theme]
    return {
        name[len(theme) + 1 :]: files
        for name, files in _INDEX.get("default", {}).items()
        if name.lower().startswith(theme + "_")
    }


@functools.lru_cache(maxsize=32)
def _by_stem(theme: str) -> dict[str, list[str]]:
    groups: dict[str, list[str]] = {}
    for name in _table(theme):
        groups.setdefault(_stem(name), []).append(name)
    return groups


def _stem(name: str) -> str:
    return name.rpartition(".")[0]


def _listed(words: Sequence[str]) -> str:
    return " or ".join(map(repr, words))


def _best(files: list[_File], size: tuple[int, int]) -> _File:
    """Return the smallest variant that covers a size, or else the largest."""
    covering = [file for file in files if file.size[0] >= size[0] and file.size[1] >= size[1]]
    return min(covering, key=_area) if covering else max(files, key=_area)


def _area(file: _File) -> int:
    return file.size[0] * file.size[1]


def _size(size: int | Sequence[int] | None) -> tuple[int, int] | None:
    if size is None:
        return None
    sides = [size, size] if isinstance(size, (int, float)) else list(size)
    if len(sides) != 2 or not all(not isinstance(side, str) and side >= 1 for side in sides):
        raise ValueError(f"size must be (width, height) or one number, at least 1, not {size!r}.")
    return round(sides[0]), round(sides[1])


def _colour(colour: str | Sequence[int] | None) -> str | tuple[int, ...] | None:
    return colour if colour is None or isinstance(colour, str) else tuple(colour)[:3]


# Making an image


class _Look(NamedTuple):
    grayscale: bool = False
    rotate: float = 0
    transparency: float = 1.0
    format_override: str | None = None
    tint_color: str | tuple[int, ...] | None = None
    tint_intensity: float = 0.0
    contrast: float = 1.0
    saturation: float = 1.0

    def changes(self) -> list[str]:
        """Return the names of the transforms that have an effect."""
        tints = self.tint_color is not None and self.tint_intensity > 0
        return [
            field
            for field, value, default in zip(self._fields, self, _Look())
            if value != default and (tints or not field.startswith("tint"))
        ]


def _frames(
    name: str,
    theme: str,
    framework: str,
    size: tuple[int, int] | None,
    look: _Look,
    master: Any,
    limit: int | None,
) -> list[tuple[Any, int]]:
    framework = framework.lower()
    if framework == "customtkinter":
        return _customtkinter_frames(name, theme, size, look, limit)
    if framework not in _TOOLKITS:
        known = _listed([*_TOOLKITS, "customtkinter"])
        raise ValueError(f"No framework {framework!r}; it must be {known}.")
    files = _find(name, theme)
    return _TOOLKITS[framework](master).frames(files, size, look, limit)


def _customtkinter_frames(
    name: str, theme: str, size: tuple[int, int] | None, look: _Look, limit: int | None
) -> list[tuple[Any, int]]:
    """CTkImage switches between the twins and scales to the screen, so it gets the most we have."""
    twins = []
    if theme.lower() in ("default", "light", "dark"):
        twins = [_match(name, side) or _match(name, "default") for side in ("light", "dark")]
    found = [files for files in twins if files] or [_find(name, theme)]
    pillow = _Pillow(None)
    sources = [max(files, key=_area) for files in found]
    sides = [pillow.frames([file], None, look, limit) for file in sources]
    light, dark = sides[0], sides[-1]

    if size is None:
        own = found[0][0]
        density = float(own.variant[1:-1]) if own.variant.startswith("@") else 1.0
        scale = own.size[0] / density / sources[0].size[0]
        size = _size([max(1, side * scale) for side in light[0][0].size])
    # CTkImage refuses twins of different sizes.
    pixels = max(light[0][0].size, dark[0][0].size)
    make = importlib.import_module("customtkinter").CTkImage
    return [
        (
            make(
                light_image=pillow.resize(image, pixels),
                dark_image=pillow.resize(twin, pixels),
                size=size,
            ),
            delay,
        )
        for (image, delay), (twin, _) in zip(light, itertools.cycle(dark))
    ]


class _Part(NamedTuple):
    """One step of an animation: a file of its own, to be drawn at a place."""

    data: bytes
    place: tuple[int, int]
    size: tuple[int, int]
    delay: int | None
    blend: bool  # drawn over what is there, rather than in place of it
    disposal: str  # what becomes of it afterwards: "keep", "clear" or "restore"
    ends_frame: bool = True

    def overlaps(self, other: _Part) -> bool:
        sides = zip(self.place, self.size, other.place, other.size)
        return all(a < b + b_length and b < a + a_length for a, a_length, b, b_length in sides)


# What browsers make of a frame that has no delay. It also keeps a loop over a still from spinning.
_DEFAULT_DELAY = 100


def _gif_parts(data: bytes) -> list[_Part]:
    def palette_size(flags: int) -> int:
        return 6 << (flags & 7) if flags & 0x80 else 0

    def end_of_blocks(at: int) -> int:
        while data[at]:
            at += data[at] + 1
        return at + 1

    parts = []
    at = 13 + palette_size(data[10])
    screen, control, loops = data[10:at], b"", False
    while data[at] != 0x3B:
        start = at
        if data[at] == 0x21:
            at = end_of_blocks(at + 2)
            control = data[start:at] if data[start + 1] == 0xF9 else control
            loops = loops or data.startswith((b"NETSCAPE", b"ANIMEXTS"), start + 3)
            continue
        x, y, width, height, flags = struct.unpack_from("<4HB", data, at + 1)
        at = end_of_blocks(at + 11 + palette_size(flags))
        method, delay = struct.unpack_from("<BH", control, 3) if control else (0, None)
        head = b"GIF89a" + struct.pack("<2H", width, height) + screen + control
        file = head + b",\0\0\0\0" + data[start + 5 : at] + b";"
        disposal = {2: "clear", 3: "restore", 4: "restore"}.get(method >> 2 & 7, "keep")
        if width and height:
            parts.append(_Part(file, (x, y), (width, height), delay and delay * 10, True, disposal))
        control = b""
    if loops and not any(part.delay for part in parts):
        return parts
    return _join_tiles(parts, struct.unpack_from("<2H", data, 6))


def _join_tiles(parts: list[_Part], size: tuple[int, ...]) -> list[_Part]:
    """GIF shows images without a delay together, which is how a frame gets over 256 colours.

    But many animations just lack their delays, so only what looks like one picture is joined.
    """
    if len(parts) == 2 and parts[0].delay is parts[1].delay is None:
        return [parts[0]._replace(ends_frame=False), parts[1]]
    joined: list[_Part] = []
    pieces: list[_Part] = []
    for part in parts:
        is_whole = part.size[0] >= size[0] and part.size[1] >= size[1]
        is_timed = part.delay or part.delay == 0 and is_whole
        if is_timed or part is parts[-1]:
            tiles = pieces if is_timed else [*pieces, part]
            clash = any(tile.disposal != "keep" for tile in tiles) or any(
                a.overlaps(b) for a, b in itertools.combinations(tiles, 2)
            )
            joined += [*(piece._replace(ends_frame=clash) for piece in pieces), part]
            pieces = []
        else:
            pieces.append(part)
    return joined


def _png_parts(data: bytes) -> list[_Part]:
    """Return the steps of an animated PNG, or nothing for a still that toolkits read right."""

    def chunk(kind: bytes, body: bytes) -> bytes:
        checksum = zlib.crc32(kind + body)
        return struct.pack(">I", len(body)) + kind + body + struct.pack(">I", checksum)

    depth, colour_type, palette = data[24], data[25], b""
    frames: list[tuple[bytes, list[bytes]]] = []
    at = 8
    while at < len(data):
        length, kind = struct.unpack_from(">I4s", data, at)
        body = data[at + 8 : at + 8 + length]
        at += length + 12
        if kind == b"tRNS" and colour_type == 0 and depth < 8:
            # Pillow and SDL lose the transparency of these greys, but not of the same as a palette.
            levels = range(2**depth)
            greys = bytes(level * 255 // levels[-1] for level in levels for _ in "rgb")
            alphas = bytes(255 * (level != body[-1]) for level in levels)
            colour_type, palette = 3, chunk(b"PLTE", greys) + chunk(b"tRNS", alphas)
        elif kind in (b"PLTE", b"tRNS"):
            palette += chunk(kind, body)
        elif kind == b"fcTL":
            frames.append((body, []))
        elif kind == b"IDAT" and not frames and colour_type != data[25] and b"acTL" not in data[:at]:
            frames.append((bytes(4) + data[16:24] + bytes(14), [body]))
        elif kind in (b"IDAT", b"fdAT") and frames:
            frames[-1][1].append(body if kind == b"IDAT" else body[4:])

    parts = []
    for control, pieces in frames:
        width, height, x, y, time, unit, method, blend = struct.unpack(">4x4I2H2B", control)
        header = chunk(b"IHDR", control[4:12] + bytes([depth, colour_type]) + data[26:29])
        file = data[:8] + header + palette + chunk(b"IDAT", b"".join(pieces)) + chunk(b"IEND", b"")
        delay = round(1000 * time / (unit or 100))
        disposal = {1: "clear", 2: "restore"}.get(method, "keep")
        parts.append(_Part(file, (x, y), (width, height), delay, blend == 1, disposal))
    return parts


class _Toolkit:
    """Makes one toolkit's images. Few toolkits put partial frames together right, so we do."""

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

    def finish(self, image: Any) -> Any:
        """Return what widgets take, where that is not the kind of image we draw on."""
        return image

    def frames(
        self, files: list[_File], size: tuple[int, int] | None, look: _Look, limit: int | None
    ) -> list[tuple[Any, int]]:
        file = _best(files, size) if size else files[0]
        new_size = size if size != file.size else None
        pillow = self.helper(file, new_size, look)
        if pillow:
            made = pillow.frames([file], size, look, limit)
            return [(self.finish(self.load(pillow.png(image))), delay) for image, delay in made]
        return [
            (self.finish(self.resize(image, new_size) if new_size else image), delay)
            for image, delay in itertools.islice(self.decode(file), limit)
        ]

    def helper(self, file: _File, size: tuple[int, int] | None, look: _Look) -> _Pillow | None:
        """Return Pillow for what this toolkit cannot do, or cannot do as well."""
        if file.format not in self.formats:
            kind = {"jpg": "JPEG", "webp": "WebP"}[file.format]
            return _Pillow(None, f"{file.name!r} is a {kind}, which", "--convert png")
        if look.changes():
            return _Pillow(None, f"Transforming {file.name!r} ({', '.join(look.changes())})")
        if not size:
            return None
        try:
            return _Pillow(None, f"Resizing {file.name!r}", "the image in that size (--max-size)")
        except ImportError:
            if self.can_resize:
                return None
            raise

    def decode(self, file: _File) -> Iterator[tuple[Any, int]]:
        data = base64.b64decode(file.text)
        split = {"gif": _gif_parts, "png": _png_parts}.get(file.format)
        parts = split(data) if split else []
        if not parts:
            yield self.blank(file.size) if file.format == "gif" else self.load(data), _DEFAULT_DELAY
            return
        canvas = self.blank(file.size)
        for part in parts:
            frame = self.blank(file.size)
            self.draw(frame, canvas, (0, 0), False)
            self.draw(frame, self.load(part.data), part.place, part.blend)
            if part.disposal != "restore":
                self.draw(canvas, frame, (0, 0), False)
            if part.disposal == "clear":
                self.draw(canvas, self.blank(part.size), part.place, False)
            if part.ends_frame:
                yield frame, part.delay or _DEFAULT_DELAY


class _Pillow(_Toolkit):
    def __init__(self, master: Any, purpose: str = "This framework", way_out: str = "") -> None:
        try:
            # Spelled out so that PyInstaller finds it. A program imports its own toolkit anyway.
            from PIL import Image, ImageEnhance  # type: ignore
        except ImportError as error:
            otherwise = f", or generate this module with {way_out}" if way_out else ""
            advice = f"Install it with 'pip install pillow'{otherwise}."
            raise ImportError(f"{purpose} needs Pillow. {advice}", name="PIL") from error
        self.pil: Any = Image
        self.enhance: Any = ImageEnhance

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

    def draw(self, canvas: Any, image: Any, place: tuple[int, int], blend: bool) -> None:
        (canvas.alpha_composite if blend else canvas.paste)(image, place)

    def resize(self, image: Any, size: tuple[int, int]) -> Any:
        return image.resize(size, self.pil.LANCZOS)

    def frames(
        self, files: list[_File], size: tuple[int, int] | None, look: _Look, limit: int | None
    ) -> list[tuple[Any, int]]:
        frames = itertools.islice(self.decode(_best(files, size) if size else files[0]), limit)
        return [(self.transform(image, size, look), delay) for image, delay in frames]

    def decode(self, file: _File) -> Iterator[tuple[Any, int]]:
        if file.format != "webp":
            yield from super().decode(file)
            return
        image = self.pil.open(io.BytesIO(base64.b64decode(file.text)))
        for index in range(getattr(image, "n_frames", 1)):
            image.seek(index)
            frame = image.convert("RGBA")
            yield frame, image.info.get("duration") or _DEFAULT_DELAY

    def transform(self, image: Any, size: tuple[int, int] | None, look: _Look) -> Any:
        if look.grayscale:
            image = image.convert("LA").convert("RGBA")
        if look.rotate:
            image = image.rotate(look.rotate, self.pil.BICUBIC, expand=True)
        if size:
            image = self.resize(image, size)
        if look.contrast != 1:
            image = self.enhance.Contrast(image).enhance(look.contrast)
        if look.saturation != 1:
            image = self.enhance.Color(image).enhance(look.saturation)
        if look.tint_color is not None and look.tint_intensity > 0:
            tint = self.pil.new("RGBA", image.size, look.tint_color)
            tint.putalpha(image.getchannel("A"))
            image = self.pil.blend(image, tint, min(look.tint_intensity, 1))
        if look.transparency < 1:
            levels = [round(level * max(look.transparency, 0)) for level in range(256)]
            image.putalpha(image.getchannel("A").point(levels))
        if look.format_override:
            image = self.pass_through(image, look.format_override)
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


class _Tk(_Toolkit):
    formats = ("png", "gif")
    can_resize = False
    caches: weakref.WeakKeyDictionary[Any, _TkCache] = weakref.WeakKeyDictionary()

    def __init__(self, master: Any) -> None:
        self.tk: Any = importlib.import_module("tkinter")
        self.root = self.tk._default_root if master is None else master._root()
        if self.root is None:
            raise RuntimeError("Create the root window, tkinter.Tk(), before asking for an image.")

    def load(self, data: bytes) -> Any:
        return self.tk.PhotoImage(master=self.root, data=data)

    def blank(self, size: tuple[int, int]) -> Any:
        return self.tk.PhotoImage(master=self.root, width=size[0], height=size[1])

    def draw(self, canvas: Any, image: Any, place: tuple[int, int], blend: bool) -> None:
        rule = "overlay" if blend else "set"
        self.root.tk.call(canvas, "copy", image, "-to", *place, "-compositingrule", rule)

    def frames(
        self, files: list[_File], size: tuple[int, int] | None, look: _Look, limit: int | None
    ) -> list[tuple[Any, int]]:
        cache = self.caches.setdefault(self.root, _TkCache())
        make = functools.partial(super().frames, files, size, look, limit)
        return cache.get((id(files), size, look, limit), make, self.root)


class _TkCache:
    """Keeps one root's images alive, because Tk blanks an image when Python lets go of it.

    Of those that no widget shows, only the most recent are kept.
    """

    SPARE_IMAGES = 256
    SPARE_PIXELS = 16_000_000

    def __init__(self) -> None:
        self.entries: dict[object, list[tuple[Any, int]]] = {}
        self.growth = 0.0

    def get(
        self, key: object, make: Callable[[], list[tuple[Any, int]]], root: Any
    ) -> list[tuple[Any, int]]:
        frames = self.entries.pop(key, None)
        if frames is None:
            if self.growth > 0.25:
                self.sweep(root)
            frames = make()
            self.growth += self.weight(frames)
        self.entries[key] = frames
        return frames

    def weight(self, frames: list[tuple[Any, int]]) -> float:
        """Return the share of the spare room that these frames take."""
        pixels: int = len(frames) * frames[0][0].width() * frames[0][0].height()
        return max(1 / self.SPARE_IMAGES, pixels / self.SPARE_PIXELS)

    def sweep(self, root: Any) -> None:
        named = set(self.named_images(root.tk, "."))
        room, spare, self.growth = 1.0, 0, 0.0
        for key, frames in reversed(list(self.entries.items())):
            images = [str(image) for image, _ in frames]
            if any(name in named or root.tk.call("image", "inuse", name) for name in images):
                continue
            # A few stay whatever their size: they may be on their way to a widget.
            if room <= 0 and spare >= 8:
                del self.entries[key]
            room, spare = room - self.weight(frames), spare + 1

    def named_images(self, tcl: Any, widget: str) -> Iterator[str]:
        """Yield the images of styles, tabs, headings and tags, which Tk does not count as in use."""
        kind = str(tcl.call("winfo", "class", widget))
        queries: list[tuple[Any, ...]] = []
        if kind in ("TButton", "TCheckbutton", "TLabel", "TMenubutton", "TRadiobutton"):
            style = str(tcl.call(widget, "cget", "-style")) or kind
            queries += [("ttk::style", "lookup", style), ("ttk::style", "map", style)]
        if kind == "TNotebook":
            queries += [(widget, "tab", tab) for tab in tcl.splitlist(tcl.call(widget, "tabs"))]
        if kind == "Treeview":
            columns = ["#0", *tcl.splitlist(tcl.call(widget, "cget", "-columns"))]
            tags = tcl.splitlist(tcl.call(widget, "tag", "names"))
            queries += [(widget, "heading", column) for column in columns]
            queries += [(widget, "tag", "configure", tag) for tag in tags]
        for query in queries:
            yield from map(str, tcl.splitlist(tcl.call(*query, "-image")))
        for child in tcl.splitlist(tcl.call("winfo", "children", widget)):
            yield from self.named_images(tcl, str(child))


class _Qt(_Toolkit):
    BINDINGS = ("PySide6", "PyQt6", "PyQt5", "PySide2")

    def __init__(self, master: Any) -> None:
        binding = next((name for name in self.BINDINGS if sys.modules.get(name)), None)
        self.gui: Any = binding and importlib.import_module(binding + ".QtGui")
        self.app: Any = binding and self.gui.QGuiApplication.instance()
        # Without an application, Qt would abort the process.
        if not binding or not isinstance(self.app, self.gui.QGuiApplication):
            raise RuntimeError("Create the QApplication before asking for an image.")
        self.qt: Any = importlib.import_module(binding + ".QtCore").Qt

    def load(self, data: bytes) -> Any:
        image = self.gui.QImage.fromData(data)
        if image.isNull():
            raise ValueError("Qt cannot read this image. Is its image format plug-in missing?")
        return image

    def blank(self, size: tuple[int, int]) -> Any:
        image = self.gui.QImage(*size, self.gui.QImage.Format.Format_ARGB32)
        image.fill(0)
        return image

    def draw(self, canvas: Any, image: Any, place: tuple[int, int], blend: bool) -> None:
        painter = self.gui.QPainter(canvas)
        if not blend:
            painter.setCompositionMode(self.gui.QPainter.CompositionMode.CompositionMode_Source)
        painter.drawImage(*place, image)
        painter.end()

    def resize(self, image: Any, size: tuple[int, int]) -> Any:
        stretch = self.qt.AspectRatioMode.IgnoreAspectRatio
        return image.scaled(*size, stretch, self.qt.TransformationMode.SmoothTransformation)

    def finish(self, image: Any) -> Any:
        return self.gui.QPixmap.fromImage(image)

    def frames(
        self, files: list[_File], size: tuple[int, int] | None, look: _Look, limit: int | None
    ) -> list[tuple[Any, int]]:
        """On a dense screen, use a sharper variant. The pixmap takes the same room in a layout."""
        ratio = self.app.devicePixelRatio()
        width, height = size or files[0].size
        dense = round(width * ratio), round(height * ratio)
        sharp = _best(files, dense).size
        if ratio <= 1 or sharp[0] < dense[0] or sharp[1] < dense[1] or look.rotate and not size:
            return super().frames(files, size, look, limit)
        frames = super().frames(files, dense, look, limit)
        for pixmap, _ in frames:
            pixmap.setDevicePixelRatio(ratio)
        return frames


class _Wx(_Toolkit):
    def __init__(self, master: Any) -> None:
        self.wx: Any = importlib.import_module("wx")
        if self.wx.GetApp() is None:
            raise RuntimeError("Create the wx.App before asking for an image.")

    def load(self, data: bytes) -> Any:
        with self.wx.LogNull():  # else a harmless fault in a colour profile opens a dialog
            image = self.wx.Image(io.BytesIO(data))
        if not image.IsOk():
            raise ValueError("wx cannot read this image. Save its file again in another program.")
        if not image.HasAlpha():
            image.InitAlpha()
        return image

    def blank(self, size: tuple[int, int]) -> Any:
        image = self.wx.Image(*size)
        image.SetAlpha(bytes(size[0] * size[1]))
        return image

    def draw(self, canvas: Any, image: Any, place: tuple[int, int], blend: bool) -> None:
        mode = self.wx.IMAGE_ALPHA_BLEND_COMPOSE if blend else self.wx.IMAGE_ALPHA_BLEND_OVER
        canvas.Paste(image, *place, mode)

    def resize(self, image: Any, size: tuple[int, int]) -> Any:
        return image.Scale(*size, self.wx.IMAGE_QUALITY_HIGH)

    def finish(self, image: Any) -> Any:
        return self.wx.Bitmap(image)


class _Pygame(_Toolkit):
    def __init__(self, master: Any) -> None:
        self.pygame: Any = importlib.import_module("pygame")

    def load(self, data: bytes) -> Any:
        # convert_alpha() would need a display.
        loaded = self.pygame.image.load(io.BytesIO(data))
        surface = self.blank(loaded.get_size())
        surface.blit(loaded, (0, 0))
        return surface

    def blank(self, size: tuple[int, int]) -> Any:
        return self.pygame.Surface(size, self.pygame.SRCALPHA, 32)

    def draw(self, canvas: Any, image: Any, place: tuple[int, int], blend: bool) -> None:
        if not blend:
            canvas.fill((0, 0, 0, 0), (place, image.get_size()))
        canvas.blit(image, place)

    def resize(self, image: Any, size: tuple[int, int]) -> Any:
        return self.pygame.transform.smoothscale(image, size)


_TOOLKITS: dict[str, Callable[[Any], _Toolkit]] = {
    "tkinter": _Tk,
    "qt": _Qt,
    "wx": _Wx,
    "pygame": _Pygame,
    "pil": _Pillow,
}


# The window that running this file opens


class _Gallery:
    """A searchable grid that loads only the images in view."""

    WIDTH, HEIGHT, PICTURE = 136, 148, 80

    def __init__(self) -> None:
        tk: Any = importlib.import_module("tkinter")
        ttk: Any = importlib.import_module("tkinter.ttk")
        self.images = [(name, theme) for theme in themes() for name in names(theme)]
        self.images.sort(key=lambda image: (image[0], image[1] != "default"))
        self.root = tk.Tk()
        self.root.title(f"{(__doc__ or __name__).partition(': ')[0]}: {len(self.images)} images")
        self.search = tk.StringVar(self.root)

        top = ttk.Frame(self.root, padding=8)
        top.pack(fill="x")
        ttk.Label(top, text="Search").pack(side="left", padx=(0, 8))
        entry = ttk.Entry(top, textvariable=self.search)
        entry.pack(fill="x")
        entry.focus_set()
        self.canvas = tk.Canvas(
            self.root, width=7 * self.WIDTH, height=4 * self.HEIGHT, background="white",
            highlightthickness=0, yscrollincrement=self.HEIGHT // 2,
        )
        bar = ttk.Scrollbar(self.root, command=self.scroll)
        bar.pack(side="right", fill="y")
        self.canvas.pack(fill="both", expand=True)
        self.canvas.configure(yscrollcommand=bar.set)

        self.search.trace_add("write", lambda *_: self.scroll("moveto", 0))
        self.canvas.bind("<Configure>", lambda _: self.show())
        for event in ("<MouseWheel>", "<Button-4>", "<Button-5>"):
            self.root.bind(event, self.wheel)

    def wheel(self, event: Any) -> None:
        self.scroll("scroll", -1 if event.num == 4 or event.delta > 0 else 1, "units")

    def scroll(self, *how: Any) -> None:
        self.canvas.yview(*how)
        self.show()

    def show(self) -> None:
        canvas, wanted = self.canvas, self.search.get().lower()
        images = [image for image in self.images if wanted in " ".join(image).lower()]
        columns = max(1, canvas.winfo_width() // self.WIDTH)
        height = max(canvas.winfo_height(), -(-len(images) // columns) * self.HEIGHT)
        canvas.configure(scrollregion=(0, 0, 0, height))
        canvas.delete("all")
        first = max(0, int(canvas.canvasy(0)) // self.HEIGHT) * columns
        count = (canvas.winfo_height() // self.HEIGHT + 2) * columns
        for index, (name, theme) in enumerate(images[first : first + count], first):
            row, column = divmod(index, columns)
            self.cell(name, theme, (column + 0.5) * self.WIDTH, row * self.HEIGHT + 52)

    def cell(self, name: str, theme: str, x: float, y: float) -> None:
        canvas, half = self.canvas, self.PICTURE / 2 + 4
        ground = "#2b2d31" if theme == "dark" else "#f1f2f4"
        canvas.create_rectangle(x - half, y - half, x + half, y + half, fill=ground, width=0)
        try:
            canvas.create_image(x, y, image=self.thumbnail(name, theme))
        except ImportError:
            canvas.create_text(x, y, text="needs\nPillow", fill="#8a8f98", justify="center")
        label = name if len(name) <= 36 else name[:16] + "\u2026" + name[-19:]
        if len(label) > 20:
            ends = [end for end in range(len(label) - 20, 21) if label[end - 1] in "/_- "]
            end = max(ends, default=len(label) // 2)
            label = f"{label[:end]}\n{label[end:]}"
        canvas.create_text(
            x, y + half + 4, text=label if theme == "default" else f"{label}\n({theme})",
            anchor="n", justify="center", width=self.WIDTH - 8, fill="#33363b", font=("", -11),
        )

    def thumbnail(self, name: str, theme: str) -> Any:
        size = _find(name, theme)[0].size
        excess = max(1, max(size) / self.PICTURE)
        try:
            return get_image(name, "tkinter", [max(1, int(side / excess)) for side in size], theme)
        except ImportError:
            step = -(-max(size) // self.PICTURE)
            make = lambda: [(get_image(name, "tkinter", None, theme).subsample(step), 0)]
            return _Tk.caches[self.root].get((name, theme), make, self.root)[0][0]


# The images. A row is a name, theme, variant, format, width, height and base64 text; in place of
# the text may stand the name, theme and variant of an earlier row with the same image.

_ROWS: Sequence[tuple[str, str, str, str, int, int, str | tuple[str, str, str]]] = (
    # {rows}
)

if TYPE_CHECKING:
    _Framework = Literal["tkinter", "customtkinter", "qt", "wx", "pygame", "pil"]
    _Name = Literal[
        "",  # {names}
    ]
else:
    _Framework = _Name = str


def _index() -> dict[str, dict[str, list[_File]]]:
    index: dict[str, dict[str, list[_File]]] = {}
    for name, theme, variant, format, width, height, text in _ROWS:
        if not isinstance(text, str):
            first_name, first_theme, first_variant = text
            text = next(f.text for f in index[first_theme][first_name] if f.variant == first_variant)
        file = _File(name, variant, format, (width, height), text)
        table = index.setdefault(theme, {})
        table.setdefault(name, []).append(file)
        if variant.startswith("@") and not name.lower().endswith(".svg"):
            table[_stem(name) + variant + name[len(_stem(name)) :]] = [file]  # "save@2x.png"
    return index


class _Texts(Dict[str, Dict[str, str]]):
    """Base64 text by theme and name, as older programs read it."""

    def __init__(self, extensions: bool) -> None:
        self.extensions = extensions
        super().__init__({theme: self.of(table) for theme, table in _INDEX.items()})

    def of(self, table: dict[str, list[_File]]) -> dict[str, str]:
        texts: dict[str, str] = {}
        for name, files in table.items():
            keeps_extension = self.extensions or _stem(name) in texts
            texts[name if keeps_extension else _stem(name)] = files[0].text
        return texts

    def __missing__(self, theme: str) -> dict[str, str]:
        texts = self.of(_table(theme.lower()))
        if not texts and theme != "default":
            raise KeyError(theme)
        return texts


_INDEX = _index()
embedded_images: dict[str, dict[str, str]] = _Texts(extensions=True)
EMBEDDED_IMAGES: dict[str, dict[str, str]] = _Texts(extensions=False)

if __name__ == "__main__":
    _Gallery().root.mainloop()
