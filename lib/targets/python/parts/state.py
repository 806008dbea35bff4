"""What all modules of one runtime share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Callable

if TYPE_CHECKING:
    from .hints import _T
    from .toolkit import _Toolkit


class _Cache:
    def __init__(self) -> None:
        self.cached: dict[object, Any] = {}

    def once(self, key: object, make: Callable[..., _T], *arguments: object) -> _T:
        """Return what is stored under a key, which the first call makes."""
        if key not in self.cached:
            self.cached.setdefault(key, make(*arguments))  # another thread may have been first
        value: _T = self.cached[key]
        return value


class _State(_Cache):
    def __init__(self) -> None:
        super().__init__()
        self.theme: str | None = None  # that of set_theme()
        self.toolkits: dict[str, type[_Toolkit]] = {}  # by framework
        # The frameworks and functions that this runtime lacks, each with the flag that is why.
        self.left_out: dict[str, str] = {}

    def listeners(self) -> _ThemeListeners:
        return self.once("listeners", _ThemeListeners)

    def require(self, name: str) -> None:
        if name in self.left_out:
            flag = self.left_out[name]
            raise ImportError(f"{name!r} is left out of a module that is generated with {flag}.")


class _ThemeListeners:
    """Objects whose update() is called on a change of theme, for as long as others hold them."""

    def __init__(self) -> None:
        import weakref

        self.by_key: Any = weakref.WeakValueDictionary()

    def add(self, listener: object) -> None:
        self.by_key[id(listener)] = listener

    def update(self) -> None:
        # Unlike its values, this list does not mind that another thread adds one.
        for listener in [reference() for reference in self.by_key.valuerefs()]:
            if listener is not None:
                listener.update()


_STATE = _State()
