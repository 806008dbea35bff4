"""What --slim has left out."""

from __future__ import annotations

from typing import TYPE_CHECKING

_NOT_SLIM = "is left out of a module that is generated with --slim."

if not TYPE_CHECKING:

    def __getattr__(name: str) -> None:
        # "from images import load_image" would hide the text of an AttributeError.
        if name in ("{left_out}",):
            raise ImportError(f"{name} {_NOT_SLIM}")
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


if __name__ == "__main__":
    raise SystemExit(f"The gallery {_NOT_SLIM}")
