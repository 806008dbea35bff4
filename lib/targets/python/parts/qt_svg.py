"""Lets Qt draw an SVG's source, where it does that correctly."""

from __future__ import annotations

from typing import Any

from .catalog import _best
from .extensions import _EXTENSIONS
from .index import _File
from .pixels import _bytes_of_qimage

# Qt warns of these, or needs fonts or other files for them.
_BEYOND_QT = b"<text <image <use <filter <mask <clipPath <pattern <marker <flow animat @".split()
# Of 255, how far Qt's drawing may differ from ours in a thumbnail.
_QT_TOLERANCE = 32


class _QtSvg:
    def __init__(self, core: Any, gui: Any, files: list[_File]) -> None:
        own = files[0]
        text = own.source if isinstance(own.source, str) else own.catalog.text_at(own.source)
        original = None if text else own.catalog.whole_files().get(own.name)
        self.core, self.gui, self.source = core, gui, original.read() if original else text.encode()
        self.is_correct = self.has_our_size = False
        if b"<svg" not in self.source or any(word in self.source for word in _BEYOND_QT):
            return
        file = _best(files, (48, 48))
        images = self.drawn(file.size), gui.QImage.fromData(file.read())
        if not any(image.isNull() for image in images):
            differences = map(int.__sub__, *map(self.thumbnail, images))
            self.is_correct = max(map(abs, differences)) <= _QT_TOLERANCE
            self.has_our_size = self.size == core.QSize(*own.size)

    def drawn(self, size: tuple[int, int]) -> Any:
        device = self.core.QBuffer()
        device.setData(self.source)
        reader = self.gui.QImageReader(device, b"svg")
        self.size = reader.size()
        reader.setScaledSize(self.core.QSize(*size))
        return reader.read()

    def thumbnail(self, image: Any) -> bytes:
        qt = self.core.Qt
        modes = qt.AspectRatioMode.IgnoreAspectRatio, qt.TransformationMode.SmoothTransformation
        image = image.convertToFormat(self.gui.QImage.Format.Format_ARGB32_Premultiplied)
        return _bytes_of_qimage(image.scaled(16, 16, *modes))


def _qt_svg(core: Any, gui: Any, files: list[_File]) -> _QtSvg | None:
    if files[0].source is None or not files[0].is_vector():
        return None
    svg: _QtSvg = files[0].catalog.once((files[0], gui), _QtSvg, core, gui, files)
    return svg if svg.is_correct else None


_EXTENSIONS.qt_svg = _qt_svg
