"""Has stock icons drawn by one process, which ends when it has been idle for a while."""

from __future__ import annotations

import atexit
import contextlib
import json
import os
import subprocess
from typing import TYPE_CHECKING, Any

from ._deno import window_flags
from ._launcher import command_line, environment

if TYPE_CHECKING:
    from ._icon_cache import Rows

# By the process that started it, as a forked child must not share its parent's.
_servers: dict[int, subprocess.Popen[bytes]] = {}


def draw(name: str, size: int) -> Rows:
    """Raises ValueError for a wrong name, and FileNotFoundError if Deno is missing."""
    request = json.dumps([name, size]).encode() + b"\n"
    # The first try fails if the process has just ended.
    for _ in range(2):
        server = _servers.get(os.getpid()) or _start()
        assert server.stdin and server.stdout
        line = b""
        try:
            with contextlib.suppress(OSError):
                server.stdin.write(request)
                server.stdin.flush()
                line = server.stdout.readline()
        finally:
            # After Ctrl-C too, or the next request would get this one's answer.
            complaint = "" if line else _stop()
        if line:
            answer: dict[str, Any] = json.loads(line)
            if "error" in answer:
                raise ValueError(answer["error"])
            return [[str(field) for field in row] for row in answer["rows"]]
    raise RuntimeError(f"Drawing {name!r} failed.\n{complaint}".strip())


def _start() -> subprocess.Popen[bytes]:
    pipe = subprocess.PIPE
    server = _servers[os.getpid()] = subprocess.Popen(
        command_line([], "icon-server"),
        env={**environment(), "NO_COLOR": "1"},
        stdin=pipe,
        stdout=pipe,
        stderr=pipe,
        creationflags=window_flags(),
    )
    return server


@atexit.register
def _stop() -> str:
    """End the process, and return what it wrote to stderr."""
    server = _servers.pop(os.getpid(), None)
    if server is None:
        return ""
    server.kill()
    return server.communicate()[1].decode(errors="replace")
