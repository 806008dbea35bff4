"""Finds Deno. The build hook runs this file by itself, so it imports nothing of the package."""

from __future__ import annotations

import os
import sys

OLDEST = (2, 9, 6)

_PROGRAM = "deno.exe" if sys.platform == "win32" else "deno"
_SCRIPT_FOLDERS = ("Scripts", "bin") if sys.platform == "win32" else ("bin",)


def find_deno() -> str:
    """Return the Deno of PyPI's package, or else one on the PATH that is new enough.

    Raises FileNotFoundError, whose message names the way out.
    """
    packaged = _packaged_deno()
    if packaged:
        return packaged
    found = "it was not found"
    # Not shutil.which: on Windows that also takes the working folder, and batch files, whose
    # arguments cmd.exe would interpret.
    for folder in filter(os.path.isabs, os.get_exec_path()):
        path = os.path.join(folder, _PROGRAM)
        if _is_program(path):
            version = _version_of(path)
            if version >= OLDEST:
                return path
            found = f"{path} is {_dotted(version)}" if version else f"{path} does not run"
    raise FileNotFoundError(
        f"GUI Image Studio runs on Deno {_dotted(OLDEST)} or later, and {found}.\n"
        f'Install it with: "{sys.executable}" -m pip install --upgrade deno\n'
        "That needs a 64-bit Python 3.10 or later, on Windows x64, macOS or Linux with glibc.\n"
        "Elsewhere, install Deno from https://deno.com and put it on the PATH."
    )


def _packaged_deno() -> str | None:
    try:
        import deno  # type: ignore[import-not-found, import-untyped, unused-ignore]
    except ImportError:
        return None
    # The user's own folder or file of that name can hide the package.
    if not hasattr(deno, "find_deno_bin"):
        return None

    # The package's own lookup asks the running Python for its folder of scripts, which is the wrong
    # one under build isolation and --system-site-packages. The right one is near the package.
    folder = os.path.dirname(deno.__file__)
    for _ in range(4):
        folder = os.path.dirname(folder)
        for scripts in _SCRIPT_FOLDERS:
            path = os.path.join(folder, scripts, _PROGRAM)
            if _is_program(path):
                return path
    try:
        return str(deno.find_deno_bin())
    except FileNotFoundError:
        return None


def _is_program(path: str) -> bool:
    return os.path.isfile(path) and os.access(path, os.X_OK)


def _version_of(deno: str) -> tuple[int, ...]:
    """Return the version's numbers, or none if the program does not give them."""
    import re
    import subprocess

    try:
        answer = subprocess.run(
            [deno, "--version"],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            creationflags=window_flags(),
        ).stdout
    except OSError:
        return ()
    match = re.match(rb"deno (\d+)\.(\d+)\.(\d+)", answer)
    return tuple(map(int, match.groups())) if match else ()


def _dotted(version: tuple[int, ...]) -> str:
    return ".".join(map(str, version))


def window_flags() -> int:
    """Return the flags that keep Windows from opening a console for a child of pythonw.exe."""
    if sys.platform == "win32" and sys.__stderr__ is None:
        import subprocess

        return subprocess.CREATE_NO_WINDOW
    return 0
