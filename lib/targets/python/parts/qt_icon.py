"""Qt's icons, which are drawn when a widget asks for them."""

from __future__ import annotations

from typing import Any

from .colors import _WidgetColors
from .icon import _Icon, _StyledIcon
from .state import _STATE


class _QtPixmaps:
    """An icon in one set of colours, with its pixmaps. All equal icons share it."""

    def __init__(self, styled: _StyledIcon, toolkit: Any) -> None:
        self.styled, self.toolkit = styled, toolkit
        self.cached: dict[object, Any] = {}

    def fitted(self, box: Any, ratio: float = 1) -> tuple[int, int]:
        """Return the size in a box. Like Qt, we enlarge pixels only as far as was asked."""
        styled, key = self.styled, (box.width(), box.height(), ratio)
        if key not in self.cached:
            width, height = styled.size_of(4096)
            side = 4096 * min(key[0] / width, key[1] / height)
            if not styled.files[0].is_vector():
                asked = styled.side * self.toolkit.app.devicePixelRatio()
                side = min(side, max(asked, *(max(file.size) for file in styled.files)))
            self.store(key, styled.size_of(max(1, round(side * ratio))))
        size: tuple[int, int] = self.cached[key]
        return size

    def pixmap(self, size: tuple[int, int], disabled: bool) -> Any:
        if (size, disabled) not in self.cached:
            image = self.styled.image(self.toolkit, size, disabled)
            self.store((size, disabled), self.toolkit.finish(image))
        return self.toolkit.gui.QPixmap(self.cached[size, disabled])

    def store(self, key: object, value: object) -> None:
        if len(self.cached) >= 32:
            self.cached.clear()
        self.cached[key] = value


def _qt_engine_classes(gui: Any, core: Any) -> tuple[Any, Any]:
    import weakref

    base: Any = gui.QIconEngine
    modes, states = gui.QIcon.Mode, gui.QIcon.State
    normal, disabled, selected, on, off = (
        modes.Normal, modes.Disabled, modes.Selected, states.On, states.Off
    )
    shared: Any = weakref.WeakValueDictionary()
    clones: list[Any] = []
    no_colors = _WidgetColors()

    class SquareEngine(base):  # type: ignore[misc]
        """It fills any size. A list then need not ask Python that, three times for each row."""

        def __init__(self, icon: _Icon, toolkit: Any) -> None:
            super().__init__()
            self.toolkit = toolkit
            self.show(icon)
            self.recent: dict[object, _QtPixmaps] = {}
            self.added: dict[tuple[Any, Any], Any] = {}  # by mode and state, a plain QIcon

        def show(self, icon: _Icon) -> None:
            self.icon, self.keys = icon, (icon.key(), (icon.on or icon).key())

        def clone(self) -> Any:
            # PySide would delete a clone that Python lets go of, though Qt goes on to use it.
            clones[:] = [*filter(SquareEngine.exists, clones), type(self)(self.icon, self.toolkit)]
            clones[-1].added = {pair: gui.QIcon(icon) for pair, icon in self.added.items()}
            return clones[-1]

        def exists(self) -> bool:
            try:
                base.key(self)
            except RuntimeError:  # Qt has deleted it
                return False
            return True

        def pixmaps(self, state: Any, colors: _WidgetColors) -> _QtPixmaps:
            key = (self.keys[state == on], _STATE.theme, colors.key)
            if key not in self.recent:
                if len(self.recent) >= 8:
                    self.recent.clear()
                found = shared.get(key)
                if found is None:
                    icon = self.icon.on if self.icon.on and state == on else self.icon
                    styled = icon.styled(self.toolkit, colors)
                    found = shared[key] = _QtPixmaps(styled, self.toolkit)
                self.recent[key] = found
            return self.recent[key]

        def addPixmap(self, pixmap: Any, mode: Any, state: Any) -> None:
            self.added.setdefault((mode, state), gui.QIcon()).addPixmap(pixmap, mode, state)

        def addFile(self, name: str, size: Any, mode: Any, state: Any) -> None:
            self.added.setdefault((mode, state), gui.QIcon()).addFile(name, size, mode, state)

        def added_for(self, size: Any, mode: Any, state: Any) -> Any:
            """Return the added pictures that serve. Beside our own they do at their sizes alone."""
            for pair in ((mode, state), (normal, state), (mode, off), (normal, off)):
                icon = self.added.get(pair)
                if icon is not None and (pair != (normal, off) or size in icon.availableSizes()):
                    return icon
                if self.icon.on and pair == (normal, on):
                    break
            return None

        def drawn(self, size: Any, mode: Any, state: Any, ratio: float = 1, at: Any = None) -> Any:
            added = self.added_for(size, mode, state) if self.added else None
            if added is not None:
                pixmap = added.pixmap(size * ratio, mode, state)
                if pixmap.width() > size.width() * ratio or pixmap.height() > size.height() * ratio:
                    fit = core.Qt.AspectRatioMode.KeepAspectRatio
                    smooth = core.Qt.TransformationMode.SmoothTransformation
                    pixmap = pixmap.scaled(size * ratio, fit, smooth)
                return pixmap
            name = "selected" if mode == selected else "active" if mode == modes.Active else ""
            colors = self.toolkit.icon_colors(name, state == on, at)
            pixmaps = self.pixmaps(state, colors)
            return pixmaps.pixmap(pixmaps.fitted(size, ratio), mode == disabled)

        def pixmap(self, size: Any, mode: Any, state: Any) -> Any:
            return gui.QPixmap() if size.isEmpty() else self.drawn(size, mode, state)

        def paint(self, painter: Any, rect: Any, mode: Any, state: Any) -> None:
            ratio = painter.device().devicePixelRatioF()
            pixmap = self.drawn(rect.size(), mode, state, ratio, rect)
            pixmap.setDevicePixelRatio(ratio)
            left, top, width, height = rect.getRect()
            left += (width - pixmap.width() / ratio) / 2
            top += (height - pixmap.height() / ratio) / 2
            painter.drawPixmap(core.QPointF(left, top), pixmap)

        def availableSizes(self, mode: Any = normal, state: Any = off) -> list[Any]:
            styled = self.pixmaps(state, no_colors).styled
            sizes = {file.size for file in styled.files} | {styled.size(1)}
            if styled.files[0].is_vector():
                sizes.add(styled.size(2))
            return [core.QSize(*size) for size in sorted(sizes)]

        def key(self) -> str:
            # A stream can name no engine of Python's, so it gets pictures for Qt's own.
            return "QPixmapIconEngine"

        def write(self, stream: Any) -> bool:
            side = min(round(self.pixmaps(off, no_colors).styled.side), 64)
            has_on = self.icon.on or any(state == on for _, state in self.added)
            pictures = [
                (self.drawn(core.QSize(each, each), mode, state), mode, state)
                for state in ((off, on) if has_on else (off,))
                for mode in {normal, disabled, selected, *(mode for mode, _ in self.added)}
                for each in sorted({16, 32, side, 2 * side})
            ]
            stream.writeInt32(len(pictures))
            for pixmap, *pair in pictures:
                (stream << pixmap).writeQString("")
                stream.writeInt32(pixmap.width())
                stream.writeInt32(pixmap.height())
                for each in pair:
                    stream.writeUInt32(int(getattr(each, "value", each)))
            return True

    class Engine(SquareEngine):
        def actualSize(self, size: Any, mode: Any, state: Any) -> Any:
            added = self.added_for(size, mode, state) if self.added else None
            if added is not None:
                return added.actualSize(size, mode, state)
            if size.isEmpty():
                return size
            return core.QSize(*self.pixmaps(state, no_colors).fitted(size))

    return Engine, SquareEngine
