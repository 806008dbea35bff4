"""Lets Qt draw an SVG's source, where it does that correctly."""

from __future__ import annotations

from typing import Any

from .catalog import _best
from .extensions import _EXTENSIONS
from .index import _File

# Qt warns of these, or needs fonts or other files for them.
_BEYOND_QT = "<text <image <use <filter <mask <clipPath <pattern <marker <flow animat @".split()


def _svg_for_qt(core: Any, gui: Any, files: list[_File]) -> bytes:
    """Return an image's SVG source if this Qt draws it as we did, and else nothing."""

    def thumbnail(image: Any) -> bytes:
        modes = core.Qt.AspectRatioMode.IgnoreAspectRatio, core.Qt.TransformationMode(1)  # smooth
        image = image.convertToFormat(gui.QImage.Format.Format_ARGB32_Premultiplied)
        small = image.scaled(16, 16, *modes)
        return b"".join(small.pixel(at % 16, at // 16).to_bytes(4, "big") for at in range(256))

    def checked() -> bytes:
        text = own.source if isinstance(own.source, str) else own.catalog.text_at(own.source)
        if any(word in text for word in _BEYOND_QT):
            return b""
        file, svg = _best(files, (64, 64)), text.encode()
        images = _draw_in_qt(core, gui, svg, file.size), gui.QImage.fromData(file.read())
        if any(image.isNull() for image in images):
            return b""
        return svg if max(abs(a - b) for a, b in zip(*map(thumbnail, images))) <= 32 else b""

    own = files[0]
    return own.catalog.once((own, gui), checked) if own.source else b""


def _draw_in_qt(core: Any, gui: Any, svg: bytes, size: tuple[int, int]) -> Any:
    """Return a QImage. With a size of (-1, -1), it has the size that Qt finds in the SVG."""
    device = core.QBuffer()
    device.setData(svg)
    reader = gui.QImageReader(device, b"svg")
    reader.setScaledSize(core.QSize(*size))
    return reader.read()


_EXTENSIONS.svg_for_qt, _EXTENSIONS.draw_in_qt = _svg_for_qt, _draw_in_qt
