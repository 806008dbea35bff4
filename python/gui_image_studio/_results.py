"""What generate() and build() return and raise."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple, Sequence

if TYPE_CHECKING:
    from pathlib import Path


class Problem(NamedTuple):
    """An error, a warning or a note about one file."""

    path: str
    message: str

    def __str__(self) -> str:
        return f"{self.path}: {self.message}"


class ModuleResult(NamedTuple):
    """A module that was written, or found to be up to date."""

    output: Path
    changed: bool
    """False if the file already had this content, and so was not touched."""
    images: int
    themes: list[str]
    source_bytes: int
    module_bytes: int
    warnings: list[Problem]
    """Files that were left out or lost something."""
    advice: list[str]
    """What could be better, in words for people."""
    left_out: int
    """With used_in: how many of the folder's images the code does not name."""


class StudioError(Exception):
    """The command failed. `problems` lists each file that is wrong, and why."""

    def __init__(self, summary: str, problems: Sequence[Problem] = ()) -> None:
        super().__init__(summary)
        self.summary = summary
        self.problems = list(problems)

    def __str__(self) -> str:
        lines = [f"  {problem}" for problem in self.problems if str(problem) != self.summary]
        return "\n".join([self.summary, *lines])


class OptionError(StudioError, ValueError):
    """An argument has a value that cannot work."""


class OutOfDateError(StudioError):
    """With check=True, a module is out of date and must be generated again."""


class StudioWarning(UserWarning):
    """A file was left out or lost something."""
