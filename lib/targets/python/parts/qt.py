"""Qt, in any of its bindings."""

from __future__ import annotations

import sys
from typing import Any

from .arguments import _Transforms
from .icon import _Icon, _Theme
from .imports import _imported
from .index import _File
from .lookup import _best, _find
from .pixels import _Pixels
from .qt_icon import _qt_engine_class
from .toolkit import _TOOLKITS, _pillow_for, _Toolkit


class _Qt(_Toolkit):
    package_names = ("PySide6", "PyQt6", "PyQt5", "PySide2")
    engine_classes: dict[object, Any] = {}  # by binding

    def __init__(self, master: Any) -> None:
        import weakref

        # An icon keeps this object, and must not keep the widget that owns the icon.
        self.master = None if master is None else weakref.ref(master)
        self.has_widget, self.is_selected = master is not None, False
        for binding in self.package_names:
            # A program may have imported more bindings than the one that it runs on.
            if sys.modules.get(binding + ".QtCore"):
                self.core: Any = sys.modules[binding + ".QtCore"]
                if self.app is not None and self.app.inherits("QGuiApplication"):
                    self.gui: Any = _imported(binding + ".QtGui")
                    self.qt: Any = self.core.Qt
                    return
        # Without an application, Qt would abort the process.
        raise RuntimeError("Create the QApplication before asking for an image.")

    @property
    def app(self) -> Any:
        return self.core.QCoreApplication.instance()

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

    def pixels(self, image: Any) -> _Pixels:
        image = image.convertToFormat(self.gui.QImage.Format.Format_RGBA8888)
        bits = image.constBits()  # a pointer in PyQt, a buffer in PySide
        data = bits.asstring(image.sizeInBytes()) if hasattr(bits, "asstring") else bytes(bits)
        return _Pixels.from_rgba((image.width(), image.height()), data)

    def named_color(self, name: str) -> tuple[int, ...] | None:
        color = self.gui.QColor(name)
        return tuple(color.getRgb()) if color.isValid() else None

    def text_color(self) -> tuple[int, ...] | None:
        roles = self.gui.QPalette.ColorRole
        try:
            widget: Any = self.master and self.master()
            palette, role = widget.palette(), widget.foregroundRole()
        except (AttributeError, RuntimeError):  # there is no widget, or Qt has deleted it
            palette, role = self.gui.QGuiApplication.palette(), roles.WindowText
        role = roles.HighlightedText if self.is_selected else role
        return tuple(palette.color(self.gui.QPalette.ColorGroup.Active, role).getRgb())

    def icon(self, icon: _Icon) -> Any:
        if self.gui not in self.engine_classes:
            self.engine_classes[self.gui] = _qt_engine_class(self.gui, self.core)
            _Theme.listeners.append(_Qt(None).repaint)
        # What can fail does so here. While Qt paints, an exception would end the program.
        icon.color = self.color(icon.color)
        for theme in (icon.theme,) if icon.theme else ("default", "light", "dark"):
            for file in _find(icon.name, theme, any_prefix=False):
                if file.format not in self.formats:
                    _pillow_for(file)
        return self.gui.QIcon(self.engine_classes[self.gui](icon, self))

    def repaint(self) -> None:
        widgets = sys.modules.get(self.gui.__name__.replace("QtGui", "QtWidgets"))
        if widgets and isinstance(self.app, widgets.QApplication):
            for widget in self.app.allWidgets():
                widgets.QWidget.update(widget)  # an item view has an update() of its own

    def set_window_icon(self, window: Any, pictures: list[_Pixels]) -> None:
        """The window is a widget, a QWindow, or the application for all its windows."""
        icon = self.gui.QIcon()
        for picture in pictures:
            icon.addPixmap(self.finish(self.load(picture.png())))
        if isinstance(window, self.gui.QWindow):
            window.setIcon(icon)
        else:
            (window.window() if hasattr(window, "window") else window).setWindowIcon(icon)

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
