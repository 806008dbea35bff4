"""Writes the built-in images as files."""

from __future__ import annotations

import os

from ._commands import StrPath
from ._sources import built_in


def create_sample_images(output_dir: StrPath = "sample_images") -> None:
    """Write the built-in images, such as icon.png. Files with the same names are replaced."""
    os.makedirs(output_dir, exist_ok=True)
    images = built_in()
    for theme in images.themes():
        prefix = "" if theme == "default" else f"{theme}_"
        for name in images.names(theme):
            with open(os.path.join(output_dir, prefix + name), "wb") as file:
                file.write(images.get_bytes(name, theme))
    print(f"Wrote the sample images to {output_dir}")


if __name__ == "__main__":
    create_sample_images()
