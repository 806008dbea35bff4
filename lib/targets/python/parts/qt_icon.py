"""Qt's icons, which are drawn when a widget asks for them."""

from __future__ import annotations

from typing import Any

from .icon import _Icon, _StyledIcon


def _qt_engine_class(gui: Any, core: Any) -> Any:
    base: Any = gui.QIconEngine
    modes = gui.QIcon.Mode

    class Engine(base):  # type: ignore[misc]
        clones: list[Engine] = []

        def __init__(self, icon: _Icon, toolkit: Any) -> None:
            super().__init__()
            self.icon, self.toolkit = icon, toolkit
            self.pixmaps: dict[object, Any] = {}

        def clone(self) -> Any:
            # PySide would delete a clone that Python lets go of, though Qt goes on to use it.
            Engine.clones = [*filter(Engine.exists, Engine.clones), Engine(self.icon, self.toolkit)]
            return Engine.clones[-1]

        def exists(self) -> bool:
            try:
                self.key()
            except RuntimeError:  # Qt has deleted it
                return False
            return True

        def styled(self, mode: Any) -> _StyledIcon:
            self.toolkit.is_selected = mode == modes.Selected
            return self.icon.styled(self.toolkit)

        def fitted(self, styled: _StyledIcon, box: Any, ratio: float = 1) -> tuple[int, int]:
            """Return the size in a box. Like Qt, we enlarge pixels only as far as was asked."""
            width, height = styled.size_of(4096)
            side = 4096 * min(box.width() / width, box.height() / height)
            if not styled.files[0].is_vector():
                asked = styled.side * self.toolkit.app.devicePixelRatio()
                side = min(side, max(asked, *(max(file.size) for file in styled.files)))
            return styled.size_of(max(1, round(side * ratio)))

        def drawn(self, box: Any, mode: Any, ratio: float = 1) -> Any:
            styled = self.styled(mode)
            size, disabled = self.fitted(styled, box, ratio), mode == modes.Disabled
            key = (styled.key, size, disabled)
            if key not in self.pixmaps:
                if len(self.pixmaps) >= 16:
                    self.pixmaps.clear()
                self.pixmaps[key] = self.toolkit.finish(styled.image(self.toolkit, size, disabled))
            return gui.QPixmap(self.pixmaps[key])

        def pixmap(self, size: Any, mode: Any, state: Any) -> Any:
            return gui.QPixmap() if size.isEmpty() else self.drawn(size, mode)

        def paint(self, painter: Any, rect: Any, mode: Any, state: Any) -> None:
            ratio = painter.device().devicePixelRatioF()
            pixmap = self.drawn(rect, mode, ratio)
            pixmap.setDevicePixelRatio(ratio)
            left = rect.x() + (rect.width() - pixmap.width() / ratio) / 2
            top = rect.y() + (rect.height() - pixmap.height() / ratio) / 2
            painter.drawPixmap(core.QPointF(left, top), pixmap)

        def actualSize(self, size: Any, mode: Any, state: Any) -> Any:
            return size if size.isEmpty() else core.QSize(*self.fitted(self.styled(mode), size))

        def availableSizes(self, mode: Any = None, state: Any = None) -> list[Any]:
            styled = self.styled(mode)
            sizes = {file.size for file in styled.files} | {styled.size(1)}
            if styled.files[0].is_vector():
                sizes.add(styled.size(2))
            return [core.QSize(*size) for size in sorted(sizes)]

    return Engine
