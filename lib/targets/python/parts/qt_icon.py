"""Qt's icons, which are drawn when a widget asks for them."""

from __future__ import annotations

from typing import Any

from .icon import _Icon, _StyledIcon
from .place import _Place
from .state import _STATE


class _QtLook:
    """An icon in one place, with its pixmaps. All equal icons share it."""

    def __init__(self, styled: _StyledIcon, toolkit: Any) -> None:
        self.styled, self.toolkit = styled, toolkit
        self.made: dict[object, Any] = {}

    def fitted(self, box: Any, ratio: float = 1) -> tuple[int, int]:
        """Return the size in a box. Like Qt, we enlarge pixels only as far as was asked."""
        styled, key = self.styled, (box.width(), box.height(), ratio)
        if key not in self.made:
            width, height = styled.size_of(4096)
            side = 4096 * min(key[0] / width, key[1] / height)
            if not styled.files[0].is_vector():
                asked = styled.side * self.toolkit.app.devicePixelRatio()
                side = min(side, max(asked, *(max(file.size) for file in styled.files)))
            self.keep(key, styled.size_of(max(1, round(side * ratio))))
        size: tuple[int, int] = self.made[key]
        return size

    def pixmap(self, size: tuple[int, int], disabled: bool) -> Any:
        if (size, disabled) not in self.made:
            image = self.styled.image(self.toolkit, size, disabled)
            self.keep((size, disabled), self.toolkit.finish(image))
        return self.toolkit.gui.QPixmap(self.made[size, disabled])

    def keep(self, key: object, value: object) -> None:
        if len(self.made) >= 32:
            self.made.clear()
        self.made[key] = value


def _qt_engine_classes(gui: Any, core: Any) -> tuple[Any, Any]:
    import weakref

    base: Any = gui.QIconEngine
    modes, states = gui.QIcon.Mode, gui.QIcon.State
    normal, disabled, selected, on, off = (
        modes.Normal, modes.Disabled, modes.Selected, states.On, states.Off
    )
    looks: Any = weakref.WeakValueDictionary()
    clones: list[Any] = []
    nowhere = _Place()

    class SquareEngine(base):  # type: ignore[misc]
        """It fills any size. A list then need not ask Python that, three times for each row."""

        def __init__(self, icon: _Icon, toolkit: Any) -> None:
            super().__init__()
            self.icon, self.toolkit = icon, toolkit
            self.keys = icon.key(), (icon.on or icon).key()
            self.looks: dict[object, _QtLook] = {}
            self.added: dict[tuple[Any, Any], Any] = {}  # by mode and state, a plain QIcon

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

        def look(self, state: Any, place: _Place) -> _QtLook:
            key = (self.keys[state == on], _STATE.theme, place.key)
            if key not in self.looks:
                if len(self.looks) >= 8:
                    self.looks.clear()
                look = looks.get(key)
                if look is None:
                    icon = self.icon.on if self.icon.on and state == on else self.icon
                    look = looks[key] = _QtLook(icon.styled(self.toolkit, place), self.toolkit)
                self.looks[key] = look
            return self.looks[key]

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

        def drawn(self, size: Any, mode: Any, state: Any, ratio: float = 1) -> Any:
            added = self.added_for(size, mode, state) if self.added else None
            if added is not None:
                pixmap = added.pixmap(size * ratio, mode, state)
                if pixmap.width() > size.width() * ratio or pixmap.height() > size.height() * ratio:
                    fit = core.Qt.AspectRatioMode.KeepAspectRatio
                    smooth = core.Qt.TransformationMode.SmoothTransformation
                    pixmap = pixmap.scaled(size * ratio, fit, smooth)
                return pixmap
            look = self.look(state, self.toolkit.place("selected" if mode == selected else ""))
            return look.pixmap(look.fitted(size, ratio), mode == disabled)

        def pixmap(self, size: Any, mode: Any, state: Any) -> Any:
            return gui.QPixmap() if size.isEmpty() else self.drawn(size, mode, state)

        def paint(self, painter: Any, rect: Any, mode: Any, state: Any) -> None:
            ratio = painter.device().devicePixelRatioF()
            pixmap = self.drawn(rect.size(), mode, state, ratio)
            pixmap.setDevicePixelRatio(ratio)
            left, top, width, height = rect.getRect()
            left += (width - pixmap.width() / ratio) / 2
            top += (height - pixmap.height() / ratio) / 2
            painter.drawPixmap(core.QPointF(left, top), pixmap)

        def availableSizes(self, mode: Any = normal, state: Any = off) -> list[Any]:
            styled = self.look(state, nowhere).styled
            sizes = {file.size for file in styled.files} | {styled.size(1)}
            if styled.files[0].is_vector():
                sizes.add(styled.size(2))
            return [core.QSize(*size) for size in sorted(sizes)]

        def key(self) -> str:
            # A stream can name no engine of Python's, so it gets pictures for Qt's own.
            return "QPixmapIconEngine"

        def write(self, stream: Any) -> bool:
            side = min(round(self.look(off, nowhere).styled.side), 64)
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
            return size if size.isEmpty() else core.QSize(*self.look(state, nowhere).fitted(size))

    return Engine, SquareEngine
