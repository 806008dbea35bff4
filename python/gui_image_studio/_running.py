"""Runs the program for a function of the package, and reads its answer."""

from __future__ import annotations

import importlib
import json
import os
import subprocess
import warnings
from pathlib import Path
from typing import Any, Dict, Iterator, Mapping

from ._deno import window_flags
from ._launcher import command_line, environment
from ._results import (
    ModuleResult,
    OptionError,
    OutOfDateError,
    Problem,
    StudioError,
    StudioWarning,
)

_WRONG_USAGE = 2
_INTERRUPTED = 130

# An object that --json prints.
_Answer = Dict[str, Any]


def make_modules(command: str, options: Mapping[str, object]) -> list[ModuleResult]:
    """Run `generate` or `build`, and return its modules. Its failures are raised."""
    code, output, complaint = _run([command, "--json", "--quiet", *_flags(options)], capture=True)
    # Else a module that was just written may not be found.
    importlib.invalidate_caches()
    try:
        answer: _Answer = json.loads(output)
    except ValueError:
        raise StudioError(f"{command} ended with code {code}:\n{complaint}".strip()) from None
    if "error" in answer:
        kind = OptionError if code == _WRONG_USAGE else StudioError
        raise kind(answer["error"]["message"], _problems(answer["error"]["problems"]))

    modules: list[_Answer] = answer.get("resources", [answer])
    for module in modules:
        for problem in _problems(module.get("warnings", [])):
            warnings.warn(str(problem), StudioWarning, stacklevel=3)
    if not answer["ok"]:
        entries = [answer["samples"], *modules] if "samples" in answer else modules
        raise _failure([entry for entry in entries if not entry["ok"]])
    return [_result(module) for module in modules]


def run_designer() -> None:
    code, _, _ = _run(["designer"], capture=False)
    if code != 0:
        raise StudioError(f"the designer ended with code {code}; it told why on stderr")


def _run(words: list[str], capture: bool) -> tuple[int, str, str]:
    """Return the exit code, and with `capture` what was printed."""
    pipe = subprocess.PIPE if capture else None
    try:
        child = subprocess.Popen(
            command_line(words),
            env=environment(),
            stdin=subprocess.DEVNULL,
            stdout=pipe,
            stderr=pipe,
            encoding="utf-8",
            errors="replace",
            creationflags=window_flags(),
        )
    except OSError as error:
        raise StudioError(str(error)) from None
    with child:
        try:
            output, complaint = child.communicate()
        except BaseException:
            _stop(child)
            raise
    if child.returncode == _INTERRUPTED:
        raise KeyboardInterrupt
    return child.returncode, output or "", complaint or ""


def _stop(child: subprocess.Popen[str]) -> None:
    """Ctrl-C reaches the program too, so it gets time to tidy up and to keep unsaved work."""
    try:
        child.wait(2)
    except subprocess.TimeoutExpired:
        child.terminate()
        child.wait()


def _flags(options: Mapping[str, object]) -> Iterator[str]:
    for name, value in options.items():
        flag = "--" + name.replace("_", "-")
        if value is True:
            yield flag
        elif value is not None and value is not False:
            for each in value if isinstance(value, (list, tuple, set, frozenset)) else [value]:
                # With "=", a value that starts with a dash stays a value.
                yield f"{flag}={_word(each)}"


def _word(value: object) -> str:
    if isinstance(value, (list, tuple)):
        return "x".join(map(str, value))
    return os.fsdecode(value) if isinstance(value, (bytes, os.PathLike)) else str(value)


def _problems(listed: list[_Answer]) -> list[Problem]:
    return [Problem(each["path"], each["message"]) for each in listed]


def _result(module: _Answer) -> ModuleResult:
    return ModuleResult(
        output=Path(module["output"]),
        # After a check, "changed" is an empty list of images.
        changed=bool(module["changed"]),
        images=module["images"],
        themes=module["themes"],
        source_bytes=module["sourceBytes"],
        module_bytes=module["moduleBytes"],
        warnings=_problems(module["warnings"]),
        advice=module["advice"],
        left_out=module.get("leftOut", 0),
    )


def _failure(entries: list[_Answer]) -> StudioError:
    problems: list[Problem] = []
    for entry in entries:
        output, error = entry["output"], entry.get("error")
        if error:
            problems += _problems(error["problems"]) or [Problem(output, error["message"])]
            continue
        problems.append(Problem(output, entry["reason"]))
        for change in ("added", "changed", "removed"):
            for image in entry[change]:
                theme = "" if image["theme"] == "default" else f" ({image['theme']})"
                problems.append(Problem(output, f"{change}: {image['name']}{theme}"))
    outputs = ", ".join(entry["output"] for entry in entries)
    if any("error" in entry for entry in entries):
        return StudioError(f"cannot build {outputs}", problems)
    return OutOfDateError(f"out of date: {outputs}", problems)
