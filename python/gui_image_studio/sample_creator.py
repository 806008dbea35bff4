"""Writes the built-in images as files."""

from __future__ import annotations

from pathlib import Path

from ._commands import StrPath
from ._sources import built_in


def create_sample_images(output_dir: StrPath = "sample_images") -> None:
    """Write icon.png, dark_icon.png and the other built-in images, replacing files so named."""
    folder = Path(output_dir)
    folder.mkdir(parents=True, exist_ok=True)
    images = built_in()
    for theme in images.themes():
        prefix = "" if theme == "default" else f"{theme}_"
        for name in images.names(theme):
            (folder / (prefix + name)).write_bytes(images.get_bytes(name, theme))
    print(f"Wrote the sample images to {folder}")
