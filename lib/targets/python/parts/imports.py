"""Importing what only some programs use."""

from __future__ import annotations

import sys
from typing import Any


def _imported(name: str) -> Any:
    """Import a module out of sight of freezers, which would pack every toolkit that they find.

    A program imports its own toolkit anyway.
    """
    __import__(name)
    return sys.modules[name]
