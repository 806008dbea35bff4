"""The images under ":/", for Qt's forms and style sheets."""

from __future__ import annotations

import struct
import sys

from .arguments import _theme_text
from .catalog import Catalog, _best
from .extensions import _EXTENSIONS
from .files import _ico_of
from .hints import _Color, _Levels
from .index import _File, _is_stock, _stem
from .painted import _find_painted, _NoToolkit
from .qt_registry import _QT_CORES, _QtResources


def _register_in_qt(catalog: Catalog, prefix: str, theme: str, color: _Color) -> None:
    if not isinstance(prefix, str):
        raise TypeError(f"prefix must be text, such as 'icons', not {prefix!r}.")
    parts = prefix.lstrip(":").replace("\\", "/").split("/")
    folder = "".join(f"/{part}" for part in parts if part not in ("", "."))
    key = folder, _theme_text(theme), _NoToolkit().color(color)
    # None is let go of, as an open QMovie may still read from it.
    made: dict[tuple[object, ...], _QtResources] = catalog.once("resources", dict)
    if key not in made:
        made[key] = _qt_resources(catalog, *key)
    for other, resources in made.items():
        if other[0] == folder and other != key:
            resources.unregister()
            # Qt knows a loaded pixmap by its path and its file's size, which twins may share.
            for gui in (sys.modules.get(core.replace("Core", "Gui")) for core in _QT_CORES):
                if gui:
                    gui.QPixmapCache.clear()
    made[key].register()


def _qt_resources(catalog: Catalog, folder: str, theme: str, color: _Levels | None) -> _QtResources:
    aliases = {name for table in catalog.index().aliases.values() for name in table.images}
    known = [*catalog.index().names(), *sorted(aliases)]
    images = {name: _find_painted(catalog, name, theme, color=color) for name in known}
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
    for name in catalog.other_names():
        contents[name] = catalog.whole_files()[name].read()

    data = bytearray()
    offsets: dict[bytes, int] = {}
    for content in contents.values():
        if content not in offsets:
            offsets[content] = len(data)
            data += struct.pack(">I", len(content)) + content
    entries = {(f"{folder}/{path}", ""): (offsets[each], False) for path, each in contents.items()}
    return _QtResources(entries, bytes(data))


def _qt_files(name: str, files: list[_File]) -> dict[str, bytes]:
    """Return an image's files by name. QIcon goes by the extension for an SVG and an ICO."""
    own = files[0]
    stem, _, extension = name.rpartition(".")
    if _is_stock(name):
        stem, extension = name.replace(":", "/"), own.format
    contents: dict[str, bytes] = {}
    if extension.lower() == "ico" and all(file.format == "png" for file in files):
        return {name: _ico_of([file.size for file in files], [file.read() for file in files])}
    if extension.lower() in ("svg", "svgz"):
        picture = _best(files, (2 * own.size[0], 2 * own.size[1]))
        contents[name] = _source_of(files) or _svg_of(picture, own.size)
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


def _source_of(files: list[_File]) -> bytes:
    """Return an SVG's source if the loaded Qt draws it correctly, and at its stored size."""
    for name in _QT_CORES:
        core, gui = sys.modules.get(name), sys.modules.get(name.replace("Core", "Gui"))
        svg = _EXTENSIONS.qt_svg(core, gui, files) if _EXTENSIONS.qt_svg and gui else None
        if svg and svg.has_our_size:
            return bytes(svg.source)
    return b""


def _svg_of(picture: _File, size: tuple[int, int]) -> bytes:
    sides = f'width="{size[0]}" height="{size[1]}"'
    url = f"data:image/{picture.format};base64,{picture.text}"
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
        f'{sides}><image {sides} xlink:href="{url}"/></svg>'
    ).encode()


_EXTENSIONS.register_in_qt = _register_in_qt
