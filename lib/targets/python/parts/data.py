"""The images.

A row is a name, theme, variant, format, width, height and base64 text. In place of the text may
stand the name, theme and variant of an earlier row with the same image. Two more fields may follow.
One is a symbolic icon's ink: "all", or a grey PNG in base64 of each pixel's share of ink.
The last is an SVG's source, from which "gui-image-studio extract" restores the file.

In a package, a text or a source may be a tuple of places, each the label of one of _TEXT_MODULES
and an index in its TEXTS.

An alias is a further name, theme and variant, followed by those of the row that it leads to.
"""

from __future__ import annotations

from typing import Any, Sequence

_TEXT_MODULES: dict[str, str] = {}

_ROWS: Sequence[tuple[Any, ...]] = (
    # {rows}
)

_ALIASES: Sequence[tuple[str, str, str, str, str, str]] = (
    # {aliases}
)
