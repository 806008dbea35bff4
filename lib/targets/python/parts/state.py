"""All that the module remembers."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Callable

if TYPE_CHECKING:
    from .hints import _T


class _State:
    def __init__(self) -> None:
        self.theme: str | None = None  # that of set_theme()
        self.toolkits: dict[str, Callable[[Any], Any]] = {}  # by framework; each adds itself
        # The functions that only a module with a use for them has, by what they give.
        self.extras: dict[str, Callable[..., Any]] = {}
        self.made: dict[object, Any] = {}

    def once(self, key: object, make: Callable[..., _T], *arguments: object) -> _T:
        """Return what is kept under a key, which the first call makes."""
        if key not in self.made:
            self.made.setdefault(key, make(*arguments))  # another thread may have been first
        made: _T = self.made[key]
        return made

    def followers(self) -> _Followers:
        """Return what changes with set_theme()."""
        return self.once("followers", _Followers)


class _Followers:
    """Objects whose update() is called on a change of theme, for as long as others hold them."""

    def __init__(self) -> None:
        import weakref

        self.by_key: Any = weakref.WeakValueDictionary()

    def add(self, follower: object) -> None:
        self.by_key[id(follower)] = follower

    def update(self) -> None:
        # Unlike its values, this list does not mind that another thread adds one.
        for follower in [reference() for reference in self.by_key.valuerefs()]:
            if follower is not None:
                follower.update()


_STATE = _State()
