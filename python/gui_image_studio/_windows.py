"""What `exec` does elsewhere. On Windows it would hand the console back before the work is done."""

from __future__ import annotations

import signal
import subprocess
import sys

from ._deno import window_flags

assert sys.platform == "win32"

_EXTENDED_LIMIT_INFORMATION = 9
_SILENT_BREAKAWAY_OK = 0x1000
_KILL_ON_JOB_CLOSE = 0x2000
_SET_QUOTA_AND_TERMINATE = 0x0101


def run_in_our_place(line: list[str], environment: dict[str, str], is_designer: bool) -> int:
    """Run a program with our console and streams, and return its exit code."""
    # Under pythonw.exe, as from Explorer's menu, the designer gets a console of its own. It closes
    # that once it has a window; with a browser, that console is the only way to stop it.
    flags = 0 if is_designer else window_flags()
    # The console sends these to the program as well, which tidies up and picks the exit code.
    for number in (signal.SIGINT, signal.SIGBREAK):
        signal.signal(number, lambda *_: None)
    with subprocess.Popen(line, env=environment, creationflags=flags) as child:
        _end_with_us(child.pid)
        return child.wait()


def _end_with_us(pid: int) -> None:
    """Have Windows end a process when ours is killed, as an editor does to stop a watch.

    What that process starts, such as the user's browser, lives on. A failure is harmless.
    """
    import ctypes
    import struct

    kernel = ctypes.WinDLL("kernel32")
    kernel.CreateJobObjectW.restype = kernel.OpenProcess.restype = ctypes.c_void_p
    job = ctypes.c_void_p(kernel.CreateJobObjectW(None, None))
    process = ctypes.c_void_p(kernel.OpenProcess(_SET_QUOTA_AND_TERMINATE, False, pid))

    # JOBOBJECT_EXTENDED_LIMIT_INFORMATION, of which only LimitFlags is set.
    limits = ctypes.create_string_buffer(144 if sys.maxsize > 2**32 else 112)
    struct.pack_into("I", limits, 16, _KILL_ON_JOB_CLOSE | _SILENT_BREAKAWAY_OK)
    if kernel.SetInformationJobObject(job, _EXTENDED_LIMIT_INFORMATION, limits, len(limits)):
        kernel.AssignProcessToJobObject(job, process)
