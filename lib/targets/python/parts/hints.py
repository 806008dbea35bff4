"""Types for editors and type checkers."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, Literal, Optional, Sequence, Union

if TYPE_CHECKING:
    _Framework = Union[str, Literal["{frameworks}"]]
    _ImageName = Literal["{names}"]
    _Name = Union[_ImageName, str, os.PathLike[str]]
    _Size = Union[float, Sequence[Optional[float]], None]
    _Color = Union[str, Sequence[int], None]
    _IconColor = Union[_Color, Sequence[_Color]]
else:
    # Importing typing takes longer than all the rest. With these, get_type_hints() still works.
    _Framework = _Name = str
    _Size = _Color = _IconColor = Any = object
