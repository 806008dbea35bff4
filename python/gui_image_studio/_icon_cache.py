"""Stock icons that were drawn before, in the user's cache folder. Any fault is just a miss."""

from __future__ import annotations

import os
import sys
import zlib

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import List

    # A variant, a width, a height, a PNG in base64 and its ink, for each picture.
    Rows = List[List[str]]


def read(name: str, size: int) -> Rows | None:
    try:
        path, heading = _place(name, size)
        with open(path, "rb") as file:
            checksum, _, body = file.read().partition(b"\n")
    except OSError:
        return None
    if checksum != b"%d" % zlib.crc32(body) or not body.startswith(heading):
        return None
    return [line.split(" ") for line in body[len(heading) :].decode().split("\n")]


def write(name: str, size: int, rows: Rows) -> None:
    draft = None
    try:
        path, heading = _place(name, size)
        body = heading + "\n".join(map(" ".join, rows)).encode()
        os.makedirs(os.path.dirname(path), exist_ok=True)
        # Another program that reads it meanwhile gets the old file or the new one.
        draft = f"{path}.{os.getpid()}"
        with open(draft, "wb") as file:
            file.write(b"%d\n%s" % (zlib.crc32(body), body))
        os.replace(draft, path)
    except OSError:
        if draft and os.path.exists(draft):
            try:
                os.remove(draft)
            except OSError:
                pass


def _place(name: str, size: int) -> tuple[str, bytes]:
    """Return an entry's path, and the line that says what it holds and which build drew it."""
    from . import __version__

    with open(os.path.join(os.path.dirname(__file__), "_bundle", "build.txt")) as file:
        heading = f"{file.read()} {size} {name!a}\n".encode()
    words = "".join(sign if sign.isascii() and sign.isalnum() else "-" for sign in name[:40])
    file_name = f"{words}-{zlib.crc32(ascii((name, size)).encode()):08x}"
    return os.path.join(_folder(), f"icons-{__version__}", file_name), heading


def _folder() -> str:
    home = os.path.expanduser("~")
    if sys.platform == "win32":
        local = os.environ.get("LOCALAPPDATA") or os.path.join(home, "AppData", "Local")
        return os.path.join(local, "gui-image-studio", "Cache")
    usual = os.path.join(home, "Library/Caches" if sys.platform == "darwin" else ".cache")
    chosen = os.environ.get("XDG_CACHE_HOME", "")
    folder = chosen if os.path.isabs(chosen) else usual
    if not os.path.isabs(folder):
        raise FileNotFoundError("there is no home folder")
    return os.path.join(folder, "gui-image-studio")
