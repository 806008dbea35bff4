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
        f'Install it with: "{sys.executable}" -m pip install "deno>={_dotted(OLDEST)}"\n'
        "That needs a 64-bit Python 3.10 or later, on Windows x64, macOS or Linux with glibc.\n"
        "Elsewhere, install Deno from https://deno.com and put it on the PATH."
    )


def _packaged_deno() -> str | None:
    """Return the program that was installed with the package `deno`, from a folder near that.

    The package's own find_deno_bin() asks the running Python for its folder of scripts, which is
    the wrong one under build isolation and --system-site-packages.
    """
    for entry in sys.path:
        if not os.path.isfile(os.path.join(entry, "deno", "__init__.py")):
            continue
        folder = os.path.abspath(entry)  # only now, as it fails if the working folder is gone
        # From pip's --target folder itself, up to the prefix of lib/python3.x/site-packages.
        for _ in range(4):
            for scripts in _SCRIPT_FOLDERS:
                path = os.path.join(folder, scripts, _PROGRAM)
                if _is_program(path):
                    return path
            folder = os.path.dirname(folder)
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
