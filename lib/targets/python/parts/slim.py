"""What --slim has left out."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from .state import _STATE
from .toolkit import _Toolkit

_NOT_SLIM = "is left out of a module that is generated with --slim."


class _LeftOut(_Toolkit):
    def __init__(self, master: Any) -> None:
        raise ImportError(f"Any framework but that of --framework {_NOT_SLIM}")


for _each in ("{frameworks}",):
    _STATE.toolkits.setdefault(_each, _LeftOut)

if not TYPE_CHECKING:

    def __getattr__(name: str) -> None:
        # "from images import load_image" would hide the text of an AttributeError.
        if name in ("{left_out}",):
            raise ImportError(f"{name} {_NOT_SLIM}")
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


if __name__ == "__main__":
    raise SystemExit(f"The gallery {_NOT_SLIM}")
