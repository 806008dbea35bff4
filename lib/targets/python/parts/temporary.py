"""Temporary files, which go away at exit."""

from __future__ import annotations

import atexit
import os
import sys
import zlib
from typing import Any

from .imports import _imported
from .state import _STATE


def _temporary_file(name: str, data: bytes) -> str:
    paths: dict[tuple[str, bytes], str] = _STATE.once("paths", dict)
    if not os.path.exists(paths.get((name, data), "")):
        # A folder for each file lets it keep its name, which twins share.
        path = os.path.join(_temporary_folder(), _safe_name(name.rpartition("/")[2]))
        _write_file(path, data)
        paths[name, data] = path
    return paths[name, data]


def _safe_name(name: str) -> str:
    """Replace what Windows refuses in a name."""
    return "".join("_" if letter in '"*:<>?\\|' or letter < " " else letter for letter in name)


def _write_file(path: str, data: bytes) -> None:
    os.makedirs(os.path.dirname(path), exist_ok=True)
    with open(path, "wb") as file:
        file.write(data)


def _temporary_folder() -> str:
    import shutil
    import tempfile

    owner, processes = os.getpid(), _multiprocessing()
    is_worker = processes and processes.parent_process()
    folder = tempfile.mkdtemp(prefix=f"{_workers_prefix()}{owner}-" if is_worker else "images-")

    def remove() -> None:
        if os.getpid() == owner:  # a forked child leaves its parent's files alone
            shutil.rmtree(folder, ignore_errors=True)

    atexit.register(remove)
    if is_worker:  # which ends without atexit
        _imported("multiprocessing.util").Finalize(None, remove, exitpriority=0)
    return folder


def _multiprocessing() -> Any:
    return sys.modules.get("multiprocessing")


def _workers_prefix() -> str:
    """A program and its workers have the same key, which is random."""
    return f"images-{zlib.crc32(_multiprocessing().current_process().authkey):08x}-"


@atexit.register
def _remove_workers_folders() -> None:
    """A pool kills its workers, which so cannot remove their folders."""
    processes = _multiprocessing()
    if not processes or processes.parent_process():
        return
    import glob
    import shutil
    import tempfile

    # Python has yet to wait for these.
    running = [str(child.pid) for child in processes.active_children() if not child.daemon]
    try:
        start = os.path.join(tempfile.gettempdir(), _workers_prefix())
    except OSError:  # there is no folder that can be written to
        return
    for folder in glob.glob(glob.escape(start) + "*"):
        if folder.split("-")[-2] not in running:
            shutil.rmtree(folder, ignore_errors=True)
