"""The images.

A row is a name, theme, variant, format, width, height and base64 text. In place of the text may
stand the name, theme and variant of another row: the same image, or a smaller one to enlarge.
Two more fields may follow. One is a symbolic icon's ink: "all", or a grey PNG in base64 of each
pixel's share of ink, after "~" if the picture has the file's own colours there and not black.
The last is an SVG's source, from which "gui-image-studio extract" restores the file.

In a package, a text or a source may be a tuple of places, each the label of one of _TEXT_MODULES
and an index in its TEXTS.

An alias is a further name, theme and variant, followed by those of the row that it leads to.

A row of _OTHER_FILES is a name, a media type, "plain" or "zlib", and a text as above.

_FOLLOWING has the images that get_icon() paints where they would vanish, and on which grounds.
"""

from __future__ import annotations

from typing import Any, Sequence

_TEXT_MODULES: dict[str, str] = {}

_ROWS: Sequence[tuple[Any, ...]] = (
    # {rows}
)

_OTHER_FILES: Sequence[tuple[str, str, str, Any]] = (
    # {files}
)

_ALIASES: Sequence[tuple[str, str, str, str, str, str]] = (
    # {aliases}
)

_FOLLOWING: dict[str, str] = {
    # {following}
}
