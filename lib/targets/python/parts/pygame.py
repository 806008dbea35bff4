"""pygame and pygame-ce."""

from __future__ import annotations

import importlib
import io
from typing import Any

from .toolkit import _TOOLKITS, _Toolkit


class _Pygame(_Toolkit):
    def __init__(self, master: Any) -> None:
        self.pygame: Any = importlib.import_module("pygame")

    def load(self, data: bytes) -> Any:
        # convert_alpha() would need a display.
        loaded = self.pygame.image.load(io.BytesIO(data))
        surface = self.blank(loaded.get_size())
        surface.blit(loaded, (0, 0))
        return surface

    def blank(self, size: tuple[int, int]) -> Any:
        return self.pygame.Surface(size, self.pygame.SRCALPHA, 32)

    def draw(self, canvas: Any, image: Any, place: tuple[int, int], blend: bool) -> None:
        if not blend:
            canvas.fill((0, 0, 0, 0), (place, image.get_size()))
        canvas.blit(image, place)

    def resize(self, image: Any, size: tuple[int, int]) -> Any:
        return self.pygame.transform.smoothscale(image, size)


_TOOLKITS["pygame"] = _Pygame
