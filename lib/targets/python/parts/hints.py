"""Types for editors and type checkers."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, Literal, Optional, Protocol, Sequence, Tuple, TypeVar, Union

if TYPE_CHECKING:

    class _HasSides(Protocol):
        def transposed(self) -> object: ...

    class _HasLevels(Protocol):
        def getRgb(self) -> object: ...

    # It stands for str, beside which pyright would drop the names that editors complete.
    class _Text(Protocol):
        def isidentifier(self) -> bool: ...

    from enum import Enum
    from pathlib import Path

    _Path = Path
    _Framework = Union[str, Literal["tkinter", "customtkinter", "qt", "wx", "pygame", "pil"], None]
    _Name = Union[_Text, os.PathLike[str]]
    _Size = Union[float, Sequence[Optional[float]], _HasSides, None]
    _Side = Union[float, _HasSides, None]
    _Color = Union[str, Sequence[int], _HasLevels, Enum, None]
    _IconColor = Union[_Color, Sequence[_Color]]
    _Levels = Tuple[int, ...]  # red, green, blue and perhaps alpha
    _T = TypeVar("_T")
else:
    # Importing typing takes longer than all the rest. With these, get_type_hints() still works.
    _Framework = _Name = str
    _Path = _Size = _Side = _Color = _IconColor = _Levels = Any = object
