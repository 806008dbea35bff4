"""pygame and pygame-ce."""

from __future__ import annotations

import io
from typing import Any

from .hints import _Levels
from .imports import _imported
from .pixels import _Pixels
from .state import _STATE
from .toolkit import _Toolkit


class _Pygame(_Toolkit):
    package_names = ("pygame",)

    def __init__(self, master: Any) -> None:
        self.pygame = _imported("pygame")

    def is_running(self) -> bool:
        # pygame-ce's Window starts the display too, but has no surface there.
        return bool(self.pygame.display.get_init())

    def load(self, data: bytes) -> Any:
        # convert_alpha() would need a display.
        loaded = self.pygame.image.load(io.BytesIO(data))
        surface = self.blank(loaded.get_size())
        key = loaded.get_colorkey()
        if key is not None:
            # Only a key keeps it transparent after convert(). One near black leaves no fringe.
            if loaded.get_bitsize() <= 8:
                used = {tuple(color)[:3] for color in loaded.get_palette()}
                darks = ((0, green, blue) for green in (0, 1) for blue in range(256))
                key = next(color for color in darks if color not in used)
            surface.fill((*key[:3], 0))
            surface.set_colorkey((*key[:3], 0))
        surface.blit(loaded, (0, 0))
        return surface

    def blank(self, size: tuple[int, int]) -> Any:
        return self.pygame.Surface(size, self.pygame.SRCALPHA, 32)

    def draw(self, canvas: Any, image: Any, position: tuple[int, int], blend: bool) -> None:
        if not blend:
            canvas.fill((0, 0, 0, 0), (position, image.get_size()))
        canvas.blit(image, position)

    def pixels(self, image: Any) -> _Pixels:
        module = self.pygame.image
        to_bytes = getattr(module, "tobytes", None) or module.tostring
        return _Pixels.from_rgba(image.get_size(), to_bytes(image, "RGBA"))

    def named_color(self, name: str) -> _Levels | None:
        try:
            return tuple(self.pygame.Color(name))
        except ValueError:
            return None

    def set_window_icon(self, window: Any, pictures: list[_Pixels]) -> None:
        """SDL takes one picture. The window is pygame-ce's Window, or the display's surface."""
        owner = window if hasattr(window, "set_icon") else self.pygame.display
        owner.set_icon(self.load(pictures[0].png()))

    def resize(self, image: Any, size: tuple[int, int]) -> Any:
        return self.pygame.transform.smoothscale(image, size)

    def resize_nearest(self, image: Any, size: tuple[int, int]) -> Any:
        return self.pygame.transform.scale(image, size)


_STATE.toolkits["pygame"] = _Pygame
