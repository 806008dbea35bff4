"""The types that differ from module to module."""

from __future__ import annotations

from typing import TYPE_CHECKING, Generic, TypeVar

from .hints import _Name

if TYPE_CHECKING:
    # What a module takes as a name, the icon of its own framework, and the icon of each framework.
    _NameT = TypeVar("_NameT", bound=_Name)
    _IconT = TypeVar("_IconT")
    _TkT = TypeVar("_TkT")
    _CtkT = TypeVar("_CtkT")
    _QtT = TypeVar("_QtT")
    _WxT = TypeVar("_WxT")
    _PygameT = TypeVar("_PygameT")
    _PilT = TypeVar("_PilT")

    class _Generic(Generic[_NameT, _IconT, _TkT, _CtkT, _QtT, _WxT, _PygameT, _PilT]): ...

else:
    _NameT = _IconT = _TkT = _CtkT = _QtT = _WxT = _PygameT = _PilT = str

    class _Generic:
        def __class_getitem__(cls, _: object) -> type:
            return cls
