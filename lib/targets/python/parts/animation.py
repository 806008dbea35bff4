"""Putting an animation's partial frames together, which few toolkits do right."""

from __future__ import annotations

from typing import Any, Iterator

from .toolkit import _DEFAULT_DELAY, _Toolkit


class _Patch:
    """One step of an animation: a file of its own, to be drawn at a position."""

    def __init__(
        self,
        data: bytes,
        position: tuple[int, int],
        size: tuple[int, int],
        delay: int | None,
        blend: bool,
        disposal: str,
    ) -> None:
        self.data, self.position, self.size, self.delay = data, position, size, delay
        self.blend = blend  # drawn over what is there, rather than in place of it
        self.disposal = disposal  # what becomes of it afterwards: "keep", "clear" or "restore"
        self.ends_frame = True

    def overlaps(self, other: _Patch) -> bool:
        sides = zip(self.position, self.size, other.position, other.size)
        return all(a < b + b_length and b < a + a_length for a, a_length, b, b_length in sides)


def _compose(
    toolkit: _Toolkit, size: tuple[int, int], patches: list[_Patch]
) -> Iterator[tuple[Any, int]]:
    canvas = toolkit.blank(size)
    if not patches:
        yield canvas, _DEFAULT_DELAY
    for patch in patches:
        frame = toolkit.blank(size)
        toolkit.draw(frame, canvas, (0, 0), False)
        toolkit.draw(frame, toolkit.load(patch.data), patch.position, patch.blend)
        if patch.disposal != "restore":
            toolkit.draw(canvas, frame, (0, 0), False)
        if patch.disposal == "clear":
            toolkit.draw(canvas, toolkit.blank(patch.size), patch.position, False)
        if patch.ends_frame:
            yield frame, patch.delay or _DEFAULT_DELAY
