"""Finding a name by the end of a path."""

from __future__ import annotations

from .arguments import _listed


class _Paths:
    """../../../project/path_lookup.ts is the same for --used-in."""

    def __init__(self, owners: dict[str, str]) -> None:
        """owners has, for each way to write a name, the name that it stands for."""
        self.owners = owners
        self.by_end: dict[str, list[str]] = {}
        for name in sorted(owners):
            self.by_end.setdefault(name.rpartition("/")[2].lower(), []).append(name)

    def find(self, path: str) -> str:
        """Return the name that has most of a path's last segments, or "" if none has the last."""
        parts = [part for part in path.replace("\\", "/").split("/") if part not in ("", ".")]
        end = parts[-1] if parts else ""
        # As on Windows, the letter case of a file's name does not count.
        names = self.by_end.get(end.lower(), [])
        names = [name for name in names if "." in end or name.endswith(end)]
        for run in ("/".join(parts[start:]) for start in range(len(parts))):
            fits = [name for name in names if f"/{name}".lower().endswith(f"/{run}".lower())]
            whole = [run] if run in fits else [name for name in fits if len(name) == len(run)]
            fits = whole or fits
            if len({self.owners[name] for name in fits}) > 1:
                raise _ambiguous(path, fits)
            if fits:
                return min(fits, key=len)
        return ""


def _ambiguous(name: str, full_names: list[str]) -> ValueError:
    return ValueError(f"{name!r} is ambiguous: it could be {_listed(full_names)}.")
