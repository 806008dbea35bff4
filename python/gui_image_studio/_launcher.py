"""The commands. Each starts the bundled program under Deno, and imports little on the way."""

from __future__ import annotations

import os
import sys

from ._deno import find_deno

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import NoReturn, Sequence

PROGRAM = "gui-image-studio"


def command_line(words: Sequence[str], name: str = PROGRAM) -> list[str]:
    """Return what starts the program under one of its names. Raises FileNotFoundError."""
    script = os.path.join(os.path.dirname(os.path.abspath(__file__)), "_bundle", f"{name}.js")
    if not os.path.isfile(script):
        raise FileNotFoundError(
            f"{script} is missing. The commands need the package as pip installs it; "
            "a frozen program has only the functions for images."
        )
    # --no-config keeps the deno.json and package.json of the user's project out of it.
    return [find_deno(), "run", "-A", "--no-config", script, *words]


def environment() -> dict[str, str]:
    """Return the program's environment. `integrate` learns from it how to start us again."""
    return {**os.environ, "DENO_NO_UPDATE_CHECK": "1", "GUI_IMAGE_STUDIO_LAUNCHER": sys.executable}


def launch(words: Sequence[str], name: str = PROGRAM) -> NoReturn:
    """Hand this process over to the program."""
    try:
        line = command_line(words, name)
    except FileNotFoundError as error:
        sys.exit(f"error: {error}")
    try:
        if sys.platform == "win32":
            from ._windows import run_in_our_place

            is_designer = name.endswith("-designer") or "designer" in words[:1]
            sys.exit(run_in_our_place(line, environment(), is_designer))
        else:
            # SIGPIPE and SIGXFSZ stay ignored, as Python set them: the program handles both errors.
            os.execve(line[0], line, environment())
    except OSError as error:
        sys.exit(f"error: cannot start {line[0]}: {error.strerror}")


def main() -> NoReturn:
    launch(sys.argv[1:])


def create_samples() -> NoReturn:
    launch(sys.argv[1:], f"{PROGRAM}-create-samples")


def designer() -> NoReturn:
    launch(sys.argv[1:], f"{PROGRAM}-designer")


def generate() -> NoReturn:
    launch(sys.argv[1:], f"{PROGRAM}-generate")


def process() -> NoReturn:
    launch(sys.argv[1:], f"{PROGRAM}-process")
