"""The images under ":/", for Qt's forms and style sheets."""

from __future__ import annotations

import struct
import sys

from .arguments import _theme_text
from .hints import _Color, _Levels
from .index import _File, _index, _is_stock, _stem
from .lookup import _best
from .painted import _find_painted, _NoToolkit
from .qt_registry import _QT_CORES, _QtResources
from .state import _STATE


def register_qt_resources(
    prefix: str = "/", theme: str = "default", *, color: _Color = None
) -> None:
    """Let Qt find each image as ":/prefix/save.png", and a sharper one as "save@2x.png".

    It works before or after the binding is imported. Another call for the same prefix replaces the
    theme, for whatever is loaded from then on. color paints the icons that have one colour.
    """
    if not isinstance(prefix, str):
        raise TypeError(f"prefix must be text, such as 'icons', not {prefix!r}.")
    parts = prefix.lstrip(":").replace("\\", "/").split("/")
    folder = "".join(f"/{part}" for part in parts if part not in ("", "."))
    key = folder, _theme_text(theme), _NoToolkit().color(color)
    # None is let go of, as an open QMovie may still read from it.
    made: dict[tuple[object, ...], _QtResources] = _STATE.once("resources", dict)
    if key not in made:
        made[key] = _qt_resources(*key)
    for other, resources in made.items():
        if other[0] == folder and other != key:
            resources.unregister()
            # Qt knows a loaded pixmap by its path and its file's size, which twins may share.
            for gui in (sys.modules.get(core.replace("Core", "Gui")) for core in _QT_CORES):
                if gui:
                    gui.QPixmapCache.clear()
    made[key].register()


def _qt_resources(folder: str, theme: str, color: _Levels | None) -> _QtResources:
    aliases = {name for table in _index().aliases.values() for name in table.images}
    known = [*_index().names(), *sorted(aliases)]
    images = {name: _find_painted(name, theme, color=color) for name in known}
    # The alias "save@2x.png" would give one theme the sharper picture of another.
    for name in aliases:
        if "@" in images[name][0].variant and _stem(name).endswith(images[name][0].variant):
            del images[name]
    contents: dict[str, bytes] = {}
    for name, files in images.items():
        for path, content in _qt_files(name, files).items():
            # An image's own name comes before one that is made up for another.
            if path == name or path not in images:
                contents.setdefault(path, content)
    for name, file in _STATE.extras.get("other files", dict)().items():
        contents[name] = file.read()

    data = bytearray()
    offsets: dict[bytes, int] = {}
    for content in contents.values():
        if content not in offsets:
            offsets[content] = len(data)
            data += struct.pack(">I", len(content)) + content
    places = {(f"{folder}/{path}", ""): (offsets[each], False) for path, each in contents.items()}
    return _QtResources(places, bytes(data))


def _qt_files(name: str, files: list[_File]) -> dict[str, bytes]:
    """Return an image's files by name. QIcon goes by the extension for an SVG and an ICO."""
    own = files[0]
    stem, _, extension = name.rpartition(".")
    if _is_stock(name):
        stem, extension = name.replace(":", "/"), own.format
    contents: dict[str, bytes] = {}
    if extension.lower() == "ico" and all(file.format == "png" for file in files):
        bodies = [file.read() for file in files]
        start = struct.pack("<3H", 0, 1, len(files))
        for number, (file, body) in enumerate(zip(files, bodies)):
            at = 6 + 16 * len(files) + sum(map(len, bodies[:number]))
            sides = (side if side < 256 else 0 for side in file.size)
            start += struct.pack("<2B2x2H2I", *sides, 1, 32, len(body), at)
        return {name: start + b"".join(bodies)}
    if extension.lower() in ("svg", "svgz"):
        contents[name] = _svg_of(_best(files, (2 * own.size[0], 2 * own.size[1])), own.size)
        if extension.lower() == "svgz":
            import gzip

            contents[name] = gzip.compress(contents[name])
        extension = own.format
    contents[f"{stem}.{extension}"] = own.read()
    for file in files:
        factor, rest = divmod(file.size[0], own.size[0])
        variant = file.variant if "@" in file.variant else f"@{factor}x" * (factor > 1 and not rest)
        contents.setdefault(f"{stem}{variant}.{extension}", file.read())
    return contents


def _svg_of(picture: _File, size: tuple[int, int]) -> bytes:
    sides = f'width="{size[0]}" height="{size[1]}"'
    url = f"data:image/{picture.format};base64,{picture.text}"
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
        f'{sides}><image {sides} xlink:href="{url}"/></svg>'
    ).encode()
