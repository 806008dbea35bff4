"""Finding a name by the end of a path."""

from __future__ import annotations

from .arguments import _listed
from .index import _is_stock


class _Paths:
    """../../../project/path_lookup.ts is the same for --used-in."""

    def __init__(self, owners: dict[str, str], root: str, any_case: bool = False) -> None:
        """owners has, for each way to write a name, the name that it stands for.

        root is the name of the folder that they are below. As on Windows, the letter case of a
        file's name does not count. That of a name without an extension does, unless any_case.
        """
        self.owners, self.root, self.any_case = owners, root.lower(), any_case
        self.by_end: dict[str, list[str]] = {}
        for name in sorted(owners):
            self.by_end.setdefault(name.rpartition("/")[2].lower(), []).append(name)

    def find(self, path: str) -> str | None:
        """Return the name that is the path, or follows the root in it, or has most of its end."""
        parts = _segments(path)
        starts = [0, *(at + 1 for at, part in enumerate(parts) if part.lower() == self.root)]
        for turn, start in enumerate([*starts, *range(len(parts))]):
            run = "/".join(parts[start:])
            end = run.rpartition("/")[2]
            fits = [
                name
                for name in self.by_end.get(end.lower(), [])
                if f"/{name}".lower().endswith(f"/{run}".lower())
                and (self.any_case or "." in end or name.endswith(end))
            ]
            whole = [run] if run in fits else [name for name in fits if len(name) == len(run)]
            fits = whole if whole or turn < len(starts) else fits
            if len({self.owners[name] for name in fits}) > 1:
                raise _ambiguous(path, fits)
            if fits:
                return min(fits, key=len)
        return None


def _segments(path: str) -> list[str]:
    """Split a path of any system, or one of Qt's search paths, such as "icons:save.svg"."""
    if path.partition(":")[0].isidentifier() and not _is_stock(path):
        path = path.replace(":", "/", 1)
    return [part for part in path.replace("\\", "/").split("/") if part not in ("", ".")]


def _ambiguous(name: str, full_names: list[str]) -> ValueError:
    return ValueError(f"{name!r} is ambiguous: it could be {_listed(full_names)}.")
