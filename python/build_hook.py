"""Hatchling's hook, which adds to the wheel all that scripts/build_python.ts makes."""

from __future__ import annotations

import os
import re
import runpy
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from packaging.tags import platform_tags

PACKAGE = Path(__file__).parent / "gui_image_studio"

# Pinned, because scripts/packaging/bundle.ts edits what this version's bundler writes.
DENO = "deno==2.9.6"
DENO_PLATFORMS = re.compile(r"win_amd64|macosx_.*|manylinux_2_27_(x86_64|aarch64)")


# Hatchling's own types have Any in these places.
class BundleHook(BuildHookInterface):  # type: ignore[type-arg]
    def dependencies(self) -> list[str]:
        has_wheel = any(map(DENO_PLATFORMS.fullmatch, platform_tags()))
        return [DENO] if has_wheel and sys.version_info >= (3, 10) else []

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self.scratch = tempfile.TemporaryDirectory(prefix="gui-image-studio-")
        if version == "editable":
            self.build_into(PACKAGE)
        else:
            self.build_into(Path(self.scratch.name))
            build_data["force_include"][self.scratch.name] = PACKAGE.name

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.scratch.cleanup()

    def build_into(self, folder: Path) -> None:
        lookup = runpy.run_path(str(PACKAGE / "_deno.py"))
        try:
            deno = lookup["find_deno"]()
        except FileNotFoundError as error:
            sys.exit(f"error: {error}")
        subprocess.run(
            [deno, "run", "-A", "--quiet", "scripts/build_python.ts", str(folder)],
            cwd=self.root,
            env={**os.environ, "DENO_NO_UPDATE_CHECK": "1"},
            check=True,
        )
