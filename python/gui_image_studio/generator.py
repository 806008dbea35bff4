"""The original's way to generate a module."""

from __future__ import annotations

from ._commands import StrPath, generate


def embed_images_from_folder(
    folder_path: StrPath,
    output_file: StrPath = "embedded_images.py",
    compression_quality: int = 85,
) -> None:
    """Like generate(), but any prefix is a theme, and a bad image gives only a warning."""
    result = generate(
        folder_path, output_file, quality=compression_quality, themes=["any"], skip_invalid=True
    )
    print(f"Embedded {result.images} image{'s' * (result.images != 1)} in {result.output}")


if __name__ == "__main__":
    from . import _launcher

    _launcher.generate()
