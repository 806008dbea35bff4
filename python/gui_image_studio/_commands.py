"""The commands as functions. Each keyword is the flag of the same name."""

from __future__ import annotations

import os
from typing import Literal, Sequence, Tuple, Union

from ._results import ModuleResult

StrPath = Union[str, "os.PathLike[str]"]
Size = Union[int, Tuple[int, int], str]


def generate(
    folder: StrPath | None = None,
    output: StrPath | None = None,
    *,
    used_in: StrPath | Sequence[StrPath] | None = None,
    keep: Sequence[str] | None = None,
    icons_in: StrPath | Sequence[StrPath] | None = None,
    set: StrPath | Sequence[StrPath] | None = None,
    quality: int | None = None,
    recursive: bool = False,
    formats: Sequence[str] | None = None,
    exclude: Sequence[str] | None = None,
    include: Sequence[str] | None = None,
    files: Sequence[str] | None = None,
    originals: bool = False,
    prefix: str | None = None,
    module_name: str | None = None,
    framework: Literal["tkinter", "customtkinter", "qt", "wx", "pygame", "pil"] | None = None,
    themes: Sequence[str] | None = None,
    optimize: bool = False,
    convert: str | None = None,
    max_size: Size | None = None,
    sizes: Sequence[int | Literal["own"]] | Literal["own"] | None = None,
    ink: Sequence[str] | None = None,
    no_ink: Sequence[str] | None = None,
    slim: bool = False,
    runtime: StrPath | None = None,
    no_pillow: bool = False,
    stub: bool = False,
    skip_invalid: bool = False,
    check: bool = False,
    force: bool = False,
    jobs: int | None = None,
    usage: Literal["general", "icons", "buttons", "backgrounds"] | None = None,
    no_examples: bool = False,
    no_cache: bool = False,
) -> ModuleResult:
    """Turn a folder of images into one module, as `gui-image-studio generate` does.

    That command's --help explains each keyword. None means the default. If it fails, it raises
    StudioError and does not change the old module. With check=True nothing is written, and a
    module that is out of date raises OutOfDateError.
    """
    options = dict(locals())
    from ._running import make_modules

    if isinstance(max_size, (tuple, list)):
        options["max_size"] = [max_size]
    if themes is not None and not themes:
        options["themes"] = "none"
    return make_modules("generate", options)[0]


def build(
    config: StrPath | None = None,
    *,
    assets: StrPath | None = None,
    output: StrPath | None = None,
    samples: bool = False,
    check: bool = False,
    force: bool = False,
    no_cache: bool = False,
) -> list[ModuleResult]:
    """Generate all modules of a build file, as `gui-image-studio build` does.

    One failing entry does not stop the others; StudioError then has the problems of all that
    failed. With check=True nothing is written, and stale modules raise OutOfDateError.
    """
    options = dict(locals())
    from ._running import make_modules

    return make_modules("build", options)


def launch_designer() -> None:
    """Open the designer, and return when it is closed. Raises StudioError if it cannot open."""
    from ._running import run_designer

    run_designer()
