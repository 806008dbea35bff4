"""Qt, in any of its bindings."""

from __future__ import annotations

import importlib
import sys
from typing import Any

from .arguments import _Transforms
from .index import _File
from .lookup import _best
from .toolkit import _TOOLKITS, _Toolkit


class _Qt(_Toolkit):
    BINDINGS = ("PySide6", "PyQt6", "PyQt5", "PySide2")

    def __init__(self, master: Any) -> None:
        for binding in self.BINDINGS:
            # A program may have imported more bindings than the one that it runs on.
            if sys.modules.get(binding + ".QtCore"):
                self.core: Any = sys.modules[binding + ".QtCore"]
                self.app: Any = self.core.QCoreApplication.instance()
                if self.app is not None and self.app.inherits("QGuiApplication"):
                    self.gui: Any = importlib.import_module(binding + ".QtGui")
                    self.qt: Any = self.core.Qt
                    return
        # Without an application, Qt would abort the process.
        raise RuntimeError("Create the QApplication before asking for an image.")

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
        self,
        files: list[_File],
        size: tuple[int, int] | None,
        transforms: _Transforms,
        limit: int | None,
    ) -> list[tuple[Any, int]]:
        """On a dense screen, use a sharper variant. The pixmap is the same size in a layout."""
        ratio = self.app.devicePixelRatio()
        width, height = size or files[0].size
        dense = round(width * ratio), round(height * ratio)
        sharp = _best(files, dense).size
        is_sharper = sharp[0] > width and sharp[1] > height
        if ratio <= 1 or not is_sharper or transforms.rotate and not size:
            return super().frames(files, size, transforms, limit)
        frames = super().frames(files, dense, transforms, limit)
        for pixmap, _ in frames:
            pixmap.setDevicePixelRatio(ratio)
        return frames


_TOOLKITS["qt"] = _Qt
