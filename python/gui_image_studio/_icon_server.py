"""Has stock icons drawn by one process, which ends when it has been idle for a while."""

from __future__ import annotations

import atexit
import json
import os
import subprocess
import sys
from typing import TYPE_CHECKING, Any

from ._launcher import command_line, environment

if TYPE_CHECKING:
    from ._icon_cache import Rows

# A program may have no console even if it has a stderr, as under an editor or with a log file.
if sys.platform == "win32":
    _NO_WINDOW = subprocess.CREATE_NO_WINDOW
else:
    _NO_WINDOW = 0


class _Server:
    """The process, and the pipe to its input."""

    def __init__(self) -> None:
        # We hold the reading end too. So a request to a process that has ended gets no answer,
        # where it would raise SIGPIPE, which kills a program that does not ignore it.
        self.pipe = os.pipe()
        try:
            self.process = subprocess.Popen(
                command_line([], "icon-server"),
                # Deno does not start in a folder that has been removed.
                cwd=os.path.dirname(__file__),
                env=_environment(),
                stdin=self.pipe[0],
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                creationflags=_NO_WINDOW,
            )
        except BaseException:
            self.close_pipe()
            raise

    def ask(self, request: bytes) -> bytes:
        """Return a line, which is empty if the process has ended."""
        assert self.process.stdout
        if self.process.poll() is not None:
            return b""
        os.write(self.pipe[1], request)
        return self.process.stdout.readline()

    def stop(self) -> str:
        """End the process, and return what it wrote to stderr."""
        self.close_pipe()
        self.process.kill()
        return self.process.communicate()[1].decode(errors="replace")

    def close_pipe(self) -> None:
        for end in self.pipe:
            os.close(end)


# By the process that started it, as a forked child must not share its parent's.
_servers: dict[int, _Server] = {}


def draw(name: str, size: int) -> Rows:
    """Raises ValueError for a wrong name, and FileNotFoundError if Deno is missing."""
    request = json.dumps([name, size]).encode() + b"\n"
    # The first try fails if the process has just ended.
    for _ in range(2):
        server = _servers[os.getpid()] = _servers.get(os.getpid()) or _Server()
        line = b""
        try:
            line = server.ask(request)
        finally:
            # After Ctrl-C too, or the next request would get this one's answer.
            complaint = "" if line else _stop()
        if line:
            answer: dict[str, Any] = json.loads(line)
            if "error" in answer:
                raise ValueError(answer["error"])
            return [[str(field) for field in row] for row in answer["rows"]]
    raise RuntimeError(f"Drawing {name!r} failed.\n{complaint}".strip())


def _environment() -> dict[str, str]:
    variables = {**environment(), "NO_COLOR": "1"}
    if not os.path.isabs(os.path.expanduser("~")):
        # Deno does not start without a path for its cache, but does not mind a useless one.
        variables.setdefault("DENO_DIR", os.devnull)
    return variables


@atexit.register
def _stop() -> str:
    server = _servers.pop(os.getpid(), None)
    return server.stop() if server else ""
