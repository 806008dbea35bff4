"""Qt, in any of its bindings."""

from __future__ import annotations

import sys
from typing import Any

from .arguments import _Transforms
from .catalog import _best
from .colors import _OF_PROGRAM, _OF_SELECTION, _colors_of_widget, _WidgetColors
from .extensions import _EXTENSIONS
from .hints import _Levels
from .icon import _Icon
from .imports import _imported
from .index import _File
from .pixels import _bytes_of_qimage, _Pixels
from .qt_icon import _qt_engine_classes
from .state import _STATE
from .toolkit import _Toolkit


class _Qt(_Toolkit):
    package_names = ("PySide6", "PyQt6", "PyQt5", "PySide2")

    def __init__(self, master: Any) -> None:
        import weakref

        # An icon keeps this object, and must not keep the widget that owns the icon.
        self.master = None if master is None else weakref.ref(master)
        self.is_row = False  # whether set_icon() has given its icon to a row
        self.icon_key: int | None = None  # the cacheKey() of a tab's icon
        for binding in self.package_names:
            # A program may have imported more bindings than the one that it runs on.
            if sys.modules.get(binding + ".QtCore"):
                self.core: Any = sys.modules[binding + ".QtCore"]
                if self.app is not None and self.app.inherits("QGuiApplication"):
                    self.gui: Any = _imported(binding + ".QtGui")
                    self.qt: Any = self.core.Qt
                    self.widgets: Any = sys.modules.get(binding + ".QtWidgets")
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

    def draw(self, canvas: Any, image: Any, position: tuple[int, int], blend: bool) -> None:
        painter = self.gui.QPainter(canvas)
        if not blend:
            painter.setCompositionMode(self.gui.QPainter.CompositionMode.CompositionMode_Source)
        painter.drawImage(*position, image)
        painter.end()

    def pixels(self, image: Any) -> _Pixels:
        image = image.convertToFormat(self.gui.QImage.Format.Format_RGBA8888)
        return _Pixels.from_rgba((image.width(), image.height()), _bytes_of_qimage(image))

    def drawn_svg(self, files: list[_File], size: tuple[int, int]) -> _Pixels | None:
        svg = _EXTENSIONS.qt_svg(self.core, self.gui, files) if _EXTENSIONS.qt_svg else None
        return self.pixels(svg.drawn(size)) if svg else None

    def named_color(self, name: str) -> _Levels | None:
        color = self.gui.QColor(name)
        return tuple(color.getRgb()) if color.isValid() else None

    def widget_colors(self, state: str = "", polishes: bool = True) -> _WidgetColors:
        """A style sheet shows only in the palette of a widget that it has polished."""
        roles = self.gui.QPalette.ColorRole
        pair = (roles.HighlightedText, roles.Highlight) if state == "selected" else None
        widget: Any = None
        own: Any = None
        try:
            if self.master:
                widget = self.master()
                own = widget.foregroundRole(), widget.backgroundRole()
        except (AttributeError, RuntimeError):  # it is no widget, or Qt has deleted it
            pass
        if own and polishes:
            widget.ensurePolished()
        if own and not pair:
            own = (roles.Text, roles.Base) if widget.inherits("QAbstractItemView") else own
            return _colors_of_widget(self.colors(widget, own), self.colors(None, own))
        widget = widget if own else self.main_window()
        palette = (self.gui.QGuiApplication if widget is None else widget).palette()
        # A list asks for each of its rows, so the last answer is kept.
        key = palette.cacheKey(), bool(pair), not self.master
        last = _STATE.cached.get("qt colors")
        if not last or last[0] != key:
            text, background = self.colors(widget, pair or (roles.WindowText, roles.Window))
            rank = _OF_SELECTION if pair else _OF_PROGRAM
            is_set = bool(pair) or any(text[:3])
            last = key, _WidgetColors(text, background, is_set, bool(self.master), rank)
            _STATE.cached["qt colors"] = last
        found: _WidgetColors = last[1]
        return found

    def icon_colors(self, state: str, is_on: bool, rect: Any) -> _WidgetColors:
        """Return the colours for an icon that Qt draws now, in a rectangle if it has told one."""
        find = _EXTENSIONS.qt_drawn_colors
        if find and (self.master or self.is_row or state == "selected"):
            return find(self, state, is_on, rect) or self.widget_colors(state)
        return self.widget_colors(state)

    def colors(self, widget: Any, roles: tuple[Any, Any]) -> list[_Levels]:
        """Return the text and the background of a widget, or of the application."""
        kind = self.gui.QPalette
        palette = (self.gui.QGuiApplication if widget is None else widget).palette()
        text, background = (palette.color(kind.ColorGroup.Active, x).getRgb() for x in roles)
        if background[3] < 128 and widget is not None:  # "background: transparent"
            background = self.colors(widget.parentWidget(), (roles[0], kind.ColorRole.Window))[1]
        return [tuple(text), tuple(background)]

    def main_window(self) -> Any:
        """Return the widget that has the program's colours. It stays the same while it shows."""
        try:
            window = _STATE.cached["qt window"]()
            if window.isVisible():
                return window
        except (AttributeError, KeyError, RuntimeError):  # there is none yet, or none any more
            pass
        if not self.has_widgets():
            return None
        import weakref

        kinds = (self.qt.WindowType.Window, self.qt.WindowType.Dialog)
        windows = [each for each in self.app.topLevelWidgets() if each.windowType() in kinds]
        windows = [each for each in windows if each.isVisible() or each.styleSheet()]
        if not windows and not self.app.styleSheet():
            return None
        windows = windows or [self.widgets.QWidget()]
        window = max(windows, key=lambda each: (each.isVisible(), each.width() * each.height()))
        window.ensurePolished()
        _STATE.cached["qt window"] = weakref.ref(window)
        return window

    def has_widgets(self) -> bool:
        return self.widgets is not None and isinstance(self.app, self.widgets.QApplication)

    def icon(self, icon: _Icon) -> Any:
        return self.gui.QIcon(self.engine(icon))

    def engine(self, icon: _Icon) -> Any:
        engine, square_engine = _STATE.once(self.gui, _qt_engine_classes, self.gui, self.core)
        _STATE.listeners().add(_STATE.once(self.core, _Qt, None))
        # What can fail does so here. While Qt paints, an exception would end the program.
        files = [
            file
            for each in filter(None, (icon.resolved(self), icon.on))
            for theme in ((icon.theme,) if icon.theme else ("default", "light", "dark"))
            for file in each.files(theme)
            if self.reader(file)
        ]
        is_square = files[0].is_vector() and all(file.size[0] == file.size[1] for file in files)
        return (square_engine if is_square else engine)(icon, self)

    def update(self) -> None:
        for widget in self.app.allWidgets() if self.has_widgets() else ():
            self.widgets.QWidget.update(widget)  # an item view has an update() of its own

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
        is_sharper = transforms.is_nearest or sharp[0] > width and sharp[1] > height
        if ratio <= 1 or not is_sharper or transforms.rotate and not size:
            return super().frames(files, size, transforms, limit)
        frames = super().frames(files, dense, transforms, limit)
        for pixmap, _ in frames:
            pixmap.setDevicePixelRatio(ratio)
        return frames


_STATE.toolkits["qt"] = _Qt
